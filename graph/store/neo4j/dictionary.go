package neo4j

import (
	"context"

	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/internal/plain"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store"
)

// A FlowKeyword says how many recipes have a key of a counted class.

const (
	countKeys = `UNWIND $keys AS given
MERGE (k:FlowKeyword {key: given[0]}) SET k.recipes = coalesce(k.recipes, 0) + given[1]`

	uncountKeys = `UNWIND $ids AS id
  MATCH (x:FlowIndex {id: id}) USING INDEX x:FlowIndex(id)
  WITH DISTINCT x
  UNWIND [key IN split(x.keywords, ' ') WHERE key <> '' AND '` + keyword.Counted + `' CONTAINS left(key, 1)] AS key
  WITH key, count(*) AS recipes
  MATCH (k:FlowKeyword {key: key}) USING INDEX k:FlowKeyword(key)
  SET k.recipes = k.recipes - recipes
  WITH k WHERE k.recipes <= 0 DELETE k`

	// These take one class at a time, which bounds their memory.
	keysOfClass = `MATCH (x:FlowIndex) UNWIND [key IN split(x.keywords, ' ') WHERE key STARTS WITH $class] AS key
WITH key, count(*) AS recipes
`
	forgetKeys     = "MATCH (k:FlowKeyword) WHERE k.key STARTS WITH $class DELETE k"
	recountKeys    = keysOfClass + "CREATE (:FlowKeyword {key: key, recipes: recipes})"
	countWrongKeys = keysOfClass + `OPTIONAL MATCH (k:FlowKeyword {key: key})
WITH count(*) AS wanted, count(CASE WHEN k.recipes = recipes THEN 1 END) AS sound
RETURN wanted + COUNT { MATCH (k:FlowKeyword) WHERE k.key STARTS WITH $class } - 2 * sound`

	readKeywords = `CALL () {
  UNWIND $keys AS key MATCH (k:FlowKeyword {key: key}) USING INDEX k:FlowKeyword(key) RETURN k
  UNION
  UNWIND $prefixes AS prefix MATCH (k:FlowKeyword) USING INDEX k:FlowKeyword(key) WHERE k.key STARTS WITH prefix RETURN k
}
RETURN k.key, k.recipes`
)

// Keywords implements [store.KeywordIndex].
func (s *Store) Keywords(ctx context.Context, query store.KeywordQuery) ([]store.KeywordCount, error) {
	var rows [][]any
	err := s.read(ctx, func(t tx, _ bool) (err error) {
		rows, err = t.rows(readKeywords, params{"keys": plain.Storable(query.Keys), "prefixes": plain.Storable(query.Prefixes)})
		return err
	})
	var counts []store.KeywordCount
	for _, row := range rows {
		counts = append(counts, store.KeywordCount{Key: as[string](row[0]), Recipes: asInt(row[1])})
	}
	return rules.MostUsed(counts, query.First), err
}

// keyRows returns the parameter of countKeys.
func keyRows(sets []keyword.Set) []any {
	counts := map[string]int{}
	for _, set := range sets {
		for key := range set.All() {
			if keyword.IsCounted(key) {
				counts[key]++
			}
		}
	}
	rows := make([]any, 0, len(counts))
	for key, recipes := range counts {
		rows = append(rows, []any{key, recipes})
	}
	return rows
}

// recount makes the FlowKeywords anew, each class in a transaction that write runs.
func recount(write func(func(tx) error) error) error {
	for _, class := range keyword.Counted {
		if err := write(func(t tx) error { return t.doAll(params{"class": string(class)}, forgetKeys, recountKeys) }); err != nil {
			return err
		}
	}
	return nil
}
