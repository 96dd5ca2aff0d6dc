package resolvers_test

import (
	"slices"
	"testing"
)

type kind struct {
	Type, Name        string
	Aliases           []string
	RecipeCount       int
	Parents, Children []kind
}

func find(list []kind, name string) kind {
	if i := slices.IndexFunc(list, func(k kind) bool { return k.Name == name }); i >= 0 {
		return list[i]
	}
	return kind{}
}

func TestAKindIsFoundByAnyName(t *testing.T) {
	onBothStores(t, kitchen(), func(a api) {
		var data struct{ Kind kind }
		a.ask(`{ kind(type: FOOD, name: "Courgettes") { name aliases recipeCount parents { name recipeCount } } }`, nil, &data)
		if k := data.Kind; k.Name != "zucchini" || !slices.Contains(k.Aliases, "courgette") || k.RecipeCount != 1 || find(k.Parents, "squash").RecipeCount != 1 {
			a.Errorf("got %+v", k)
		}
		a.expect(`{ stored: kind(type: FOOD, name: "onyxberries") { name inTaxonomy recipeCount parents { name } children { name } }
			unused: kind(type: TOOL, name: "wok") { inTaxonomy recipeCount }
			otherType: kind(type: TOOL, name: "onyxberry") { name } blank: kind(type: FOOD, name: "") { name } }`, nil,
			`{"stored": {"name": "onyxberry", "inTaxonomy": false, "recipeCount": 1, "parents": [], "children": []},
			"unused": {"inTaxonomy": true, "recipeCount": 0}, "otherType": null, "blank": null}`)
	})
}

func TestBrowsingAsksTheStoreOnceALevel(t *testing.T) {
	onBothStores(t, kitchen(), func(a api) {
		var data struct{ Kinds []kind }
		a.ask(`{ kinds(type: FOOD) { type name recipeCount parents { name } children { name recipeCount children { name recipeCount } } } }`, nil, &data)
		vegetable := find(data.Kinds, "vegetable")
		onion := find(vegetable.Children, "onion")
		if vegetable.RecipeCount != 4 || onion.RecipeCount != 3 || find(onion.Children, "shallot").RecipeCount != 1 {
			a.Errorf("vegetables are in %d recipes, and onions are %+v", vegetable.RecipeCount, onion)
		}
		if i := slices.IndexFunc(data.Kinds, func(k kind) bool { return k.Type != "FOOD" || len(k.Parents) > 0 }); i >= 0 {
			a.Errorf("%s is not one of the widest foods", data.Kinds[i].Name)
		}
		if reads := a.store.takeReads(); len(reads) != 3 {
			a.Errorf("three levels took %d reads", len(reads))
		}
	})
}

func TestCompletionJoinsTheTaxonomyAndTheStore(t *testing.T) {
	onBothStores(t, kitchen(), func(a api) {
		a.expect(`{ complete(prefix: "ÓN", type: FOOD, first: 2) { name inTaxonomy recipeCount }
			alias: complete(prefix: "courgett", first: 1) { name recipeCount }
			mostUsed: complete(prefix: "", type: ACTION, first: 1) { name recipeCount }
			unused: complete(prefix: "wok", type: TOOL, first: 1) { name recipeCount }
			none: complete(prefix: "zzz") { name } zero: complete(prefix: "on", first: 0) { name } }`, nil,
			`{"complete": [{"name": "onion", "inTaxonomy": true, "recipeCount": 3}, {"name": "onyxberry", "inTaxonomy": false, "recipeCount": 1}],
			"alias": [{"name": "zucchini", "recipeCount": 1}], "mostUsed": [{"name": "cut", "recipeCount": 5}],
			"unused": [{"name": "wok", "recipeCount": 0}], "none": [], "zero": []}`)
		a.refuses(`{ complete(prefix: "a", first: -1) { name } }`, nil, "BAD_INPUT", "negative")
	})
}
