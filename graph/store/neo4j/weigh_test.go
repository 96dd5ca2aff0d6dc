package neo4j

import (
	"testing"
	"time"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
)

func TestWrongWeightsChangeNoAnswer(t *testing.T) {
	s := emptyDatabase(t).open(kinds.Builtin())
	must(t, s.Put(t.Context(), sampleRecipes(40)))
	query := store.Query{Pattern: cutThenSimmer(), First: 5}
	want := len(matching(t, list100(t, s, store.Filter{}), query.Pattern))
	seeks := newCompiler(query.Pattern, params{}).terms
	for _, recipes := range [][2]int{{0, 0}, {0, 1 << 30}, {1 << 30, 0}, {1 << 30, 1 << 30}} {
		for i, seek := range seeks {
			s.weights.Add(seek.sought, weight{terms: min(recipes[i], 1), recipes: recipes[i], taken: time.Now().Add(time.Hour)})
		}
		page, err := s.Search(t.Context(), query)
		if must(t, err); want == 0 || page.Total != want {
			t.Errorf("%d hits with weights of %v, want %d", page.Total, recipes, want)
		}
	}
}
