package relay

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"

	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
)

type backEnd interface {
	store.Deleter
	store.KeywordIndex
	Check(context.Context) error
}

// route is where calls go now, or why they cannot.
type route struct {
	to  backEnd
	err error
}

var (
	closed     = &route{err: fmt.Errorf("%w: it is closed", store.ErrUnavailable)}
	rebuilding = &route{err: fmt.Errorf("%w: its indexes are being made anew", store.ErrUnavailable)}
)

// Store is an embedded store, whether this process holds it or another does.
type Store struct {
	options     Options
	route       atomic.Pointer[route]
	rerouting   sync.Mutex
	stopLending func()
	rebuilds    atomic.Int32
}

func (s *Store) connect(ctx context.Context) error {
	var file *embedded.Store
	through, err := s.options.reach(ctx, func() (err error) {
		file, err = s.options.openFile()
		return err
	})
	if err != nil {
		return err
	}
	if through != nil {
		s.route.Store(&route{to: through})
		return nil
	}
	s.route.Store(&route{to: file})
	// Readers share the file itself. One read-only server lends it all the same, to tell writers why they cannot.
	if self := s.options.Self; self.ReadOnly && (!self.Server || readNote(s.options.Dir) != nil) {
		return nil
	}
	if s.stopLending, err = s.lend(); err != nil && s.options.Self.Server {
		s.options.Warn(fmt.Sprintf("other commands may be unable to use the store while this one runs: %v", err))
	}
	return nil
}

// use runs a call, which must be safe to repeat. If it goes through a command that
// then ends, it finds the store anew. A server's store is left for its restart.
func (s *Store) use(ctx context.Context, call func(backEnd) error) error {
	const mostHandovers = 8
	for handovers := 0; ; handovers++ {
		current := s.route.Load()
		if current.err != nil {
			return current.err
		}
		err := call(current.to)
		if through, ok := current.to.(*remote); !ok || through.holder.Server || !errors.Is(err, errGone) || handovers == mostHandovers {
			return err
		}
		if err := s.reconnect(ctx, current); err != nil {
			return err
		}
	}
}

func (s *Store) reconnect(ctx context.Context, broken *route) error {
	s.rerouting.Lock()
	defer s.rerouting.Unlock()
	if s.route.Load() != broken {
		return nil
	}
	return errors.Join(broken.to.Close(), s.connect(ctx))
}

// rebuild makes the indexes anew. Calls are refused meanwhile, as half an index gives wrong answers.
func (s *Store) rebuild(ctx context.Context) error {
	s.rerouting.Lock()
	defer s.rerouting.Unlock()
	before := s.route.Load()
	if before == closed {
		return closed.err
	}
	s.route.Store(rebuilding)
	s.rebuilds.Add(1)
	if before.to != nil {
		before.to.Close()
	}
	err := embedded.Rebuild(ctx, s.options.Dir, s.options.Kinds)
	file, reopenErr := s.options.openFile()
	if reopenErr != nil {
		s.route.Store(&route{err: reopenErr})
		return cmp.Or(err, reopenErr)
	}
	s.route.Store(&route{to: file})
	return err
}

// Close stops lending the store, and releases it.
func (s *Store) Close() error {
	s.rerouting.Lock()
	defer s.rerouting.Unlock()
	if s.stopLending != nil {
		s.stopLending()
		s.stopLending = nil
	}
	if last := s.route.Swap(closed); last.to != nil {
		return last.to.Close()
	}
	return nil
}
