package similar_test

import (
	"sync"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline"
)

var parser = sync.OnceValues(func() (*pipeline.Parser, error) { return pipeline.New(pipeline.Options{}) })

func parse(t testing.TB, steps string, ingredients ...string) *graph.Recipe {
	t.Helper()
	r := &graph.Recipe{Name: "Untitled", Language: "en", Steps: []string{steps}}
	for _, line := range ingredients {
		r.Ingredients = append(r.Ingredients, graph.Ingredient{Text: line})
	}
	return parseRecipe(t, r)
}

func parseRecipe(t testing.TB, r *graph.Recipe) *graph.Recipe {
	t.Helper()
	p, err := parser()
	if err == nil {
		r, err = p.Parse(r)
	}
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func count(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

func percent(part, whole int) float64 { return 100 * float64(part) / float64(whole) }
