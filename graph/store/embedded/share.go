package embedded

import (
	"cmp"
	"context"
	"sync"
	"sync/atomic"

	"github.com/recipeflow/recipeflow/graph/store/internal/cores"
)

// share does jobs 0 to n-1 on every core, and returns the first error. Each
// worker calls begin once, with tables that show the same moment as t.
//
// A transaction belongs to one goroutine, so a helper opens its own, and gives
// up if a write has come between. Nothing waits for a helper that has not taken
// a job, since opening a transaction can wait for a writer that waits for t.
func (s *Store) share(ctx context.Context, t *tables, n int, begin func(*tables) func(job int) error) error {
	var next atomic.Int64
	var unfinished sync.WaitGroup
	var failed atomic.Bool
	errs := make([]error, n)
	unfinished.Add(n)
	work := func(t *tables) {
		do := begin(t)
		for job := int(next.Add(1)) - 1; job < n; job = int(next.Add(1)) - 1 {
			if !failed.Load() {
				if errs[job] = guard(func() error { return do(job) }); errs[job] != nil {
					failed.Store(true)
				}
			}
			unfinished.Done()
		}
	}
	moment := t.tx.ID()
	for range cores.For(n) - 1 {
		go func() {
			// A helper that cannot begin leaves its share to the rest.
			_ = s.view(ctx, func(own *tables) error {
				if own.tx.ID() == moment {
					work(own)
				}
				return nil
			})
		}()
	}
	work(t)
	unfinished.Wait()
	return cmp.Or(errs...)
}

// onEveryCore does jobs 0 to n-1, which must leave the tables alone.
func onEveryCore(n int, do func(job int) error) error {
	return cores.Each(n, func(job int) error { return guard(func() error { return do(job) }) })
}
