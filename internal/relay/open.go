// Package relay lets several processes use one embedded store. The process that
// holds the store answers the others' calls on a loopback port, and leaves a
// note in the store's folder that says how to reach it.
package relay

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
)

// patience outlasts a search, or a holder that is starting or leaving.
const patience = 5 * time.Second

// Options says which store to open, and for whom.
type Options struct {
	Dir   string
	Kinds *kinds.Taxonomy
	// Self describes this process to the others.
	Self Holder
	// Warn is told what the user should know, though the work goes on.
	Warn func(message string)
}

// Open opens the store in a folder, or goes through the process that holds it.
// A server must hold the store itself. Writers and servers lend it to others.
func Open(ctx context.Context, options Options) (*Store, error) {
	s := &Store{options: options}
	if err := s.connect(ctx); err != nil {
		return nil, err
	}
	return s, nil
}

// Rebuild makes the indexes of the store in a folder anew, or has its holder do so.
func Rebuild(ctx context.Context, options Options) error {
	through, err := options.reach(ctx, func() error { return embedded.Rebuild(ctx, options.Dir, options.Kinds) })
	if through == nil {
		return err
	}
	defer through.Close()
	return through.Rebuild(ctx)
}

func (o *Options) openFile() (*embedded.Store, error) {
	if o.Self.ReadOnly {
		return embedded.OpenReadOnly(o.Dir, o.Kinds)
	}
	return embedded.Open(o.Dir, o.Kinds)
}

// reach returns a way through the store's holder or, if it has none, runs direct.
func (o *Options) reach(ctx context.Context, direct func() error) (*remote, error) {
	for deadline := time.Now().Add(patience); ; {
		through, again, err := o.try(ctx, direct)
		if !again || time.Now().After(deadline) {
			return through, err
		}
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-time.After(50 * time.Millisecond):
		}
	}
}

func (o *Options) try(ctx context.Context, direct func() error) (through *remote, again bool, err error) {
	n := readNote(o.Dir)
	switch {
	case n == nil || o.Self.Server && o.Self.ReadOnly && n.ReadOnly:
		if err := direct(); !errors.Is(err, embedded.ErrLocked) {
			return nil, false, err
		}
		return nil, true, o.inUse("it may be a long export or check, or a server that is still starting; try again when that is done")
	case o.Self.Server && n.Server:
		return nil, false, o.inUse("%s has it; stop that, or name another store with --store", n)
	case o.Self.Server:
		return nil, true, o.inUse("%s has it; start the server when that is done", n)
	case n.Protocol != protocol():
		return nil, !n.Server, o.inUse("%s has it, and its version %s cannot work with this one, %s; stop it, or use the same version", n, n.Version, o.Self.Version)
	case n.ReadOnly && !o.Self.ReadOnly:
		return nil, false, n.refuseWrite()
	}
	through, err = dial(ctx, n, o.Kinds)
	if err == nil && n.Parser != "" && o.Self.Parser != "" && n.Parser != o.Self.Parser {
		o.Warn(fmt.Sprintf("%s has the store, and parses with another model, kinds or version; this command parses with its own", n))
	}
	return through, errors.Is(err, errGone), err
}

func (o *Options) inUse(format string, args ...any) error {
	return unavailable(embedded.ErrLocked, "the store in %s is in use by another process: %s", o.Dir, fmt.Sprintf(format, args...))
}
