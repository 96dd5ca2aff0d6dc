package importer_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"testing"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/importer"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/report"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/upkeep"
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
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
	first, err := importer.Run(ctx, items, parser, recipes, report.New(io.Discard))
	if !errors.Is(err, context.Canceled) || first.Added != recipes.written || first.Added == 0 || first.Added == total {
		t.Fatalf("the first import gave %v, %v", first, err)
	}
	for _, want := range []importer.Counts{{Added: total - first.Added, Unchanged: first.Added}, {Unchanged: total}} {
		got, err := importer.Run(t.Context(), items, parser, recipes, report.New(io.Discard))
		if stored, _ := upkeep.Total(t.Context(), recipes); err != nil || got != want || recipes.written != total || stored != total {
			t.Errorf("got %v (%v) with %d written and %d stored, want %v", got, err, recipes.written, stored, want)
		}
	}
}
