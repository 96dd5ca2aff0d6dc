// Package cores spreads the jobs of one call over the processor's cores.
package cores

import (
	"cmp"
	"runtime"
	"sync"
	"sync/atomic"
)

// For returns how many workers are worth starting for n jobs.
func For(n int) int {
	const most = 8
	return min(n, runtime.GOMAXPROCS(0), most)
}

// Each does jobs 0 to n-1, and returns the error of the first that failed.
// A job's panic goes on in the caller, where it can be recovered.
func Each(n int, do func(job int) error) error {
	var next atomic.Int64
	var workers sync.WaitGroup
	errs, panics := make([]error, n), make([]any, For(n))
	for worker := range panics {
		workers.Go(func() {
			defer func() { panics[worker] = recover() }()
			for job := int(next.Add(1)) - 1; job < n; job = int(next.Add(1)) - 1 {
				if errs[job] = do(job); errs[job] != nil {
					next.Store(int64(n))
				}
			}
		})
	}
	workers.Wait()
	for _, cause := range panics {
		if cause != nil {
			panic(cause)
		}
	}
	return cmp.Or(errs...)
}
