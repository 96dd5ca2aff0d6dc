package collection_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/pipeline"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

func TestARecipeIsKnownThoughItsOriginIsAnother(t *testing.T) {
	parser, parserErr := pipeline.New(pipeline.Options{})
	folder, err := embedded.Open(t.TempDir(), kinds.Builtin())
	if err := errors.Join(parserErr, err); err != nil {
		t.Fatal(err)
	}
	defer folder.Close()
	c := collection.New(collection.Options{Store: folder, Parser: parser})
	recipe := func(origin, name, url string, steps ...string) *graph.Recipe {
		return &graph.Recipe{Origin: origin, Name: name, URL: url, Ingredients: []graph.Ingredient{{Text: "2 leeks"}}, Steps: steps}
	}
	const fry, stew = "Fry the leeks gently in a wide pan until they are soft.", "Stew the plums."
	for _, step := range []struct {
		why           string
		stored        *graph.Recipe
		arriving      []read.Item
		added, edited int
	}{
		{"its address had a tracker", recipe("a", "Soup", "x?utm_source=y", fry), []read.Item{{Recipe: recipe("b", "Soup", "x", fry), FormerOrigins: []string{"a"}}}, 0, 1},
		{"its file was read as one recipe", recipe("c", "Book", "", fry, stew), []read.Item{
			{Recipe: recipe("d", "Leeks", "", fry), FormerOrigins: []string{"c"}}, {Recipe: recipe("e", "Plums", "", stew), FormerOrigins: []string{"c"}},
		}, 1, 1},
		{"its export had another name", recipe("f", "Pie", "", fry), []read.Item{{Recipe: recipe("g", "Pie", "", fry, "Eat."), Exported: true}}, 0, 1},
		{"a namesake is another recipe", recipe("h", "Tart", "", fry), []read.Item{{Recipe: recipe("i", "Tart", "", stew), Exported: true}}, 1, 0},
		{"a variant in another file is another recipe", recipe("j", "Flan", "", fry), []read.Item{{Recipe: recipe("k", "Flan", "", fry, "Eat.")}}, 1, 0},
	} {
		stored, err := parser.Parse(step.stored)
		if err != nil {
			t.Fatal(err)
		}
		stored.Corrections = []graph.Correction{{Span: stored.Graph.Concepts[0].Span}}
		if err := folder.Put(t.Context(), []*graph.Recipe{stored}); err != nil {
			t.Fatal(err)
		}
		got, err := c.Import(t.Context(), slices.Values(step.arriving), new(notes))
		if want := (collection.Imported{Added: step.added, Updated: step.edited}); err != nil || got != want {
			t.Errorf("%s: got %v (%v), want %v", step.why, got, err, want)
		}
	}
	page, err := folder.Search(t.Context(), store.Query{Filter: store.Filter{NameContains: "Soup"}, First: 2})
	if err != nil || page.Total != 1 || page.Hits[0].Recipe.URL != "x" || len(page.Hits[0].Recipe.Corrections) != 1 {
		t.Errorf("the soup did not keep its correction under its new address: %+v, %v", page, err)
	}
}
