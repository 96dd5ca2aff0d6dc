// Package format tells which stored formats a back end can open, and takes an older one to the current.
package format

import (
	"fmt"

	"github.com/recipeflow/recipeflow/graph/store"
)

// State is what a store records of its format.
type State struct {
	// Version rises with the first transaction of a step, so that the release
	// before it never opens a store that is half migrated.
	Version int
	// Bookmark is where the step that leads to Version goes on; empty once it has ended.
	Bookmark string
}

// Step does one transaction's worth of a migration, from a bookmark that is
// empty at first. It returns the next bookmark, or none if it has finished.
type Step[Tx any] func(tx Tx, bookmark string) (next string, err error)

// OnlyAdds is the step to a format in which all older records are valid as they
// are. Its number keeps out the older release, which would misread the newer ones.
func OnlyAdds[Tx any](Tx, string) (string, error) { return "", nil }

// Steps are all of a back end's migrations: the first leads from format 1 to 2.
// Once released, a step is never changed or removed.
type Steps[Tx any] []Step[Tx]

// Current returns the format that this release writes.
func (s Steps[Tx]) Current() int { return len(s) + 1 }

// Pending reports whether a store needs [Steps.Advance], or why it cannot be opened.
func (s Steps[Tx]) Pending(found State) (bool, error) {
	switch {
	case found.Version > s.Current():
		return false, fmt.Errorf("the store has format %d and this recipeflow reads format %d; use a newer recipeflow", found.Version, s.Current())
	case found.Version < 1 || found.Version == 1 && found.Bookmark != "":
		return false, fmt.Errorf("%w: it has no format version", store.ErrDamaged)
	}
	return found != State{Version: s.Current()}, nil
}

// Advance does the next piece of work, if there is any, and returns the state
// that the caller must record in the same transaction.
func (s Steps[Tx]) Advance(tx Tx, found State) (State, error) {
	if pending, err := s.Pending(found); !pending {
		return found, err
	}
	if found.Bookmark == "" {
		found.Version++
	}
	next, err := s[found.Version-2](tx, found.Bookmark)
	if err != nil {
		return State{}, fmt.Errorf("migrating to format %d: %w", found.Version, err)
	}
	return State{found.Version, next}, nil
}
