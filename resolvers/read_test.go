package resolvers_test

import (
	"strings"
	"testing"
)

func TestReadRecipesFindsRecipesAndNamesTheRest(t *testing.T) {
	const query = `query ($text: String!, $first: Int! = 5) {
		readRecipes(text: $text, first: $first) { totalCount problems nodes { id name ingredients steps } } }`
	a := serve(t, emptyEmbedded(t), nil)
	lines := `{"identifier": "e", "name": "Egg", "recipeIngredient": ["1 egg"], "recipeInstructions": ["Boil it."]}
{"name": "Rice", "recipeInstructions": ["Steam it."]}
`
	a.expect(query, vars{"text": lines, "first": 1},
		`{"readRecipes": {"totalCount": 2, "problems": [], "nodes": [{"id": "e", "name": "Egg", "ingredients": ["1 egg"], "steps": ["Boil it."]}]}}`)

	var got struct{ ReadRecipes struct{ Problems []string } }
	a.ask(query, vars{"text": lines + "{broken\n"}, &got)
	if problems := got.ReadRecipes.Problems; len(problems) != 1 || !strings.HasPrefix(problems[0], "line 3: ") {
		t.Errorf("the problems are %q", problems)
	}
	a.expect(`{ readRecipes(fileName: "a.html", text: "<meta charset=windows-1252><h1>Purée</h1><h2>Ingredients</h2><ul><li>peas</ul><h2>Method</h2><p>Mash the peas.") { nodes { name } } }`,
		nil, `{"readRecipes": {"nodes": [{"name": "Purée"}]}}`)
	a.refuses(query, vars{"text": "PK\x03\x04\x00"}, "BAD_INPUT", "archives")
	a.refuses(query, vars{"text": strings.Repeat("a", 4<<20+1)}, "LIMIT_EXCEEDED", "recipeflow import")
}
