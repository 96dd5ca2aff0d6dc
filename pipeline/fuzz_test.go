package pipeline_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline"
)

// fuzzParse requires of any text a valid graph whose concepts quote it, or else an error that Parse promises.
func fuzzParse(f *testing.F, language string) {
	parser, err := builtinParser()
	if err != nil {
		f.Fatal(err)
	}
	f.Fuzz(func(t *testing.T, ingredients, steps string) {
		if len(ingredients)+len(steps) > 1500 {
			return // Longer texts reach no more rules, and slow the search.
		}
		text := &graph.Recipe{Language: language, Steps: strings.Split(steps, "\n")}
		for line := range strings.SplitSeq(ingredients, "\n") {
			text.Ingredients = append(text.Ingredients, graph.Ingredient{Text: line})
		}
		recipe, err := parser.Parse(text)
		promised := []error{pipeline.ErrEmpty, pipeline.ErrLanguage, graph.ErrInvalid}
		if slices.ContainsFunc(promised, func(sentinel error) bool { return errors.Is(err, sentinel) }) {
			return
		}
		if err != nil {
			t.Fatal(err)
		}
		if err := recipe.Validate(); err != nil {
			t.Fatal(err)
		}
		checkQuotes(t, recipe)
	})
}

func checkQuotes(t *testing.T, recipe *graph.Recipe) {
	t.Helper()
	for _, c := range recipe.Graph.Concepts {
		if line, _ := recipe.Line(c.Span); string([]rune(line)[c.Span.Start:c.Span.End]) != c.Text {
			t.Fatalf("concept %+v does not quote its span of %q", c, line)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("For the sauce:\n1 onion, diced\nsalt and pepper", "Fry the first 2 ingredients in a pan; do not burn.\nMeanwhile, bake at 350°F for 1 1/2 hours (or until set).")
	f.Add("2-3 (14 oz.) cans tomatoes, drained\n½ cup oil, divided (optional)", "Mix all but the oil. Repeat steps 1-2 with the rest, if you like, then set it aside.")
	f.Add("juice of 1 lime\n3 eggs, separated", "Bring to the boil, don't stir, and cool overnight.\nWhisk the whites into the dry ingredients at gas mark 4.")
	f.Add("", "É\u0301 🍅 İ\u200b.")
	fuzzParse(f, "en")
}

func FuzzParseJapanese(f *testing.F) {
	f.Add("玉ねぎ（みじん切り） 1/2個\n★醤油 大さじ２\n★砂糖 少々", "①玉ねぎを切って、フライパンで５〜６分炒める。\n1に★を加え、焦がさないように弱火で煮る♪")
	f.Add("【A】\n卵 2個\n塩・こしょう 各適量", "Aを混ぜ、180℃に予熱したｵｰﾌﾞﾝで1時間半焼く（お好みで）。\n②以外の材料をレンジ600Wでチンして完成！")
	f.Add("", "Boil 𩸽 か\u3099。")
	fuzzParse(f, "ja")
}

func FuzzParseInAnyLanguage(f *testing.F) {
	f.Add("1 egg", "Boil the egg.")
	f.Add("卵 1個", "卵をゆでる。")
	f.Add("1 Ei", "Die Zwiebeln schälen und in der Butter anbraten.")
	f.Add("", "\xff")
	fuzzParse(f, "")
}
