package hits

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/collection"
)

var oneOfTwo = Result{
	UnderstoodAs: "things cut then simmered", TotalCount: 2, PageInfo: collection.PageInfo{HasNextPage: true, EndCursor: new("AQ")},
	Nodes: []hit{{bindings: []collection.Binding{{Name: "simmer", Amounts: "2 h"}, {Concept: 1}}, Hit: store.Hit{Recipe: &graph.Recipe{
		ID: "soup", Name: "Soup\x1b[2J", Ingredients: []graph.Ingredient{{Text: "½ onion, diced"}}, Steps: []string{"Stir.", "Now\nsimmer it."},
		Graph: graph.Flow{Concepts: []graph.Concept{
			{Span: graph.Span{Part: graph.PartStep, Index: 1, Start: 4, End: 10}},
			{Span: graph.Span{Part: graph.PartIngredient, Start: 9, End: 14}},
		}},
	}}}},
}

func TestPrintMarksTheWords(t *testing.T) {
	var out strings.Builder
	want := `Understood as: things cut then simmered
2 recipes match; this page has 1.

Soup�[2J  (id soup, score 1.00)
  ingredient 1: ½ onion, [diced]
  step 2: Now [simmer] it.
  simmer: 2 h

For more, add --after AQ
`
	if err := oneOfTwo.Print(&out, false); err != nil || out.String() != want {
		t.Errorf("got %v and\n%s", err, &out)
	}
	out.Reset()
	if err := oneOfTwo.Print(&out, true); err != nil ||
		!strings.Contains(out.String(), "onion, \x1b[1;4;32mdiced\x1b[0m") || strings.Contains(out.String(), "\x1b[2J") {
		t.Errorf("in colour, got %v and %q", err, &out)
	}
}

func TestExcerptCutsLongStretchesAtWords(t *testing.T) {
	filler := strings.Repeat("and wait ", 20)
	line := filler + "chop " + filler + "boil " + filler
	got := excerpt(line, []graph.Span{{Start: 180, End: 184}, {Start: 365, End: 369}}, plain.match)
	five := strings.Repeat("and wait ", 5)
	if want := "… " + five + "[chop] " + five + "and … " + five + "[boil] " + five + "and …"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestExcerptKeepsEveryMatchEvenIfTheyOverlap(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		line := []rune(rapid.StringOfN(rapid.RuneFrom([]rune("ab é煮")), 1, 400, -1).Draw(t, "line"))
		var spans []graph.Span
		for start := 0; len(spans) == 0 || rapid.Bool().Draw(t, "more"); {
			start = rapid.IntRange(start, len(line)-1).Draw(t, "start")
			spans = append(spans, graph.Span{Start: start, End: rapid.IntRange(start+1, len(line)).Draw(t, "end")})
		}
		got, marked := excerpt(string(line), spans, plain.match), ""
		for _, piece := range strings.Split(got, "[")[1:] {
			inside, _, _ := strings.Cut(piece, "]")
			marked += inside + "|"
		}
		for _, span := range spans {
			if !strings.Contains(marked, string(line[span.Start:span.End])) {
				t.Fatalf("%v is not marked in %q", span, got)
			}
		}
	})
}

func TestCaretsStandUnderTheFault(t *testing.T) {
	for _, c := range []struct {
		text       string
		start, end int
		carets     string
	}{
		{"things simered", 7, 14, "       ^^^^^^^"},
		{"things cut then", 15, 15, "               ^"},
		{"玉ねぎ fryed", 4, 9, "       ^^^^^"},
		{"saute\u0301 xx", 7, 9, "      ^^"},
	} {
		var out strings.Builder
		PrintFault(&out, c.text, &sentence.Error{Start: c.start, End: c.end, Message: "no", Suggestions: []string{"a", "b"}})
		if want := "recipeflow: no\n  " + c.text + "\n  " + c.carets + "\nTry: a, b\n"; out.String() != want {
			t.Errorf("got\n%swant\n%s", &out, want)
		}
	}
}
