package resolvers

import (
	"cmp"
	"context"
	"encoding/json"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/resolvers/internal/model"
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
func remember[T any](ctx context.Context, r *resolver, a *model.Analysis, work func() (T, error), question ...any) (answer T, err error) {
	if err := checkSelection(a, "selection", maxSelection); err != nil {
		return answer, err
	}
	key, err := json.Marshal([]any{a.Revision, a.Query, question})
	if err != nil || a.Revision == "" || a.TotalCount < leastRemembered {
		return work()
	}
	if known, ok := r.answers.Get(ctx, string(key)); ok {
		return known.(T), nil
	}
	if answer, err = work(); err == nil {
		r.answers.Add(ctx, string(key), answer)
	}
	return answer, err
}

// scan gives work every selected recipe, unless its answer is remembered.
func scan[T any](ctx context.Context, r *resolver, a *model.Analysis, work func(recipeSeq) (T, error), question ...any) (T, error) {
	return remember(ctx, r, a, func() (T, error) {
		var unread error
		answer, err := work(func(yield func(*graph.Recipe) bool) {
			unread = a.Each(ctx, func(hit store.Hit) bool { return yield(hit.Recipe) })
		})
		return answer, cmp.Or(unread, err)
	}, question...)
}

// inTurn is for work that holds the whole selection in memory. Only a few large ones run at once.
func inTurn[T any](ctx context.Context, r *resolver, a *model.Analysis, work func() (T, error)) (none T, _ error) {
	if a.TotalCount >= leastRemembered {
		if err := r.grouping.Acquire(ctx, 1); err != nil {
			return none, err
		}
		defer r.grouping.Release(1)
	}
	return work()
}
