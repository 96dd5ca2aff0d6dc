package collection_test

import (
	"context"
	"errors"
	"fmt"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/pipeline"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

// interrupting ends a context once a batch is stored, and counts what is written.
type interrupting struct {
	store.Store
	interrupt func()
	written   int
}

func (s *interrupting) Replace(ctx context.Context, replacements []store.Replacement) ([]bool, error) {
	done, err := s.Store.Replace(ctx, replacements)
	s.written += len(done)
	s.interrupt()
	return done, err
}

func TestAnInterruptedImportResumes(t *testing.T) {
	const total = 1100
	parser, parserErr := pipeline.New(pipeline.Options{})
	folder, err := embedded.Open(t.TempDir(), kinds.Builtin())
	if err := errors.Join(parserErr, err); err != nil {
		t.Fatal(err)
	}
	defer folder.Close()
	items := func(yield func(read.Item) bool) {
		for i := range total {
			if !yield(read.Item{Recipe: &graph.Recipe{Name: fmt.Sprint("Egg ", i), Steps: []string{"Boil the egg."}, Origin: "one site"}}) {
				return
			}
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	recipes := &interrupting{Store: folder, interrupt: cancel}
	c := collection.New(collection.Options{Store: recipes, Parser: parser})
	first, err := c.Import(ctx, items, new(notes))
	if !errors.Is(err, context.Canceled) || first.Added != recipes.written || first.Added == 0 || first.Added == total {
		t.Fatalf("the first import gave %v, %v", first, err)
	}
	for _, want := range []collection.Imported{{Added: total - first.Added, Unchanged: first.Added}, {Unchanged: total}} {
		got, err := c.Import(t.Context(), items, new(notes))
		if stored, _ := c.Total(t.Context()); err != nil || got != want || recipes.written != total || stored != total {
			t.Errorf("got %v (%v) with %d written and %d stored, want %v", got, err, recipes.written, stored, want)
		}
	}
}
