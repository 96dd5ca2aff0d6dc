package server

import (
	"context"
	"net/http"
	"sync/atomic"

	"golang.org/x/sync/semaphore"
)

// Limits on all requests together, which bound the server's memory.
const (
	maxConnections = 4096
	maxRunning     = 32
	maxWaiting     = 1024
	// An operation that costs more than heavyCost has a lane of its own, so that cheap ones never wait for it.
	heavyCost       = 200_000
	maxHeavyRunning = 2
	maxHeavyWaiting = 64
	maxRootFields   = 4 // at work at once, in one operation
	// Bodies and answers share these, but for a start that each has free, so that large ones never shut out small ones.
	bodyRoom   = 64 << 20
	answerRoom = 128 << 20
	freeBytes  = 64 << 10
)

// capacity is what requests share.
type capacity struct {
	light, heavy    *lane
	bodies, answers *pool
}

func newCapacity() *capacity {
	return &capacity{
		light: newLane(maxRunning, maxWaiting), heavy: newLane(maxHeavyRunning, maxHeavyWaiting),
		bodies: &pool{size: bodyRoom}, answers: &pool{size: answerRoom},
	}
}

func busy(why string) *refusal {
	return refuse(http.StatusServiceUnavailable, codeBusy, "the server is busy: %s; try again shortly", why)
}

// lane lets some operations run, and some more wait for their turn.
type lane struct {
	running *semaphore.Weighted
	present atomic.Int64 // running or waiting
	limit   int64
}

func newLane(running, waiting int64) *lane {
	return &lane{running: semaphore.NewWeighted(running), limit: running + waiting}
}

// run does the work in its turn. It answers when the context ends, even if the
// work has yet to notice; the work keeps its place in the lane until it does.
func run[T any](ctx context.Context, l *lane, work func() (T, *refusal)) (none T, _ *refusal) {
	if l.present.Add(1) > l.limit {
		l.present.Add(-1)
		return none, busy("too many operations are waiting")
	}
	// Acquire refuses a free place once the time is up, and that is not for being busy.
	if !l.running.TryAcquire(1) && l.running.Acquire(ctx, 1) != nil {
		l.present.Add(-1)
		if cause := stopped(ctx); cause.code() != codeTimeout {
			return none, cause
		}
		return none, busy("the operation's turn did not come in time")
	}
	var result T
	done := make(chan *refusal, 1)
	go func() {
		var refused *refusal
		defer func() {
			if cause := recover(); cause != nil {
				refused = panicked(cause)
			}
			l.running.Release(1)
			l.present.Add(-1)
			done <- refused
		}()
		result, refused = work()
	}()
	select {
	case refused := <-done:
		return result, refused
	case <-ctx.Done():
		return none, stopped(ctx)
	}
}
