package promise_test

import (
	"testing"

	"github.com/vektah/gqlparser/v2"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/recipeflow/recipeflow/internal/tools/promise"
)

func ofSchema(source string) promise.Set {
	return promise.OfSchema(gqlparser.MustLoadSchema(&ast.Source{Input: source}))
}

func TestChangesToTheSchema(t *testing.T) {
	expectOfEdits(t, `
		type Query { find(id: ID!, first: Int = 20, where: Filter): [Dish!] any: Food }
		type Mutation { clear: Boolean }
		interface Named { name: String }
		type Dish implements Named { name: String, steps: [String]!, level: Level }
		type Drink { cold: Boolean! }
		union Food = Dish | Drink
		enum Level { EASY HARD }
		input Filter { tag: String, ids: [ID!] }
		scalar JSON`, ofSchema, []edit{
		{"scalar JSON", "", breaks},
		{"scalar JSON", "enum JSON { A }", breaks},
		{"type Mutation", "schema { query: Query } type Mutation", breaks},
		{", level: Level", "", breaks},
		{"cold: Boolean!", "cold: Boolean", breaks},
		{"cold: Boolean!", "cold: Int!", breaks},
		{"cold: Boolean!", "cold: [Boolean!]!", breaks},
		{"[Dish!]", "[Dish]!", breaks},
		{"cold:", "cold(by: Int!):", breaks},
		{", first: Int = 20", "", breaks},
		{"= 20", "= 10", breaks},
		{" = 20", "", breaks},
		{"first: Int ", "first: Int! ", breaks},
		{"id: ID!", "id: String!", breaks},
		{"tag: String", "tag: String!", breaks},
		{"tag: String,", "", breaks},
		{"tag: String", "tag: String, by: Int!", breaks},
		{"input Filter", "input Filter @oneOf", breaks},
		{"EASY HARD", "EASY", breaks},
		{"Dish | Drink", "Dish", breaks},
		{" implements Named", "", breaks},

		{"scalar JSON", "scalar JSON input New { by: Int! }", adds},
		{"cold: Boolean!", "cold: Boolean!, like(id: ID!): Int", adds},
		{"cold:", "cold(by: Int, unit: Int! = 1):", adds},
		{"[String]!", "[String!]!", adds},
		{"id: ID!", "id: ID", adds},
		{"[ID!]", "[ID]", adds},
		{"EASY HARD", "EASY FAIR HARD", adds},

		{"EASY HARD", `"Slow." HARD EASY @deprecated`, neutral},
	})
}
