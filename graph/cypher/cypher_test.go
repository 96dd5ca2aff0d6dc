package cypher_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/cypher"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
)

// That the queries select the right recipes is tested with the Neo4j store.

func ExampleFor() {
	query := cypher.For(&pattern.Pattern{
		Nodes: []pattern.Node{{Name: "garlic", Type: graph.Food, Is: []string{"garlic"}, Entry: true}},
		Without: []pattern.Pattern{{
			Nodes: []pattern.Node{{Name: "heat", Type: graph.Action, Is: []string{"heat"}}},
			Links: []pattern.Link{{From: "garlic", To: "heat"}},
		}},
	}, store.Filter{Language: "en"})
	fmt.Println(query.Text)
	fmt.Println(query.Parameters)
	// Output:
	// MATCH (recipe:FlowRecipe)
	// WHERE $language IN recipe.languages
	// MATCH (recipe)-[:HAS_CONCEPT]->(garlic1:FlowFood)
	// WHERE any(kind IN $garlic1Is WHERE kind = garlic1.term OR kind IN garlic1.kinds)
	//   AND garlic1.modality <> 'NEGATED'
	//   AND garlic1.entry
	// WITH *
	// WHERE NOT EXISTS {
	//     MATCH (recipe)-[:HAS_CONCEPT]->(heat2:FlowAction)
	//     WHERE any(kind IN $heat2Is WHERE kind = heat2.term OR kind IN heat2.kinds)
	//       AND heat2.modality <> 'NEGATED'
	//     WITH *
	//     WHERE EXISTS { MATCH ANY (garlic1)-[{incidental: false}]->+(heat2) }
	//   }
	// RETURN DISTINCT recipe.id AS id, recipe.name AS name
	// map[garlic1Is:[garlic] heat2Is:[heat] language:en]
}

func TestUsersTextStaysOutOfTheStatement(t *testing.T) {
	const text = "`'\"%;"
	list := []string{text}
	query := cypher.For(&pattern.Pattern{
		Nodes: []pattern.Node{{Name: text, Is: list, Exactly: list}, {Name: "other", Type: text}},
		Links: []pattern.Link{{From: text, To: "other", Labels: []graph.ArcLabel{text}}},
	}, store.Filter{IDs: list, Origins: list, NameContains: text, Tags: list, Language: text})
	if strings.ContainsAny(strings.ReplaceAll(query.Text, "'NEGATED'", ""), text) {
		t.Error(query.Text)
	}
}
