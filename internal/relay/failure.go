package relay

import (
	"errors"
	"fmt"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
)

// errGone is wrapped when the connection to a holder cannot be made or breaks.
var errGone = errors.New("the holder is gone")

// sentinels are the errors that callers tell apart.
var sentinels = []error{errGone, store.ErrUnavailable, graph.ErrInvalid, pattern.ErrInvalid, embedded.ErrLocked, store.ErrDamaged}

// failure is an error that can travel: its words, and the numbers of the sentinels that it wraps.
type failure struct {
	Message   string
	Sentinels []int
	Damaged   *store.DamagedRecipeError
}

func (f *failure) Error() string { return f.Message }

func (f *failure) Is(target error) bool {
	return slices.Contains(f.Sentinels, slices.Index(sentinels, target))
}

func (f *failure) Unwrap() error {
	if f.Damaged == nil {
		return nil
	}
	return f.Damaged
}

func failureOf(err error) *failure {
	f := &failure{Message: err.Error()}
	f.Damaged, _ = errors.AsType[*store.DamagedRecipeError](err)
	for i, sentinel := range sentinels {
		if errors.Is(err, sentinel) {
			f.Sentinels = append(f.Sentinels, i)
		}
	}
	return f
}

// unavailable returns an error that is both a cause and [store.ErrUnavailable], in words of its own.
func unavailable(cause error, format string, args ...any) error {
	f := failureOf(errors.Join(store.ErrUnavailable, cause))
	f.Message = fmt.Sprintf(format, args...)
	return f
}
