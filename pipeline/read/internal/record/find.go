package record

import (
	"cmp"
	"maps"
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// Find returns the recipes in a JSON value, wherever they lie in it.
func Find(value any) []Object {
	if object, ok := value.(Object); ok {
		if recipes := joinMealieTables(object); recipes != nil {
			return recipes
		}
		if recipes := rowsOfFrame(object); recipes != nil {
			return recipes
		}
	}
	var recipes []Object
	nodes := map[string]Object{}
	walk(value, func(object Object) (descend bool) {
		if id, ok := object["@id"].(string); ok && len(object) > len(nodes[id]) {
			nodes[id] = object
		}
		if !isRecipe(object) {
			nameByKeys(object)
			return true
		}
		plainKeys(object)
		recipes = append(recipes, object)
		return false
	})
	if len(nodes) > 0 {
		for _, recipe := range recipes {
			for _, key := range []string{"recipeInstructions", "recipeIngredient"} {
				recipe[key] = resolve(recipe[key], nodes)
			}
		}
	}
	return recipes
}

// Subrecipes returns the whole recipes that a recipe holds as its ingredients, at any depth.
func Subrecipes(recipe Object) (found []Object) {
	values := fieldsOf(recipe)[cue.Ingredients]
	for _, step := range asList(recipe["steps"]) {
		if object, ok := step.(Object); ok {
			values = append(values, Object{"recipe": object["step_recipe_data"]})
		}
	}
	walk(values, func(object Object) (descend bool) {
		inner, _ := get(object, "referencedRecipe", "referenced_recipe", "recipe").(Object)
		if isSubrecipe(object) {
			inner = object
		}
		if inner != nil && Complete(Recipe(inner)) == nil {
			found = append(append(found, inner), Subrecipes(inner)...)
		}
		return inner == nil
	})
	return found
}

// nameByKeys names the recipes in an object such as {"Leek soup": {"steps": ...}}.
func nameByKeys(book Object) {
	for key, value := range book {
		if object, ok := value.(Object); ok && tidy.HasWord(key) && !cue.Wrappers.Has(cue.Key(key)) && isRecipe(object) && fieldsOf(object)[cue.Name] == nil {
			object["name"] = key
		}
	}
}

func walk(value any, visit func(Object) (descend bool)) {
	switch value := value.(type) {
	case []any:
		for _, item := range value {
			walk(item, visit)
		}
	case Object:
		if visit(value) {
			for _, key := range slices.Sorted(maps.Keys(value)) {
				walk(value[key], visit)
			}
		}
	}
}

func isRecipe(object Object) bool {
	if object["@type"] != nil {
		return hasType(object, "Recipe") || object["recipeInstructions"] != nil
	}
	var named, listed, told bool
	for key, value := range object {
		meaning, _ := cue.MeaningOf(key)
		_, nested := value.(Object)
		named = named || meaning.Field == cue.Name && (!nested || !meaning.Fallback)
		listed = listed || meaning.Field == cue.Ingredients
		told = told || meaning.Field == cue.Steps
	}
	return named && (listed || told) || listed && told
}

// resolve puts the nodes of a @graph in place of references to them. Each is
// used once, so that references can neither loop nor multiply.
func resolve(value any, nodes map[string]Object) any {
	switch value := value.(type) {
	case []any:
		for i := range value {
			value[i] = resolve(value[i], nodes)
		}
	case Object:
		id, _ := value["@id"].(string)
		if node := nodes[id]; node != nil && get(value, "text", "name", "itemListElement") == nil {
			if value = node; hasType(node, "Recipe") { // It is found by itself.
				value = Object{"@type": "Recipe", "name": node["name"]}
			}
		}
		delete(nodes, id)
		value = maps.Clone(value)
		if list, ok := value["itemListElement"].([]any); ok {
			value["itemListElement"] = resolve(slices.Clone(list), nodes)
		}
		return value
	}
	return value
}

// joinMealieTables reads the database.json of a Mealie backup, which has a list for each table.
func joinMealieTables(database Object) []Object {
	if database["recipes"] == nil || database["recipe_instructions"] == nil {
		return nil
	}
	table := func(name, key string) map[string][]any {
		rows := map[string][]any{}
		for _, row := range objects(database[name]) {
			rows[Text(row[key])] = append(rows[Text(row[key])], row)
		}
		return rows
	}
	units, foods, tags := table("ingredient_units", "id"), table("ingredient_foods", "id"), table("tags", "id")
	named := table("recipes", "id")
	for _, row := range objects(database["recipes_ingredients"]) {
		if id := Text(row["referenced_recipe_id"]); id != "" {
			row["referenced_recipe"] = Text(named[id])
		}
		row["unit"], row["food"] = Text(units[Text(row["unit_id"])]), Text(foods[Text(row["food_id"])])
	}
	for _, row := range objects(database["recipes_to_tags"]) {
		row["name"] = Text(tags[Text(row["tag_id"])])
	}
	steps, ingredients := table("recipe_instructions", "recipe_id"), table("recipes_ingredients", "recipe_id")
	tagged := table("recipes_to_tags", "recipe_id")
	recipes := objects(database["recipes"])
	for _, recipe := range recipes {
		id := Text(recipe["id"])
		recipe["recipeInstructions"], recipe["recipeIngredient"], recipe["tags"] = steps[id], ingredients[id], tagged[id]
		delete(steps, id) // A repeated id must not multiply the rows.
		delete(ingredients, id)
		delete(tagged, id)
	}
	return recipes
}

// objects returns the objects of a list, in the order of their "position".
func objects(list any) []Object {
	var rows []Object
	for _, item := range asList(list) {
		if row, ok := item.(Object); ok {
			rows = append(rows, row)
		}
	}
	slices.SortStableFunc(rows, func(a, b Object) int {
		first, _ := position(a)
		second, _ := position(b)
		return cmp.Compare(first, second)
	})
	return rows
}
