package pipeline_test

import (
	"bytes"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/graph"
)

func TestJapaneseSearchCases(t *testing.T) {
	checkCaseFile(t, "testdata/japanese-cases.jsonl", 100, t.Errorf)
}

func TestJapaneseIngredientLines(t *testing.T) {
	for text, want := range map[string]graph.Ingredient{
		"★しょうゆ 大さじ1と1/2": {Food: "しょうゆ", Unit: "tablespoon", Quantity: &graph.Range{Min: 1.5, Max: 1.5}},
		"玉ねぎ（みじん切り）１／２個": {Food: "玉ねぎ", Unit: "個", Quantity: &graph.Range{Min: 0.5, Max: 0.5}, Preparation: []string{"みじん切り"}},
		"【A】水　２００ｃｃ":     {Food: "水", Unit: "milliliter", Quantity: &graph.Range{Min: 200, Max: 200}},
		"なす…2〜3本":        {Food: "なす", Unit: "本", Quantity: &graph.Range{Min: 2, Max: 3}},
		"大根 半分":          {Food: "大根", Quantity: &graph.Range{Min: 0.5, Max: 0.5}},
		"砂糖小さじ2":         {Food: "砂糖", Unit: "teaspoon", Quantity: &graph.Range{Min: 2, Max: 2}},
		"しょうがのすりおろし 少々":  {Food: "しょうが", Preparation: []string{"すりおろし"}},
		"三つ葉":            {Food: "三つ葉"},
		"一味唐辛子 お好みで":     {Food: "一味唐辛子", Optional: true},
		"＜たれ＞":           {Heading: true},
	} {
		got := parse(t, []string{text}, "材料を混ぜる。").Ingredients[0]
		sameAmount := got.Quantity == want.Quantity || got.Quantity != nil && want.Quantity != nil && *got.Quantity == *want.Quantity
		if !sameAmount || got.Food != want.Food || got.Unit != want.Unit || got.Heading != want.Heading ||
			got.Optional != want.Optional || !slices.Equal(got.Preparation, want.Preparation) {
			t.Errorf("%s: got %+v with the amount %v", text, got, got.Quantity)
		}
	}
}

func TestJapaneseCoNLLUKeepsStemsApart(t *testing.T) {
	parser, err := builtinParser()
	if err != nil {
		t.Fatal(err)
	}
	var first, second bytes.Buffer
	if err := parser.WriteCoNLLU(&first, &graph.Recipe{Steps: []string{"人参を切って煮る。"}}); err != nil {
		t.Fatal(err)
	}
	if !strings.Contains(first.String(), "3\t切\t_\t_\tB-Ac\t_\t6\tTarg") {
		t.Errorf("got\n%s", &first)
	}
	if err := parser.RelinkCoNLLU(&second, bytes.NewReader(first.Bytes()), true); err != nil || second.String() != first.String() {
		t.Errorf("linked again, it is\n%s%v", &second, err)
	}
}

func TestAnyJapaneseTextGivesAValidGraph(t *testing.T) {
	parts := strings.Fields("玉ねぎ 肉 水 塩 ★ Ａ ① 2 鍋 フライパン を は に で の と が 、 。 （ ） 切って 切った 炒め 加える 煮ない 取り出し 作る " +
		"みじん切り 沸騰したら 完成 10分 180℃ 調味料 材料 たれ 上 まで 大さじ1 少々 ｶﾞ \u3000 【 】")
	line := rapid.Map(rapid.SliceOfN(rapid.SampledFrom(parts), 0, 14), func(words []string) string { return strings.Join(words, "") })
	parser, err := builtinParser()
	if err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, func(t *rapid.T) {
		recipe := &graph.Recipe{Language: "ja", Steps: append(rapid.SliceOfN(line, 0, 5).Draw(t, "steps"), "盛る")}
		for _, text := range rapid.SliceOfN(line, 0, 4).Draw(t, "ingredients") {
			recipe.Ingredients = append(recipe.Ingredients, graph.Ingredient{Text: text})
		}
		parsed, err := parser.Parse(recipe)
		if err == nil {
			err = parsed.Validate()
		}
		if err != nil {
			t.Fatal(err)
		}
	})
}

func BenchmarkParseJapanese(b *testing.B) {
	data, err := os.ReadFile("testdata/japanese-cases.jsonl")
	if err != nil {
		b.Fatal(err)
	}
	cases := readCases(b, data)
	for i := 0; b.Loop(); i++ {
		parse(b, cases[i%len(cases)].Ingredients, cases[i%len(cases)].Steps...)
	}
}
