package resolvers_test

import (
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
)

func TestSimilar(t *testing.T) {
	onBothStores(t, kitchen(), func(a api) {
		a.expect(`{ recipe(id: "soup") {
			process: similar(first: 1, aspect: PROCESS) { recipe { id } comparison { a { id } b { id } onlyInB { term } } }
			foods: similar(first: 1, aspect: INGREDIENTS) { recipe { id } similarity reasons(first: 1) { text aspect } }
			none: similar(first: 0) { similarity } } }`, nil, `{"recipe": {
			"process": [{"recipe": {"id": "stew"}, "comparison": {"a": {"id": "soup"}, "b": {"id": "stew"}, "onlyInB": [{"term": "fry"}]}}],
			"foods": [{"recipe": {"id": "salad"}, "similarity": 1, "reasons": [{"text": "onion", "aspect": "INGREDIENTS"}]}],
			"none": []}}`)
		a.refuses(`{ recipe(id: "soup") { similar(first: 101) { similarity } } }`, nil, "LIMIT_EXCEEDED", "at most 100")
		a.refuses(`{ recipe(id: "soup") { similar(first: -1) { similarity } } }`, nil, "BAD_INPUT", "negative")

		// A recipe that is not stored finds its twin, even under the same id.
		toast := vars{"r": vars{"id": "toast", "name": "Toast", "steps": []string{"Slice the bread and toast it."}}}
		a.ask(`mutation ($r: RecipeInput!) { putRecipes(recipes: [$r]) { id } }`, toast, nil)
		a.expect(`query ($r: RecipeInput!) { parse(recipe: $r) { similar(first: 1) { recipe { id } similarity } } }`, toast,
			`{"parse": {"similar": [{"recipe": {"id": "toast"}, "similarity": 1}]}}`)
	})
}

func TestCompare(t *testing.T) {
	quick, slow := chain("quick", "potatoes", "slice", "boil", "bake"), chain("slow", "turnips", "boil", "slice", "bake", "serve")
	for r, minutes := range map[*graph.Recipe]float64{quick: 20, slow: 60} {
		bake := &r.Graph.Concepts[3]
		bake.Seconds, bake.Celsius = &graph.Range{Min: 60 * minutes, Max: 60 * minutes}, &graph.Range{Min: 240 - minutes, Max: 240 - minutes}
	}
	onBothStores(t, []*graph.Recipe{quick, slow}, func(a api) {
		a.expect(`{ compare(a: "quick", b: "slow") {
			actions { a { term } b { term } } onlyInA { term } onlyInB { term } foodsOnlyInA foodsOnlyInB
			reorderings { first { a { term } } second { a { term } } }
			durationDifferences { a { duration(unit: MINUTES) { max } } b { duration(unit: MINUTES) { max } } }
			temperatureDifferences { b { term } } } }`, nil, `{"compare": {
			"actions": [{"a": {"term": "slice"}, "b": {"term": "slice"}}, {"a": {"term": "boil"}, "b": {"term": "boil"}}, {"a": {"term": "bake"}, "b": {"term": "bake"}}],
			"onlyInA": [], "onlyInB": [{"term": "serve"}], "foodsOnlyInA": ["potato"], "foodsOnlyInB": ["turnip"],
			"reorderings": [{"first": {"a": {"term": "slice"}}, "second": {"a": {"term": "boil"}}}],
			"durationDifferences": [{"a": {"duration": {"max": 20}}, "b": {"duration": {"max": 60}}}],
			"temperatureDifferences": [{"b": {"term": "bake"}}]}}`)
		a.expect(`{ compare(a: "slow", b: "slow") { similarity onlyInA { term } reorderings { first { confidence } } } }`, nil,
			`{"compare": {"similarity": 1, "onlyInA": [], "reorderings": []}}`)
		if id := a.refuses(`{ compare(a: "quick", b: "gone") { similarity } }`, nil, "NOT_FOUND", `"gone"`)["id"]; id != "gone" {
			a.Errorf("the error names %v", id)
		}
		a.put(chain("endless", "egg", slices.Repeat([]string{"stir"}, 301)...))
		a.refuses(`{ compare(a: "quick", b: "endless") { similarity } }`, nil, "LIMIT_EXCEEDED", `"endless" has 301`)
	})
}
