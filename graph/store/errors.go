package store

import (
	"errors"
	"fmt"
)

var (
	// ErrUnavailable is wrapped by errors that mean the store cannot be reached or opened.
	ErrUnavailable = errors.New("store unavailable")
	// ErrDamaged is wrapped by errors that mean the store does not hold what was written to it.
	ErrDamaged = errors.New("the store is damaged")
)

// DamagedRecipeError names a stored recipe that cannot be read. Calls that do
// not return that recipe still work, and replacing or deleting it mends the store.
type DamagedRecipeError struct{ ID, Reason string }

// Error names the recipe and the reason.
func (e *DamagedRecipeError) Error() string {
	return fmt.Sprintf("%v: recipe %q: %s", ErrDamaged, e.ID, e.Reason)
}

// Unwrap returns [ErrDamaged].
func (e *DamagedRecipeError) Unwrap() error { return ErrDamaged }
