// Package ordered does work on every core and keeps the results in order.
package ordered

import (
	"context"
	"fmt"
	"iter"
	"runtime"
)

// ahead is how many results may wait for the consumer, so that the workers go on while it writes a batch.
const ahead = 1024

// Map yields work's result for each input. The inputs are drawn on a goroutine of
// their own, which may outlive the loop if it is left early or the context ends.
func Map[In, Out any](ctx context.Context, inputs iter.Seq[In], work func(In) Out) iter.Seq[Out] {
	return func(yield func(Out) bool) {
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()
		jobs, results := make(chan func(), ahead), make(chan chan Out, ahead)
		for range runtime.GOMAXPROCS(0) {
			go func() {
				for job := range jobs {
					if ctx.Err() == nil {
						job()
					}
				}
			}()
		}
		go func() {
			defer close(jobs)
			defer close(results)
			for input := range inputs {
				result := make(chan Out, 1)
				select {
				case results <- result:
					jobs <- func() { result <- work(input) }
				case <-ctx.Done():
					return
				}
			}
		}()
		for {
			result, open := receive(ctx, results)
			if !open {
				return
			}
			if output, done := receive(ctx, result); !done || !yield(output) {
				return
			}
		}
	}
}

func receive[T any](ctx context.Context, from <-chan T) (value T, ok bool) {
	select {
	case value, ok = <-from:
	case <-ctx.Done():
	}
	return value, ok
}

// Catch makes an error of a panic when it is deferred in a piece of work, so that
// one odd recipe does not end a run over thousands.
func Catch(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("internal error, which is a bug in recipeflow: %v", cause)
	}
}
