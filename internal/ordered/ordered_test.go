package ordered

import (
	"context"
	"runtime"
	"slices"
	"strings"
	"testing"
)

func count(yield func(int) bool) {
	for i := 0; ; i++ {
		if !yield(i) {
			return
		}
	}
}

func TestResultsKeepTheirOrder(t *testing.T) {
	next := 0
	for got := range Map(t.Context(), count, func(i int) int {
		for range i % 7 {
			runtime.Gosched()
		}
		return i
	}) {
		if got != next {
			t.Fatalf("got %d, want %d", got, next)
		}
		if next++; next == 3*ahead {
			return
		}
	}
	t.Errorf("it ended after %d", next)
}

func TestAnInputThatBlocksDoesNotHoldUpAnInterruption(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	blocked := func(func(int) bool) {
		cancel()
		<-t.Context().Done()
	}
	if got := slices.Collect(Map(ctx, blocked, func(i int) int { return i })); len(got) > 0 {
		t.Errorf("got %v", got)
	}
}

func TestCatch(t *testing.T) {
	work := func() (err error) {
		defer Catch(&err)
		panic("odd recipe")
	}
	if err := work(); err == nil || !strings.Contains(err.Error(), "odd recipe") {
		t.Errorf("got %v", err)
	}
}
