package neo4j

import (
	"cmp"
	"os"
	"testing"

	bolt "github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/storetest"
)

// database is the test database, reached without a store.
type database struct {
	testing.TB
	config Config
	driver bolt.DriverWithContext
}

// emptyDatabase deletes all that the product keeps in the test database.
func emptyDatabase(t testing.TB) database {
	t.Helper()
	config := Config{
		URI:  os.Getenv("RECIPEFLOW_TEST_NEO4J"),
		User: cmp.Or(os.Getenv("RECIPEFLOW_NEO4J_USER"), "neo4j"), Password: cmp.Or(os.Getenv("RECIPEFLOW_NEO4J_PASSWORD"), "recipeflow"),
	}
	if config.URI == "" {
		t.Skip("needs Neo4j: set RECIPEFLOW_TEST_NEO4J to the address that scripts/neo4j.sh start prints")
	}
	driver, err := bolt.NewDriverWithContext(config.URI, bolt.BasicAuth(config.User, config.Password, ""))
	must(t, err)
	t.Cleanup(func() { driver.Close(t.Context()) })
	db := database{t, config, driver}
	db.wipe()
	return db
}

func (db database) wipe() {
	db.Helper()
	const some = "MATCH (n:FlowStore|FlowRecipe|FlowIngredient|FlowConcept|FlowIndex|FlowTerm|FlowKeyword) WITH n LIMIT 5000 DETACH DELETE n RETURN count(*)"
	for asInt(db.run(some, nil)[0][0]) > 0 {
		continue
	}
}

func (db database) run(cypher string, parameters params) [][]any {
	db.Helper()
	result, err := bolt.ExecuteQuery(db.Context(), db.driver, cypher, parameters, bolt.EagerResultTransformer)
	if err != nil {
		db.Fatalf("%s\n%v", cypher, err)
	}
	var rows [][]any
	for _, record := range result.Records {
		rows = append(rows, record.Values)
	}
	return rows
}

func (db database) open(taxonomy *kinds.Taxonomy) *Store {
	db.Helper()
	s, err := Open(db.Context(), db.config, taxonomy)
	must(db.TB, err)
	db.Cleanup(func() { s.Close() })
	return s
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestConformance(t *testing.T) {
	config := emptyDatabase(t).config
	storetest.Run(t, storetest.Backend{
		Searches: 120,
		Empty: func(t *testing.T) func(*kinds.Taxonomy) (store.Store, error) {
			emptyDatabase(t)
			return func(taxonomy *kinds.Taxonomy) (store.Store, error) { return Open(t.Context(), config, taxonomy) }
		},
	})
}
