//go:build corpus

package neo4j

import (
	"flag"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/profile"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/similar"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
)

var corpusDir = flag.String("store", "", "the folder of an embedded store with the corpus's recipes")

// copyFeatures writes only the features of each recipe, which is all that ranking reads. It returns the first page of recipes.
func copyFeatures(b *testing.B, from store.Store, db database) (first []*graph.Recipe) {
	for query := (store.Query{First: 1000}); ; {
		page, err := from.Search(b.Context(), query)
		must(b, err)
		var rows []any
		for _, hit := range page.Hits {
			row := params{"id": strings.Clone(hit.Recipe.ID)}
			featureProperties(profile.Of(&hit.Recipe.Graph), row)
			if rows = append(rows, row); query.After == nil {
				first = append(first, hit.Recipe)
			}
		}
		db.run("UNWIND $rows AS row CREATE (x:FlowIndex) SET x = row", params{"rows": rows})
		if !page.HasNext {
			return first
		}
		query.After = new(page.Hits[len(page.Hits)-1].Position())
	}
}

// BenchmarkSimilar holds the full-text index against reading every recipe's
// features from Neo4j. The embedded store, which misses none, gives the right answers.
func BenchmarkSimilar(b *testing.B) {
	const warmUp, queries, slowQueries = 100, 100, 2
	if *corpusDir == "" {
		b.Fatal("import $RECIPEFLOW_DATA/data/recipes, and name the store's folder with -store")
	}
	exact, err := embedded.OpenReadOnly(*corpusDir, kinds.Builtin())
	must(b, err)
	defer exact.Close()
	db := emptyDatabase(b)
	s := db.open(kinds.Builtin())
	recipes := copyFeatures(b, exact, db)
	rank := func(query store.SimilarQuery, find func(tx, *rules.Nearest) error) ([]rules.Near, time.Duration) {
		start := time.Now()
		nearest, err := rules.NewNearest(query, s.classify)
		must(b, err)
		must(b, s.read(b.Context(), func(t tx, _ bool) error { return find(t, nearest) }))
		return nearest.Found, time.Since(start)
	}
	for _, aspect := range []similar.Aspect{similar.Both, similar.Process, similar.Ingredients} {
		var indexed, exhaustive time.Duration
		found := 0
		for q, r := range recipes[:warmUp+queries] {
			query := store.SimilarQuery{Graph: r.Graph, Aspect: aspect, First: 10, Except: r.ID}
			got, spent := rank(query, func(t tx, n *rules.Nearest) error { return t.findNearest(n, leastCandidates) })
			if q < warmUp {
				continue
			}
			want, err := exact.Similar(b.Context(), query)
			must(b, err)
			indexed += spent
			found += len(slices.DeleteFunc(want, func(n store.Neighbor) bool {
				return !slices.Contains(got, rules.Near{ID: n.Recipe.ID, Similarity: n.Similarity})
			}))
			if q < warmUp+slowQueries {
				_, spent = rank(query, compareAll)
				exhaustive += spent
			}
		}
		indexed, exhaustive = indexed/queries, exhaustive/slowQueries
		b.Logf("%-11s recall at 10 %.3f; %v a query, exhaustive %v, %.0f times faster",
			aspect, float64(found)/(10*queries), indexed, exhaustive, float64(exhaustive)/float64(indexed))
	}
}

func compareAll(t tx, nearest *rules.Nearest) error {
	rows, err := t.rows("MATCH (x:FlowIndex) RETURN x.id, x.process, x.ingredients", nil)
	if err != nil {
		return err
	}
	return offerRows(nearest, rows)
}
