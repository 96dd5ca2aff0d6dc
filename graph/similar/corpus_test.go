//go:build corpus

package similar_test

import (
	"cmp"
	"flag"
	"iter"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/profile"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/similar"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
)

var (
	update   = flag.Bool("update", false, "train the built-in weights again")
	storeDir = flag.String("store", "", "the folder of an embedded store with the corpus's recipes")
)

func openCorpus(b *testing.B) store.Store {
	if *storeDir == "" {
		b.Fatal("import $RECIPEFLOW_DATA/data/recipes, and name the store's folder with -store")
	}
	s, err := embedded.OpenReadOnly(*storeDir, kinds.Builtin())
	if err != nil {
		b.Fatal(err)
	}
	b.Cleanup(func() { s.Close() })
	return s
}

// recipesOf yields the recipes in the order of their ids, which are hashes, so the first few are a fair sample.
func recipesOf(b *testing.B, s store.Store) iter.Seq[*graph.Recipe] {
	return func(yield func(*graph.Recipe) bool) {
		for query := (store.Query{First: 500}); ; {
			page, err := s.Search(b.Context(), query)
			if err != nil {
				b.Fatal(err)
			}
			for _, hit := range page.Hits {
				if query.After = new(hit.Position()); !yield(hit.Recipe) {
					return
				}
			}
			if !page.HasNext {
				return
			}
		}
	}
}

func firstRecipes(b *testing.B, s store.Store, n int) []*graph.Recipe {
	page, err := s.Search(b.Context(), store.Query{First: n})
	if err != nil || len(page.Hits) < n {
		b.Fatalf("the store must hold %d recipes: %v", n, err)
	}
	recipes := make([]*graph.Recipe, n)
	for i, hit := range page.Hits {
		recipes[i] = hit.Recipe
	}
	return recipes
}

// best returns the indexes of the ten highest scores that are allowed, the earlier first among equals.
func best(scores []float64, allowed func(int) bool) (top []int) {
	const most = 10
	for i, score := range scores {
		if (len(top) < most || score > scores[top[most-1]]) && allowed(i) {
			top = append(top, i)
			slices.SortStableFunc(top, func(x, y int) int { return cmp.Compare(scores[y], scores[x]) })
			top = top[:min(most, len(top))]
		}
	}
	return top
}

// BenchmarkProfiles reports the time that the features of a recipe take. With -update it counts their rarities anew.
func BenchmarkProfiles(b *testing.B) {
	counts, recipes, spent := map[profile.Key]int{}, 0, time.Duration(0)
	for r := range recipesOf(b, openCorpus(b)) {
		start := time.Now()
		keys := profile.Of(&r.Graph).Keys
		recipes, spent = recipes+1, spent+time.Since(start)
		for _, key := range keys {
			counts[key]++
		}
	}
	b.ReportMetric(float64(spent.Microseconds())/float64(recipes), "µs/recipe")
	if *update {
		if err := os.WriteFile("../internal/profile/rarity.bin", profile.EncodeRarities(counts, recipes), 0o644); err != nil {
			b.Fatal(err)
		}
	}
}

// BenchmarkIndex holds Similar, which also reads the ten recipes, against the
// quickest exhaustive comparison: one whose features are all in memory already.
func BenchmarkIndex(b *testing.B) {
	const queries = 50
	s := openCorpus(b)
	var ids []string
	var profiles []profile.Profile
	for r := range recipesOf(b, s) {
		ids, profiles = append(ids, strings.Clone(r.ID)), append(profiles, profile.Of(&r.Graph))
	}
	for _, aspect := range []similar.Aspect{similar.Both, similar.Process, similar.Ingredients} {
		var indexed, exhaustive time.Duration
		found, scores, blend := 0, make([]float64, len(profiles)), profile.BlendOf(string(aspect))
		for q, r := range firstRecipes(b, s, queries) {
			start := time.Now()
			neighbors, err := s.Similar(b.Context(), store.SimilarQuery{Graph: r.Graph, Aspect: aspect, First: 10, Except: r.ID})
			if indexed += time.Since(start); err != nil {
				b.Fatal(err)
			}
			start = time.Now()
			for i, p := range profiles {
				scores[i] = profiles[q].Similarity(p, blend)
			}
			top := best(scores, func(i int) bool { return i != q })
			exhaustive += time.Since(start)
			for _, i := range top {
				found += count(slices.ContainsFunc(neighbors, func(n store.Neighbor) bool { return n.Recipe.ID == ids[i] }))
			}
		}
		b.Logf("%-11s %d recipes: recall at 10 %.3f; %v a query, exhaustive %v, %.0f times faster", aspect, len(ids),
			float64(found)/(10*queries), indexed/queries, exhaustive/queries, float64(exhaustive)/float64(indexed))
	}
}

// BenchmarkClustering holds Ways against the parser, each on one goroutine.
func BenchmarkClustering(b *testing.B) {
	recipes := firstRecipes(b, openCorpus(b), 5000)
	p, err := parser()
	start := time.Now()
	for i := 0; i < len(recipes) && err == nil; i++ {
		recipes[i], err = p.Parse(recipes[i])
	}
	if err != nil {
		b.Fatal(err)
	}
	parsing := time.Since(start)
	for _, grain := range []float64{0.5, 1} {
		start = time.Now()
		ways, err := similar.Ways(b.Context(), slices.Values(recipes), grain)
		if err != nil {
			b.Fatal(err)
		}
		spent := time.Since(start)
		b.Logf("grain %v: %d ways in %v, which is %.3f of the %v that parsing took", grain, len(ways), spent, float64(spent)/float64(parsing), parsing)
	}
}
