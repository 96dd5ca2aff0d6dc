//go:build unix && !race

package durability_test

import (
	"cmp"
	"context"
	"os"
	"testing"

	"github.com/neo4j/neo4j-go-driver/v5/neo4j"
)

// database is the test database, reached without recipeflow.
type database struct {
	*kitchen
	user, password string
	driver         neo4j.DriverWithContext
}

func withNeo4j(t *testing.T) *kitchen {
	k := &kitchen{T: t, home: t.TempDir(), store: os.Getenv("RECIPEFLOW_TEST_NEO4J")}
	if k.store == "" {
		t.Skip("RECIPEFLOW_TEST_NEO4J is not set; scripts/test.sh provides a Neo4j")
	}
	db := &database{kitchen: k, user: cmp.Or(os.Getenv("RECIPEFLOW_NEO4J_USER"), "neo4j"), password: cmp.Or(os.Getenv("RECIPEFLOW_NEO4J_PASSWORD"), "recipeflow")}
	var err error
	db.driver, err = neo4j.NewDriverWithContext(k.store, neo4j.BasicAuth(db.user, db.password, ""))
	k.must(err)
	t.Cleanup(func() {
		defer db.driver.Close(context.Background())
		db.deleteNodes()
	})
	k.neo4j = db
	db.deleteNodes()
	return k
}

// cypher returns the first column.
func (db *database) cypher(statement string, parameters map[string]any) (column []any) {
	db.Helper()
	result, err := neo4j.ExecuteQuery(context.Background(), db.driver, statement, parameters, neo4j.EagerResultTransformer)
	db.must(err)
	for _, record := range result.Records {
		column = append(column, record.Values[0])
	}
	return column
}

const ourNodes = "MATCH (n) WHERE any(label IN labels(n) WHERE label STARTS WITH 'Flow') "

func (db *database) deleteNodes() { db.cypher(ourNodes+"DETACH DELETE n", nil) }

func (db *database) recipes() int64 {
	return db.cypher("MATCH (r:FlowRecipe) RETURN count(r)", nil)[0].(int64)
}

// settle waits its turn behind a commit that Neo4j may still be making for a process that is dead.
func (db *database) settle() {
	db.cypher("MATCH (s:FlowStore) SET s.revision = randomUUID()", nil)
}

// schema returns a column of SHOW for recipeflow's constraints, and for its other indexes.
func (db *database) schema(column string) (constraints, indexes []any) {
	return db.cypher("SHOW CONSTRAINTS YIELD * WHERE name STARTS WITH 'flow_' RETURN "+column, nil),
		db.cypher("SHOW INDEXES YIELD * WHERE name STARTS WITH 'flow_' AND owningConstraint IS NULL RETURN "+column, nil)
}

func (db *database) dropSchema() {
	constraints, indexes := db.schema("name")
	for what, names := range map[string][]any{"CONSTRAINT": constraints, "INDEX": indexes} {
		for _, name := range names {
			db.cypher("DROP "+what+" $name", map[string]any{"name": name})
		}
	}
}
