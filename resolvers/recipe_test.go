package resolvers_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/recipeflow/recipeflow/graph"
)

func TestARecipeShowsItsGraph(t *testing.T) {
	onBothStores(t, kitchen(), func(a api) {
		a.expect(`{ absent: recipe(id: "absent") { id } blank: recipe(id: "") { id }
			recipe(id: "salad") { name url tags language steps parsedBy ingredients { text } graph {
				concepts { id type text term sense modality confidence span { part index start end } duration { min } reading { verb } }
				arcs { source { id } target { id } label incidental confidence }
				root { id }
				readings { text verb plain action { id } arguments { role text concepts { id } } } } } }`, nil,
			`{"absent": null, "blank": null, "recipe": {"name": "Dish salad", "url": null, "tags": [], "language": "en",
			"steps": ["onions", "julienne"], "parsedBy": "labelled", "ingredients": [], "graph": {
			"concepts": [
				{"id": "salad#0", "type": "FOOD", "text": "onions", "term": "onion", "sense": null, "modality": "REQUIRED", "confidence": 1,
				 "span": {"part": "STEP", "index": 0, "start": 0, "end": 6}, "duration": null, "reading": null},
				{"id": "salad#1", "type": "ACTION", "text": "julienne", "term": "julienne", "sense": null, "modality": "REQUIRED", "confidence": 1,
				 "span": {"part": "STEP", "index": 1, "start": 0, "end": 8}, "duration": null, "reading": {"verb": "julienne"}}],
			"arcs": [{"source": {"id": "salad#0"}, "target": {"id": "salad#1"}, "label": "TARGET", "incidental": false, "confidence": 1}],
			"root": {"id": "salad#1"},
			"readings": [{"text": "julienne [cut](what: onions)", "verb": "julienne", "plain": "cut", "action": {"id": "salad#1"},
				"arguments": [{"role": "WHAT", "text": "onions", "concepts": [{"id": "salad#0"}]}]}]}}}`)

		a.put(&graph.Recipe{ID: "bare", Language: "en", Steps: []string{"…"}})
		a.expect(`{ recipe(id: "bare") { graph { root { id } concepts { id } readings { text } } } }`, nil,
			`{"recipe": {"graph": {"root": null, "concepts": [], "readings": []}}}`)
	})
}

func TestAmountsComeInTheUnitAskedFor(t *testing.T) {
	onBothStores(t, kitchen(), func(a api) {
		a.expect(`query($unit: TimeUnit!) {
			soup: recipe(id: "soup") { graph { root { duration { min max unit } in: duration(unit: $unit) { min max unit } temperature { min } } } }
			gratin: recipe(id: "gratin") { graph { root { temperature { min unit } in: temperature(unit: FAHRENHEIT) { max unit } } } } }`,
			vars{"unit": "minutes"}, // the validator lets any letter case through
			`{"soup": {"graph": {"root": {"duration": {"min": 3960, "max": 5400, "unit": "SECONDS"},
				"in": {"min": 66, "max": 90, "unit": "MINUTES"}, "temperature": null}}},
			"gratin": {"graph": {"root": {"temperature": {"min": 176.7, "unit": "CELSIUS"}, "in": {"max": 350, "unit": "FAHRENHEIT"}}}}}`)
	})
}

const (
	countQuery = `{ recipes { totalCount } }`
	putQuery   = `mutation($recipes: [RecipeInput!]!) { putRecipes(recipes: $recipes) { id } }`
)

func TestParseReadsIngredientsAndStoresNothing(t *testing.T) {
	onBothStores(t, nil, func(a api) {
		a.expect(`{ parse(recipe: {name: "Soup", steps: "Simmer the carrots.",
			ingredients: ["For the soup:", "1½ cups carrots, peeled and diced", "parsley (optional)"]}) {
			language ingredients { heading quantity { min max } unit food preparation optional concepts { term } } } }`, nil,
			`{"parse": {"language": "en", "ingredients": [
			{"heading": true, "quantity": null, "unit": null, "food": null, "preparation": [], "optional": false, "concepts": []},
			{"heading": false, "quantity": {"min": 1.5, "max": 1.5}, "unit": "cup", "food": "carrots", "preparation": ["peeled", "diced"],
			 "optional": false, "concepts": [{"term": "carrot"}, {"term": "peel"}, {"term": "dice"}]},
			{"heading": false, "quantity": null, "unit": null, "food": "parsley", "preparation": [], "optional": true, "concepts": [{"term": "parsley"}]}]}}`)
		a.expect(countQuery, nil, `{"recipes": {"totalCount": 0}}`)
	})
}

func TestRecipesArePutFoundReplacedAndDeleted(t *testing.T) {
	const whole = `{ id name url tags language steps ingredients { text food note } graph {
		concepts { id type term kinds confidence span { part index start end } } arcs { source { id } target { id } label confidence } } }`
	const id = `it's "1" #2`
	soup := vars{"id": id, "name": "<b>Soup</b>\x1b", "url": "https://example.com/?a=1&b", "tags": []string{"x"},
		"ingredients": []string{"2 onions"}, "steps": []string{"Chop the onions.", "Simmer the onions for 10 minutes."}}
	onBothStores(t, nil, func(a api) {
		var put struct{ PutRecipes []any }
		var got struct{ Recipe any }
		a.ask(`mutation($recipes: [RecipeInput!]!) { putRecipes(recipes: $recipes) `+whole+` }`, vars{"recipes": soup}, &put)
		a.ask(`query($id: ID!) { recipe(id: $id) `+whole+` }`, vars{"id": id}, &got)
		if diff := cmp.Diff(put.PutRecipes, []any{got.Recipe}); diff != "" || got.Recipe.(vars)["name"] != soup["name"] {
			a.Errorf("stored %v:\n%s", got.Recipe, diff)
		}
		if found := a.search(vars{"query": cutThenSimmered}).ids(); !slices.Equal(found, []string{id}) {
			a.Errorf("found %v", found)
		}

		toast := vars{"name": "Toast", "steps": []string{"Toast the bread."}}
		a.ask(putQuery, vars{"recipes": []vars{{"id": id, "name": "Raw", "steps": "Chop the onions."}, toast, toast}}, nil)
		a.expect(countQuery, nil, `{"recipes": {"totalCount": 2}}`)
		if found := a.search(vars{"query": cutThenSimmered}); found.TotalCount != 0 {
			a.Errorf("found the replaced recipe: %v", found)
		}
		a.expect(`mutation($id: ID!) { once: deleteRecipe(id: $id) twice: deleteRecipe(id: $id) }`, vars{"id": id}, `{"once": true, "twice": false}`)
		a.expect(putQuery, vars{"recipes": []vars{}}, `{"putRecipes": []}`)
	})
}

func TestOneBadRecipeStopsAllAndIsNamed(t *testing.T) {
	good := vars{"name": "Toast", "steps": "Toast the bread."}
	onBothStores(t, nil, func(a api) {
		for _, c := range []struct {
			code string
			bad  vars
		}{
			{"BAD_RECIPE", vars{"steps": []string{" "}}},
			{"BAD_RECIPE", vars{"steps": "Stir.", "id": strings.Repeat("x", graph.MaxIDLength+1)}},
			{"RECIPE_TOO_LARGE", vars{"steps": strings.Repeat("Stir. ", 20_000)}},
			{"UNSUPPORTED_LANGUAGE", vars{"steps": "Sekoita.", "language": "fi"}},
		} {
			c.bad["name"] = "Bad"
			if at := a.refuses(putQuery, vars{"recipes": []vars{good, c.bad}}, c.code, `recipe 2 ("Bad")`); at["index"] != 1.0 {
				a.Errorf("%s is at %v", c.code, at)
			}
			a.refuses(`query($recipe: RecipeInput!) { parse(recipe: $recipe) { id } }`, vars{"recipe": c.bad}, c.code, "")
		}
		a.refuses(putQuery, vars{"recipes": slices.Repeat([]vars{good}, 1001)}, "LIMIT_EXCEEDED", "at most 1000")
		a.expect(countQuery, nil, `{"recipes": {"totalCount": 0}}`)
	})
}
