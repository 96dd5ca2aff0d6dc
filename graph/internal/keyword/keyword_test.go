package keyword_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

func TestWhatIsDenied(t *testing.T) {
	for text, want := range map[string]string{
		"cake without eggs":                    "cake -egg",
		"without eggs, milk or peanut butter":  "-egg -milk -peanut butter",
		"no nuts, chocolate cake":              "-nut chocolate cake",
		"no bake cheesecake":                   "-bake cheesecake",
		"no added sugar jam":                   "-sugar jam",
		"pesto without using any fresh basil":  "pesto -basil",
		"casserole but not with mushroom soup": "casserole -mushroom soup",
		"egg and dairy free muffins":           "-egg -dairy muffin",
		"chicken and gluten-free pasta":        "chicken -gluten pasta",
		"free range chicken":                   "free stove chicken",
		"eggless, boneless":                    "-egg boneless",
		"I'm allergic to shrimp":               "-shrimp",
		"pasta w/o tomatoes":                   "pasta -tomato",
		"fish -salmon":                         "fish -salmon",
		"Soup - Tomato":                        "soup tomato",
		"卵と牛乳なしのケーキ":                           "-egg -milk cake",
		"にんにくを使わないカレー":                         "-garlic curry",
		"without":                              "",
	} {
		var got []string
		for _, p := range keyword.Phrases(keyword.Words(text), kinds.Builtin()) {
			name := p.Text()
			if p.Role == keyword.Entry {
				name = p.Name
			}
			if p.Denied {
				name = "-" + name
			}
			if p.Matters() {
				got = append(got, name)
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func keysOf(r *graph.Recipe) keyword.Set {
	return keyword.Of(r, kinds.Builtin(), kinds.Builtin().Classify)
}

func TestWhatARecipeIsIndexedUnder(t *testing.T) {
	keys := keysOf(&graph.Recipe{
		Name: "No-Bean Clam Chowder with Rice II", Tags: []string{"Peanut Free", "Soup/Stew", "Wheat/Gluten-Free"},
		Ingredients: []graph.Ingredient{{Text: "mixed seeds (sesame, poppy)"}, {Text: "egg-free mayonnaise"}},
	})
	for key, want := range map[string]bool{
		keyword.HeadEntry.Of(graph.Food, "soup"): true, keyword.HeadEntry.Of(graph.Food, "rice"): false,
		keyword.FreeOf.Key("bean"): true, keyword.InName.Key("bean"): false,
		keyword.FreeOf.Key("peanut"): true, keyword.InTag.Key("peanut"): false,
		keyword.Tag.Key("stew"): true, keyword.Tag.Key("wheat"): false,
		keyword.MadeOf.Key("sesame seed"): true, keyword.MadeOf.Key("egg"): false,
		keyword.Dish.Key("clam chowder"): true,
	} {
		if keys.Has(key) != want {
			t.Errorf("having %s is %v, in%s", key, !want, keys)
		}
	}
}

func TestAnyTextGivesValidKeysThatTheSetHas(t *testing.T) {
	text := rapid.OneOf(rapid.String(), rapid.StringOf(rapid.RuneFrom([]rune("no egs-fr,/'&(卵なしｶﾞİé\xff"))), rapid.StringMatching(`[a-z]{100,200}`))
	rapid.Check(t, func(t *rapid.T) {
		set := keysOf(&graph.Recipe{
			Name: text.Draw(t, "name"), Tags: []string{text.Draw(t, "tag")}, Steps: []string{text.Draw(t, "step")},
			Graph: graph.Flow{Concepts: []graph.Concept{{Type: graph.Food, Term: text.Draw(t, "term")}}},
		})
		keys := slices.Collect(set.All())
		for _, key := range keys {
			if !keyword.Valid(key) || !set.Has(key) {
				t.Fatalf("%q is invalid, or not found in%s", key, set)
			}
			for _, other := range []string{key + "a", key[:len(key)-1]} {
				if set.Has(other) != slices.Contains(keys, other) {
					t.Fatalf("having %q is %v, in%s", other, set.Has(other), set)
				}
			}
		}
	})
}
