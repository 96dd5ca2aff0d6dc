package embedded

import (
	"errors"
	"fmt"
	"io/fs"
	"runtime/debug"

	"github.com/recipeflow/recipeflow/graph/store"
)

// guard turns a panic into an error. bbolt panics on a bad page, a shape is
// read unchecked, and reading a mapped file that was cut short is a fault.
func guard(work func() error) (err error) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		switch cause := recover(); cause.(type) {
		case nil:
		case interface{ Addr() uintptr }:
			err = damaged("%s refers to a part of itself that is not there", fileName)
		default:
			err = damaged("%s has a page that cannot be read (%v)", fileName, cause)
		}
	}()
	return work()
}

func damaged(format string, args ...any) error {
	return fmt.Errorf("%w: %s", store.ErrDamaged, fmt.Sprintf(format, args...))
}

// writeFault explains a write that the system refused, as on a full disk.
func writeFault(err error) error {
	if refusal, ok := errors.AsType[*fs.PathError](err); ok {
		err = refusal.Err
	}
	return fmt.Errorf("cannot write %s: %w", fileName, err)
}
