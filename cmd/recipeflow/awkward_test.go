//go:build integration

package main

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"
)

// Their parts would end a string, a name or a clause of Cypher or of Lucene, if they were written into one.
var awkwardTexts = []string{`qzx' OR true // " }) RETURN 1 /* \u0027 \`, "qzx`) $ids %s {0} *:* AND (a~ [b\n;\x00é𩸽"}

const awkwardSearch = `query ($id: ID!, $text: String!, $name: String!) {
	search(
		pattern: {nodes: [{name: $name, type: FOOD, is: [$text], exactly: [$text]}, {name: "boil"}], links: {from: $name, to: "boil"}}
		filter: {ids: [$id], tags: [$text], nameContains: $text}
	) { nodes { recipe { id name tags similar { similarity } } bindings { name } } cypher { text parameters } }
	recipes(filter: {language: $text}) { totalCount }
	complete(prefix: $text) { name }
	kind(type: FOOD, name: $text) { recipeCount }
}`

func TestUsersTextNeverBecomesCypher(t *testing.T) {
	u := newNeo4jUser(t)
	s := u.serve("--log-level=warn", "--timeout=5m")
	for _, procedure := range []string{"stop", "clear", "collect"} {
		u.askNeo4j("CALL db.stats."+procedure+"('QUERIES')", nil)
	}
	for _, text := range awkwardTexts {
		variables := map[string]any{"id": text, "text": text, "name": text, "food": text + "#1"}
		s.succeeds(`mutation ($id: ID!, $text: String!) {
			putRecipes(recipes: {id: $id, name: $text, url: $text, tags: [$text], steps: ["Boil the egg.", $text], language: "en"}) { id } }`, variables)
		s.succeeds(`mutation ($food: ID!, $text: String!) { changeConcept(id: $food, term: $text) { id } }`, variables)
		var answer struct {
			Data struct {
				Search struct {
					Nodes []struct {
						Recipe   struct{ ID, Name string }
						Bindings []struct{ Name string }
					}
					Cypher struct {
						Text       string
						Parameters map[string]any
					}
				}
			}
		}
		got := s.succeeds(awkwardSearch, variables)
		u.must(json.Unmarshal(got, &answer))
		found := answer.Data.Search
		if len(found.Nodes) != 1 || found.Nodes[0].Recipe.ID != text || found.Nodes[0].Recipe.Name != text || found.Nodes[0].Bindings[0].Name != text {
			t.Errorf("%q gives %s", text, got)
		}
		ours := u.askNeo4j("CALL db.stats.retrieve('QUERIES') YIELD data RETURN data.query", nil)
		ours = slices.DeleteFunc(ours, func(statement string) bool { return strings.HasPrefix(statement, forPeople) })
		if all := strings.Join(ours, "\n"); !strings.Contains(all, "FlowRecipe") || strings.Contains(all, "qzx") {
			t.Errorf("%q leads to the statements %s", text, all)
		}
		if ids := u.askNeo4j(forPeople+found.Cypher.Text, found.Cypher.Parameters); !slices.Equal(ids, []string{text}) {
			t.Errorf("%q is not what %s finds, but %q", text, found.Cypher.Text, ids)
		}
		u.sameJSON(s.ask(`mutation ($id: ID!) { deleteRecipe(id: $id) }`, variables), []byte(`{"data": {"deleteRecipe": true}}`))
	}
	if got := s.ask(`{ search(pattern: {nodes: [{name: "a"}, {name: "b"}], links: {from: "a", to: "b", labels: "A]->()"}}) { totalCount } }`, nil); !strings.Contains(string(got), "GRAPHQL_VALIDATION_FAILED") {
		t.Errorf("a label of one's own gives %s", got)
	}
}

// forPeople marks the statements of the cypher field, whose variables keep the plain letters of the nodes' names.
const forPeople = "// for people\n"
