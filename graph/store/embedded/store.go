// Package embedded is the store that needs no server: one bbolt file in a folder.
//
// One process at a time can open it for writing, or any number for reading.
package embedded

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	bolt "go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store"
)

// ErrLocked is wrapped, along with [store.ErrUnavailable], when another process holds the store.
var ErrLocked = errors.New("in use by another process")

// Store is a [store.Store] in a folder.
type Store struct {
	db       *bolt.DB
	classify *rules.Classifier
	levels   []uint32
}

var _ store.KeywordIndex = (*Store)(nil)

// Get implements [store.Store].
func (s *Store) Get(ctx context.Context, ids []string) ([]*graph.Recipe, error) {
	recipes := make([]*graph.Recipe, len(ids))
	err := s.view(ctx, func(t *tables) (err error) {
		for i, id := range ids {
			if doc, ok := t.docOf(id); ok {
				if recipes[i], err = t.recipe(doc); err != nil {
					return err
				}
				s.classify.SetKinds(recipes[i])
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return recipes, nil
}

// Ping implements [store.Store].
func (s *Store) Ping(ctx context.Context) error {
	return s.view(ctx, func(*tables) error { return nil })
}

// Close waits for calls under way, and releases the file.
func (s *Store) Close() error { return s.db.Close() }

func (s *Store) view(ctx context.Context, read func(*tables) error) error {
	return transact(ctx, s.db.View, read)
}

// update runs a change and brings the index up to date, in one transaction.
func (s *Store) update(ctx context.Context, change func(*writer) error) error {
	return transact(ctx, s.commit, func(t *tables) error {
		w := newWriter(ctx, s, t)
		if err := change(w); err != nil {
			return err
		}
		return w.finish()
	})
}

// commit tells a failure to write the file from one of the change.
func (s *Store) commit(change func(*bolt.Tx) error) error {
	changed := false
	err := s.db.Update(func(tx *bolt.Tx) error {
		err := change(tx)
		changed = err == nil
		return err
	})
	if err != nil && changed {
		return unavailable(filepath.Dir(s.db.Path()), writeFault(err))
	}
	return err
}

func transact(ctx context.Context, in func(func(*bolt.Tx) error) error, work func(*tables) error) error {
	err := guard(func() error {
		return in(func(tx *bolt.Tx) error {
			if err := ctx.Err(); err != nil {
				return err
			}
			t, err := openTables(tx)
			if err != nil {
				return err
			}
			return work(t)
		})
	})
	if errors.Is(err, bolterrors.ErrDatabaseNotOpen) {
		return fmt.Errorf("%w: it is closed", store.ErrUnavailable)
	}
	if errors.Is(err, bolterrors.ErrDatabaseReadOnly) {
		return errors.New("the store was opened for reading only")
	}
	return err
}
