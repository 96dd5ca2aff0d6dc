package collection

import (
	"cmp"
	"context"
	"encoding/json"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
)

const (
	rememberedAnswers = 128
	// leastRemembered is the size of selection below which reading it again is no slower than the request itself.
	leastRemembered = 200
	groupingAtOnce  = 2
)

// remember returns what work makes of the selected recipes. Dashboards ask the
// same again and again, so the answer is kept until any recipe changes. The
// question is a name with the arguments that the answer depends on.
func remember[T any](a *Analysis, work func() (T, error), question ...any) (answer T, err error) {
	if err := a.checkSize("selection", maxSelection); err != nil {
		return answer, err
	}
	key, err := json.Marshal([]any{a.revision, a.query, question})
	if err != nil || a.revision == "" || a.TotalCount < leastRemembered {
		return work()
	}
	if known, ok := a.c.answers.Get(string(key)); ok {
		return known.(T), nil
	}
	if answer, err = work(); err == nil {
		a.c.answers.Add(string(key), answer)
	}
	return answer, err
}

// scan gives work every selected recipe, unless its answer is remembered.
func scan[T any](ctx context.Context, a *Analysis, work func(recipeSeq) (T, error), question ...any) (T, error) {
	return remember(a, func() (T, error) {
		var unread error
		answer, err := work(func(yield func(*graph.Recipe) bool) {
			unread = a.each(ctx, func(hit store.Hit) bool { return yield(hit.Recipe) })
		})
		return answer, cmp.Or(unread, err)
	}, question...)
}

// inTurn is for work that holds the whole selection in memory. Only a few large ones run at once.
func inTurn[T any](ctx context.Context, a *Analysis, work func() (T, error)) (none T, _ error) {
	if a.TotalCount >= leastRemembered {
		if err := a.c.grouping.Acquire(ctx, 1); err != nil {
			return none, err
		}
		defer a.c.grouping.Release(1)
	}
	return work()
}
