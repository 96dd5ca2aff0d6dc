package cook

import (
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// How well a name fits a food.
const (
	unfit = iota
	loosely
	byKind
	byTerm
	byText
)

func fit(name, food *graph.Concept) int {
	said, written := morph.Fold(name.Text), morph.Fold(food.Text)
	switch {
	case said == written:
		return byText
	case name.Term == food.Term && name.Sense != food.Sense:
		return byKind
	case name.Term == food.Term:
		return byTerm
	case food.Is(name.Term) && !isCue("products", name.Term) && !among("parts", name):
		return byKind
	case name.Term == "noodle" && food.Is("pasta"), name.Is(food.Term) && !among("products", food):
		return byKind
	case len(name.Kinds) > 0 && len(food.Kinds) > 0 && name.Kinds[0] == food.Kinds[0] && isUnlisted(name) && isUnlisted(food):
		return loosely
	case isUnlisted(name) && len(name.Kinds) > 0 && food.Is(name.Kinds[0]) && !among("products", name) && !among("parts", name) && !isCue("categories", name.Kinds[0]):
		return loosely // 豚肉全体
	case len([]rune(said)) > 1 && name.Term != "scallion" && strings.Contains(written, said) && !among("parts", name):
		// トマト is not トマトケチャップ.
		if isUnlisted(name) || isUnlisted(food) && among("pantry", name) == among("pantry", food) || len(food.Kinds) == 0 {
			return loosely
		}
	}
	return unfit
}

// isUnlisted reports whether a food is known only by its head, as its term is then still Japanese.
func isUnlisted(c *graph.Concept) bool { return morph.IsJapanese(c.Term) }
