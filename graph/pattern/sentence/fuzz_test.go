package sentence_test

import (
	"errors"
	"testing"

	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
)

// fuzzRead requires of any text a valid pattern that reads back, or else an error that points into the text.
func fuzzRead(f *testing.F, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		p, err := english.Read(t.Context(), text)
		if err != nil {
			if fault, ok := errors.AsType[*sentence.Error](err); !ok || fault.Start < 0 || fault.Start > fault.End || fault.End > len([]rune(text)) {
				t.Fatalf("bad error %#v", err)
			}
			return
		}
		if err := p.Validate(); err != nil {
			t.Fatal(err)
		}
		if len(english.Describe(p)) <= sentence.MaxLength {
			checkReadsBack(t, p)
		}
	})
}

func FuzzRead(f *testing.F) {
	fuzzRead(f,
		"onions or leeks fried in a wok for under 5 minutes then directly blended and separately rice boiled",
		`garlic "minced" but never heated above 100 C without eggs`,
		"where n1 is entering food [garlic], without (n2 is action, n1 -> n2 directly along TARGET)",
		"simmered after being cut", "cut -> boil for 1 to 2 hours before baking at 300 F")
}

func FuzzReadJapanese(f *testing.F) {
	fuzzRead(f,
		"じゃがいもを茹でるか蒸してからつぶす", "「千切り」にしてすぐ180度で揚げる", "米を茹で、別に豆を圧力鍋で２時間以上煮る",
		"にんにくは一度も加熱されない", "卵なしで、なすを揚げずに煮る前に切る", "切る→ﾆﾙ onions")
}
