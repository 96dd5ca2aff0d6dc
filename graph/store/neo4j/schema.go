package neo4j

import (
	"context"
	"errors"

	bolt "github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store/internal/format"
)

var schema = []string{
	"CREATE CONSTRAINT flow_store_name IF NOT EXISTS FOR (s:FlowStore) REQUIRE s.name IS UNIQUE",
	"CREATE CONSTRAINT flow_recipe_id IF NOT EXISTS FOR (r:FlowRecipe) REQUIRE r.id IS UNIQUE",
	"CREATE CONSTRAINT flow_index_id IF NOT EXISTS FOR (x:FlowIndex) REQUIRE x.id IS UNIQUE",
	"CREATE CONSTRAINT flow_term_key IF NOT EXISTS FOR (t:FlowTerm) REQUIRE t.key IS UNIQUE",
	"CREATE INDEX flow_term_measured IF NOT EXISTS FOR (t:FlowTerm) ON (t.measured)",
	"CREATE INDEX flow_recipe_order IF NOT EXISTS FOR (r:FlowRecipe) ON (r.sortKey)",
	"CREATE INDEX flow_recipe_origin IF NOT EXISTS FOR (r:FlowRecipe) ON (r.originKey)",
	"CREATE CONSTRAINT flow_keyword_key IF NOT EXISTS FOR (k:FlowKeyword) REQUIRE k.key IS UNIQUE",
	createFeatureIndex,
	createKeywordIndex,
}

const (
	matchStore  = "MATCH (s:FlowStore {name: 'recipeflow'}) "
	stateFields = "s.format, s.taxonomy, s.settled, s.profiles, s.revision, s.migrating"
	returnState = " RETURN " + stateFields
	readState   = matchStore + returnState
	lockState   = matchStore + "SET s.revision = randomUUID()" + returnState
	createState = `WITH NOT EXISTS { (:FlowRecipe) } AS blank
MERGE (s:FlowStore {name: 'recipeflow'})
ON CREATE SET s.format = $format, s.taxonomy = $taxonomy, s.settled = blank, s.revision = randomUUID(),
  s.profiles = CASE WHEN blank THEN $profiles END` + returnState
)

// state is what the FlowStore node says.
type state struct {
	exists   bool
	format   format.State
	older    bool // it needs migrating
	taxonomy string
	settled  bool   // every recipe has the kinds of that taxonomy
	profiles string // the version of every recipe's index; empty during a change
	revision string // new each time that the lock is taken
}

// state runs one of the statements that return the state.
func (s *Store) state(t tx, cypher string, parameters params) (state, error) {
	rows, err := t.rows(cypher, parameters)
	if err != nil || len(rows) == 0 {
		return state{}, err
	}
	return s.stateIn(rows[0])
}

// stateIn reads the stateFields.
func (s *Store) stateIn(row []any) (_ state, err error) {
	found := state{
		exists: true, format: format.State{Version: asInt(row[0]), Bookmark: as[string](row[5])},
		taxonomy: as[string](row[1]), settled: as[bool](row[2]), profiles: as[string](row[3]), revision: as[string](row[4]),
	}
	if found.older, err = migrations.Pending(found.format); err != nil {
		return state{}, s.unavailable("%v", err)
	}
	return found, nil
}

func (s *Store) requireTaxonomy(t tx, cypher string) (state, error) {
	found, err := s.state(t, cypher, nil)
	switch {
	case err != nil:
	case !found.exists:
		err = s.unavailable("the store was deleted; open it again")
	case found.older:
		err = s.unavailable("the store has an older format; opening it again migrates it")
	case found.taxonomy != s.fingerprint():
		err = s.unavailable("the store has since been opened with another taxonomy or version; give every process the same kinds and version")
	}
	return found, err
}

// readyIn returns the revision, if the stateFields are those of a store that can be searched.
func (s *Store) readyIn(row []any) (revision string, ready bool) {
	found, err := s.stateIn(row)
	return found.revision, err == nil && !found.older && found.settled && found.taxonomy == s.fingerprint()
}

// requireReady also notes the revision that the transaction begins at.
func (s *Store) requireReady(t *tx, cypher string) error {
	found, err := s.requireTaxonomy(*t, cypher)
	t.revision = found.revision
	if err == nil && !found.settled {
		return s.unavailable("a change of taxonomy is not finished; opening the store again finishes it")
	}
	return err
}

// prepare writes nothing to a database that is ready, so a user who may only read can open it.
func (s *Store) prepare(ctx context.Context) error {
	var found state
	err := s.transact(ctx, bolt.AccessModeRead, func(t tx) (err error) {
		found, err = s.state(t, readState, nil)
		return err
	})
	if err == nil && !found.exists {
		if err := s.createSchema(ctx); err != nil {
			return err
		}
		err = s.transact(ctx, bolt.AccessModeWrite, func(t tx) (err error) {
			found, err = s.state(t, createState, params{"format": migrations.Current(), "taxonomy": s.fingerprint(), "profiles": rules.IndexVersion()})
			if err != nil || !found.settled {
				return err
			}
			// Whoever emptied the database by an older list of labels has left these.
			return t.do("MATCH (k:FlowKeyword) WHERE NOT EXISTS { (:FlowIndex) } DELETE k", nil)
		})
	}
	if err != nil || !found.older && found.settled && found.taxonomy == s.fingerprint() {
		return err
	}
	if err := s.createSchema(ctx); err != nil {
		return err
	}
	if err := s.migrate(ctx); err != nil {
		return err
	}
	return s.reclassify(ctx)
}

// fingerprint stands for all that the index depends on besides the recipes.
func (s *Store) fingerprint() string { return s.classify.Fingerprint() + " " + rules.IndexVersion() }

func (s *Store) createSchema(ctx context.Context) error {
	for _, statement := range schema {
		err := s.transact(ctx, bolt.AccessModeWrite, func(t tx) error { return t.do(statement, nil) })
		// IF NOT EXISTS does not cover another process that is doing the same.
		if refusal, ok := errors.AsType[*bolt.Neo4jError](err); ok && refusal.Title() == "EquivalentSchemaRuleAlreadyExists" {
			continue
		}
		if err != nil {
			return err
		}
	}
	return nil
}
