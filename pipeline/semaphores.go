package pipeline

import (
	"context"
	"runtime"

	"golang.org/x/sync/semaphore"

	"github.com/recipeflow/recipeflow/graph"
)

const (
	// longestSentence is in words. Some rules look through a whole sentence for each of its concepts.
	longestSentence = 500
	// A recipe is long from this many bytes of steps, which few real ones have.
	longRecipe = 16 << 10
)

// semaphores bound the memory of a parser, which takes some thousands of bytes for each byte of the steps.
type semaphores struct{ short, long *semaphore.Weighted }

func newSemaphores() *semaphores {
	return &semaphores{semaphore.NewWeighted(2 * int64(runtime.GOMAXPROCS(0))), semaphore.NewWeighted(MaxTextLength)}
}

// acquire waits for a recipe's turn. A short one never waits for a long one.
func (r *semaphores) acquire(ctx context.Context, recipe *graph.Recipe) (release func(), err error) {
	bytes := 0
	for _, step := range recipe.Steps {
		bytes += len(step)
	}
	queue, weight := r.short, int64(1)
	if bytes >= longRecipe {
		queue, weight = r.long, int64(min(bytes, MaxTextLength))
	}
	return func() { queue.Release(weight) }, queue.Acquire(ctx, weight)
}
