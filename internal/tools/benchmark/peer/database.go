// Package peer asks searches of the plain graph in Neo4j, in variable-length
// Cypher, with every advantage short of an index of its own making.
package peer

import (
	"context"
	"fmt"
	"iter"
	"strings"
	"time"

	bolt "github.com/neo4j/neo4j-go-driver/v5/neo4j"
	boltconfig "github.com/neo4j/neo4j-go-driver/v5/neo4j/config"
	"github.com/neo4j/neo4j-go-driver/v5/neo4j/notifications"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

// Database is a Neo4j database that recipeflow has filled.
type Database struct {
	driver bolt.DriverWithContext
	words  vocabulary
}

// Connect does not reach the server yet.
func Connect(address, user, password string) (*Database, error) {
	driver, err := bolt.NewDriverWithContext(address, bolt.BasicAuth(user, password, ""), func(c *boltconfig.Config) {
		c.TelemetryDisabled, c.NotificationsMinSeverity = true, notifications.DisabledLevel
	})
	return &Database{driver: driver}, err
}

// Close releases the connections.
func (db *Database) Close(ctx context.Context) error { return db.driver.Close(ctx) }

// first returns the first row of a statement, in one round trip. A limit of 0 is none.
func (db *Database) first(ctx context.Context, cypher string, parameters map[string]any, limit time.Duration) ([]any, error) {
	session := db.driver.NewSession(ctx, bolt.SessionConfig{FetchSize: bolt.FetchAll})
	defer session.Close(ctx)
	result, err := session.Run(ctx, cypher, parameters, bolt.WithTxTimeout(limit))
	if err != nil {
		return nil, err
	}
	records, err := result.Collect(ctx)
	if err != nil || len(records) == 0 {
		return nil, err
	}
	return records[0].Values, nil
}

// Recipes counts the stored recipes.
func (db *Database) Recipes(ctx context.Context) (int, error) {
	row, err := db.first(ctx, "MATCH (r:FlowRecipe) RETURN count(r)", nil, time.Minute)
	if err != nil {
		return 0, err
	}
	return int(row[0].(int64)), nil
}

var indexes = map[string][]string{
	"FlowFood": {"term"}, "FlowTool": {"term"},
	"FlowAction": {"term", "term minSeconds", "term maxSeconds", "term minCelsius", "term maxCelsius"},
}

// Prepare makes the ordinary indexes that help, and learns the terms of the recipes that the database holds.
func (db *Database) Prepare(ctx context.Context, recipes iter.Seq2[*graph.Recipe, error]) error {
	session := db.driver.NewSession(ctx, bolt.SessionConfig{})
	defer session.Close(ctx)
	// Indexes that are made together are filled by one scan.
	_, err := session.ExecuteWrite(ctx, func(tx bolt.ManagedTransaction) (any, error) {
		for label, keys := range indexes {
			for _, key := range keys {
				statement := fmt.Sprintf("CREATE INDEX peer_%s_%s IF NOT EXISTS FOR (c:%[1]s) ON (c.%[3]s)",
					label, strings.ReplaceAll(key, " ", "_"), strings.ReplaceAll(key, " ", ", c."))
				if _, err := tx.Run(ctx, statement, nil); err != nil {
					return nil, err
				}
			}
		}
		return nil, nil
	})
	if err != nil {
		return err
	}
	if db.words, err = learn(recipes); err != nil {
		return err
	}
	for _, statement := range []string{"CALL db.awaitIndexes(3600)", "CALL db.prepareForReplanning(3600)"} {
		if _, err := db.first(ctx, statement, nil, 0); err != nil {
			return err
		}
	}
	return nil
}

// Quickest tries every likely way to ask for a pattern. It returns the quickest, and the ids of all recipes found.
func (db *Database) Quickest(ctx context.Context, p *pattern.Pattern) (best Query, ids []string, err error) {
	var least time.Duration
	for i, query := range db.words.queries(p) {
		if _, err := db.first(ctx, "EXPLAIN "+query.Text, query.with(false), 0); err != nil {
			return best, nil, fmt.Errorf("%w\n%s", err, query.Text)
		}
		// The run for the ids also reads the pages, which would otherwise count against the first way.
		if i == 0 {
			if ids, err = db.all(ctx, query); err != nil {
				return best, nil, err
			}
		}
		switch took, err := db.try(ctx, query, least); {
		case err == nil && (i == 0 || took < least):
			best, least = query, took
		case err != nil && (i == 0 || took < least):
			return best, nil, err
		}
	}
	return best, ids, nil
}

// try returns the better of two runs, or the time of one that is long. It gives up after a limit.
func (db *Database) try(ctx context.Context, query Query, limit time.Duration) (least time.Duration, err error) {
	const long = 300 * time.Millisecond
	for run := 0; run < 2 && least < long && err == nil; run++ {
		start := time.Now()
		_, err = db.first(ctx, query.Text, query.with(false), limit)
		if took := time.Since(start); run == 0 || took < least || err != nil {
			least = took
		}
	}
	return least, err
}

func (db *Database) all(ctx context.Context, query Query) ([]string, error) {
	row, err := db.first(ctx, query.Text, query.with(true), 0)
	if err != nil {
		return nil, err
	}
	ids := []string{}
	for _, id := range row[2].([]any) {
		ids = append(ids, id.(string))
	}
	return ids, nil
}

// Ask runs a query, and checks that it gives a total and as many hits as fit a page.
func (db *Database) Ask(ctx context.Context, query Query, total int) error {
	row, err := db.first(ctx, query.Text, query.with(false), 0)
	if err != nil {
		return err
	}
	if count, hits := int(row[0].(int64)), len(row[1].([]any)); count != total || hits != min(total, pageSize) {
		return fmt.Errorf("the peer counts %d of %d and shows %d:\n%s", count, total, hits, query.Text)
	}
	return nil
}
