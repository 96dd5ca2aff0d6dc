package pipeline

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
)

func TestLongRecipesTakeTurnsAndShortOnesPass(t *testing.T) {
	r := newSemaphores()
	long := &graph.Recipe{Steps: []string{strings.Repeat("煮", MaxTextLength)}}
	release, err := r.acquire(t.Context(), long)
	if err != nil {
		t.Fatal(err)
	}
	if r.long.TryAcquire(longRecipe) {
		t.Error("another long recipe fits beside the longest recipe")
	}
	if _, err := r.acquire(t.Context(), &graph.Recipe{Steps: []string{"Boil."}}); err != nil {
		t.Error(err)
	}
	release()
	if !r.long.TryAcquire(MaxTextLength) {
		t.Error("the semaphore was not released")
	}
}

// endsMeanwhile is a context that ends just after a recipe has got its turn.
type endsMeanwhile struct{ context.Context }

func (endsMeanwhile) Err() error { return context.DeadlineExceeded }

func TestAParseUnderWayIsStopped(t *testing.T) {
	parser, err := New(Options{})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := parser.ParseContext(endsMeanwhile{t.Context()}, &graph.Recipe{Steps: []string{"Boil the egg."}}); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
}
