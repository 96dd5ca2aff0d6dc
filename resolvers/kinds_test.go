package resolvers_test

import (
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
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

// checkCounts compares a tree of foods with what the kitchen's recipes start from.
func checkCounts(a api, tree []kind) {
	recipes := map[string]int{}
	for _, recipe := range kitchen() {
		food := recipe.Graph.Concepts[0].Term
		for _, name := range append([]string{food}, kinds.Builtin().Kinds(graph.Food, food)...) {
			recipes[name]++
		}
	}
	for queue := tree; len(queue) > 0; queue = append(queue[1:], queue[0].Children...) {
		if k := queue[0]; k.RecipeCount != recipes[k.Name] {
			a.Errorf("%s is in %d recipes, want %d", k.Name, k.RecipeCount, recipes[k.Name])
		}
	}
}

func TestAKindIsFoundByAnyName(t *testing.T) {
	onBothStores(t, kitchen(), func(a api) {
		var data struct{ Kind kind }
		a.ask(`{ kind(type: FOOD, name: "Courgettes") { name aliases recipeCount parents { name recipeCount } } }`, nil, &data)
		if k := data.Kind; k.Name != "zucchini" || !slices.Contains(k.Aliases, "courgette") || k.RecipeCount != 1 || len(k.Parents) == 0 {
			a.Errorf("got %+v", k)
		}
		checkCounts(a, data.Kind.Parents)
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
		if entry, _ := kinds.Builtin().Lookup(graph.Food, "vegetable"); vegetable.RecipeCount != 4 || len(vegetable.Children) != len(entry.Children) {
			a.Errorf("vegetables are %+v", vegetable)
		}
		checkCounts(a, data.Kinds)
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
