package neo4j

import (
	"context"
	"math"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/plain"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store"
)

// A term is in as many recipes as it has relationships, which Neo4j knows without counting.
const (
	recipesOfTerm = "COUNT { (t)-[:OCCURS_IN]->() }"
	termsByKey    = "UNWIND $keys AS key MATCH (t:FlowTerm {key: key}) USING INDEX t:FlowTerm(key)"
	termsByPrefix = "UNWIND $keys AS key MATCH (t:FlowTerm) USING INDEX t:FlowTerm(key) WHERE t.key STARTS WITH key"
	rankTerms     = `
WITH DISTINCT t
WITH t.type AS type, t.name AS name, t.sortKey AS key, ` + recipesOfTerm + ` AS recipes
WHERE recipes > 0 AND name STARTS WITH $prefix
RETURN type, name, recipes ORDER BY recipes DESC, key, type LIMIT $first`
)

// Terms implements [store.Store].
func (s *Store) Terms(ctx context.Context, query store.TermQuery) ([]store.TermCount, error) {
	cypher, keys, first := termsByKey, []string{}, query.First
	for _, conceptType := range rules.TermTypes(query) {
		if query.Names == nil && utf8.ValidString(query.Prefix) {
			cypher, keys = termsByPrefix, append(keys, term{conceptType, rules.KeyPrefix(query.Prefix)}.key())
		}
		for _, name := range plain.Storable(query.Names) {
			keys = append(keys, term{conceptType, name}.key())
		}
	}
	if first <= 0 || first > mostRows {
		first = mostRows
	}
	var rows [][]any
	err := s.read(ctx, func(t tx, _ bool) (err error) {
		rows, err = t.rows(cypher+rankTerms, params{"keys": keys, "prefix": query.Prefix, "first": first})
		return err
	})
	var terms []store.TermCount
	for _, row := range rows {
		terms = append(terms, store.TermCount{Type: graph.ConceptType(as[string](row[0])), Name: as[string](row[1]), Recipes: asInt(row[2])})
	}
	return terms, err
}

// mostRows is as good as no limit, and within what Neo4j's LIMIT and slices take.
const mostRows = math.MaxInt32 / 2
