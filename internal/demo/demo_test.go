package demo_test

import (
	"testing"

	"github.com/recipeflow/recipeflow/internal/demo"
)

func TestRecipesAreCompleteAndDistinct(t *testing.T) {
	recipes, err := demo.Recipes()
	if err != nil || len(recipes) == 0 {
		t.Fatalf("got %d recipes and %v", len(recipes), err)
	}
	seen := map[string]bool{}
	for _, r := range recipes {
		if err := r.Validate(); err != nil {
			t.Errorf("%s: %v", r.Name, err)
		}
		if r.Name == "" || len(r.Tags) == 0 || len(r.Ingredients) < 2 || len(r.Steps) < 2 {
			t.Errorf("%s lacks a name, tags, ingredients or steps", r.ID)
		}
		if seen[r.ID] {
			t.Errorf("two recipes have the id %s", r.ID)
		}
		seen[r.ID] = true
	}
}
