package similar_test

import (
	"reflect"
	"slices"
	"strconv"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/sample"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/similar"
)

func randomRecipes(n, mostConcepts int) []*graph.Recipe {
	s, recipes := sample.New(uint64(n)), make([]*graph.Recipe, n)
	for i := range recipes {
		recipes[i] = s.Recipe(strconv.Itoa(1000+i), s.IntN(mostConcepts))
		classify(recipes[i])
	}
	return recipes
}

func classify(r *graph.Recipe) {
	for i := range r.Graph.Concepts {
		r.Graph.Concepts[i].Kinds = kinds.Builtin().Classify(&r.Graph.Concepts[i])
	}
}

func TestSimilarityIsACosine(t *testing.T) {
	recipes := randomRecipes(200, 25)
	for i, a := range recipes[1:] {
		for _, aspect := range []similar.Aspect{similar.Process, similar.Ingredients, similar.Both} {
			b := recipes[i]
			got, explained := similar.Between(a, b, aspect), 0.0
			for _, reason := range similar.Reasons(a, b, aspect) {
				explained += reason.Weight
			}
			if got < 0 || got > 1 || got != similar.Between(b, a, aspect) || explained > got+1e-5 {
				t.Fatalf("%s of %s and %s is %v, and its reasons weigh %v", aspect, a.ID, b.ID, got, explained)
			}
			if own := similar.Between(a, a, aspect); own != float64(min(1, len(a.Graph.Concepts))) {
				t.Fatalf("%s of %s with itself is %v", aspect, a.ID, own)
			}
		}
	}
}

func TestEveryActionIsInAPairOrAlone(t *testing.T) {
	recipes := randomRecipes(100, 25)
	for i, a := range recipes[1:] {
		c, err := similar.Compare(a, recipes[i])
		if err != nil {
			t.Fatal(err)
		}
		for j, concept := range recipes[i].Graph.Concepts {
			paired := slices.ContainsFunc(c.Actions, func(p similar.Pair) bool { return p.B == j })
			if slices.Contains(c.OnlyInB, j) != (concept.Type == graph.Action && !paired) {
				t.Fatalf("concept %d of %s in %+v", j, recipes[i].ID, c)
			}
		}
	}
}

func TestDuplicatesMissesNoPair(t *testing.T) {
	recipes := randomRecipes(120, 7)
	for _, threshold := range []float64{0.5, 0.8, 1} {
		groups, err := similar.Duplicates(t.Context(), slices.Values(recipes), threshold)
		if err != nil || len(groups) == 0 {
			t.Fatalf("%d groups: %v", len(groups), err)
		}
		groupOf := func(r *graph.Recipe) int {
			return slices.IndexFunc(groups, func(g similar.DuplicateGroup) bool { return slices.Contains(g.IDs, r.ID) })
		}
		for _, a := range recipes {
			hasCopy := false
			for _, b := range recipes {
				if a != b && similar.Between(a, b, similar.Both) >= threshold && similar.Between(a, b, similar.Ingredients) >= (1+threshold)/2 {
					if hasCopy = true; groupOf(a) != groupOf(b) {
						t.Fatalf("at %v, %s and %s are apart", threshold, a.ID, b.ID)
					}
				}
			}
			if hasCopy != (groupOf(a) >= 0) {
				t.Fatalf("at %v, %s is in group %d", threshold, a.ID, groupOf(a))
			}
		}
	}
}

func TestAFinerGrainOnlyDividesWhateverTheOrder(t *testing.T) {
	recipes := randomRecipes(300, 20)
	backwards := slices.Clone(recipes)
	slices.Reverse(backwards)
	coarser, coarserWays := map[string]int{}, 0
	for _, grain := range []float64{0, 0.4, 0.7, 1} {
		ways, err := similar.Ways(t.Context(), slices.Values(recipes), grain)
		if err != nil || len(ways) <= coarserWays || grain == 0 && len(ways) != 1 {
			t.Fatalf("grain %v gives %d ways after %d: %v", grain, len(ways), coarserWays, err)
		}
		if again, _ := similar.Ways(t.Context(), slices.Values(backwards), grain); !reflect.DeepEqual(ways, again) {
			t.Fatalf("at grain %v the order of the recipes matters", grain)
		}
		finer, placed := map[string]int{}, 0
		for w, way := range ways {
			for _, id := range way.IDs {
				if finer[id], placed = w, placed+1; coarser[id] != coarser[way.IDs[0]] {
					t.Fatalf("grain %v joins %s and %s", grain, id, way.IDs[0])
				}
			}
			if slices.ContainsFunc(way.Consensus.Arcs, func(a similar.ConsensusArc) bool { return a.Source >= a.Target }) {
				t.Fatalf("an arc points backwards in %+v", way.Consensus)
			}
		}
		if len(finer) != len(recipes) || placed != len(recipes) {
			t.Fatalf("grain %v has %d places for %d recipes", grain, placed, len(finer))
		}
		coarser, coarserWays = finer, len(ways)
	}
}
