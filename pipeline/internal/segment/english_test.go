package segment

import (
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestEnglish(t *testing.T) {
	for _, c := range []struct{ step, want string }{
		{"Heat to 350°F. Wait.", "Heat to 350°F . | Wait ."},
		{"Heat to 350 degrees F (175 degrees C). Wait.", "Heat to 350 degrees F ( 175 degrees C ) . | Wait ."},
		{"Bake at 350 F. for 1 hr. Cool.", "Bake at 350 F. for 1 hr . | Cool ."},
		{"Add 1 1/2 cups, .5 oz. gin and 2.5cm ginger", "Add 1 1/2 cups , .5 oz. gin and 2.5cm ginger"},
		{"Boil approx. 5 min. Drain.", "Boil approx. 5 min . | Drain ."},
		{"Don't stir; it’s set.", "Don't stir ; it’s set ."},
		{`Oil a 9x13-inch or 8"x12" pan`, `Oil a 9x13-inch or 8"x12" pan`},
		{`Press "mode 2" twice`, `Press " mode 2 " twice`},
		{"200C/gas 6, 10–12 minutes", "200C / gas 6 , 10–12 minutes"},
		{"Use cheese, e.g. Gouda.Serve.", "Use cheese , e.g. Gouda . | Serve ."},
		{"Fry (it spits!) and turn. (Be quick.) Eat", "Fry ( it spits ! ) and turn . | ( Be quick . ) | Eat"},
		{"chop it. fry it... then eat", "chop it . | fry it ... then eat"},
		{"Mix well\nBake until\nbrown", "Mix well | Bake until brown"},
		{" \t\n", ""},
	} {
		var got []string
		words := English([]string{c.step}).Words
		for i, w := range words {
			if i > 0 && w.Sentence != words[i-1].Sentence {
				got = append(got, "|")
			}
			got = append(got, w.Text)
		}
		if joined := strings.Join(got, " "); joined != c.want {
			t.Errorf("%q:\n got %s\nwant %s", c.step, joined, c.want)
		}
	}
}

func TestNothingButWhiteSpaceIsLost(t *testing.T) {
	piece := rapid.OneOf(rapid.String(), rapid.SampledFrom([]string{
		".", " ", "\n", "e.g", "min", "1", "/", `"`, "-", "(", ")", "A", "a", "'", "°", "\xff", "\x1d",
	}))
	step := rapid.Map(rapid.SliceOf(piece), func(p []string) string { return strings.Join(p, "") })
	rapid.Check(t, func(t *rapid.T) {
		steps := rapid.SliceOf(step).Draw(t, "steps")
		kept := make([]string, len(steps))
		lastStep, lastSentence := -1, -1
		for _, w := range English(steps).Words {
			if at := string([]rune(steps[w.Step])[w.Start:w.End]); at != string([]rune(w.Text)) || at == "" {
				t.Fatalf("word %q has the offsets of %q", w.Text, at)
			}
			if rise := w.Sentence - lastSentence; rise != 1 && (rise != 0 || w.Step != lastStep) {
				t.Fatalf("word %q is in sentence %d after %d", w.Text, w.Sentence, lastSentence)
			}
			kept[w.Step] += w.Text
			lastStep, lastSentence = w.Step, w.Sentence
		}
		for i, step := range steps {
			if want := strings.Join(strings.FieldsFunc(step, IsSpace), ""); kept[i] != want {
				t.Fatalf("kept %q of %q", kept[i], step)
			}
		}
	})
}
