package kinds

import (
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
)

func TestJapaneseSpellingsAndConjugations(t *testing.T) {
	for typ, terms := range map[graph.ConceptType]map[string]string{
		graph.Food: {"onion": "玉ねぎ タマネギ 玉葱 玉ネギ ﾀﾏﾈｷﾞ", "soy sauce": "お醤油 しょう油 ショウユ", "hot water": "お湯"},
		graph.Tool: {"pot": "お鍋 ナベ", "microwave": "電子レンジ"},
		graph.Action: {
			"cut": "切る 切って 切ります 切らない 切 きった カットする 乱切りにして", "simmer": "煮る 煮て 煮 煮込んだ 煮られた",
			"drain": "水気を切って 水切りしておく", "heat": "熱し 熱 加熱した 火にかけ", "boil": "茹でて 沸騰させる 煮立たせ",
			"peel": "むいて 剥き", "do": "し する", "sprinkle": "ふって", "wipe": "ふいて",
		},
	} {
		for want, forms := range terms {
			for form := range strings.FieldsSeq(forms) {
				if got := Builtin().Term(typ, form); got != want {
					t.Errorf("%s is %q, want %q", form, got, want)
				}
			}
		}
	}
}

func TestJapaneseCompoundsTakeTheirHeads(t *testing.T) {
	for _, c := range []struct {
		typ             graph.ConceptType
		text, is, isNot string
	}{
		{graph.Food, "牛肩ロース肉", "beef", "pork"},
		{graph.Food, "豚ばら肉薄切り", "pork belly", "beef"},
		{graph.Food, "トマト水煮缶", "tomato", "water"},
		{graph.Food, "薄口しょう油", "soy sauce", "oil"},
		{graph.Food, "あさりの茹で汁", "liquid", "clam"},
		{graph.Food, "春キャベツ", "cabbage", "fruit"},
		{graph.Tool, "耐熱ガラスボウル", "bowl", "glass"},
		{graph.Action, "茹で冷まし", "boil", "cut"},
		{graph.Action, "炒め", "fry", "deep fry"},
	} {
		if got := Builtin().Kinds(c.typ, c.text); !slices.Contains(got, c.is) || slices.Contains(got, c.isNot) {
			t.Errorf("%s has the kinds %q; want %q and not %q", c.text, got, c.is, c.isNot)
		}
	}
}
