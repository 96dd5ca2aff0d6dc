package embedded

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	bolt "go.etcd.io/bbolt"

	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
)

type purpose int

const (
	toWrite purpose = iota
	toRead
)

// Open opens the store in a folder, making it if need be. An older format is
// migrated. If the taxonomy is not the one last used, the recipes whose kinds
// differ are indexed again. Every error wraps [store.ErrUnavailable].
func Open(dir string, taxonomy *kinds.Taxonomy) (*Store, error) {
	return open(dir, taxonomy, toWrite, segmentSizes)
}

// OpenReadOnly opens the store for searches, which other processes may run at
// the same time. If the store is missing or needs a change of format or
// taxonomy, it first does what [Open] does.
func OpenReadOnly(dir string, taxonomy *kinds.Taxonomy) (*Store, error) {
	return open(dir, taxonomy, toRead, segmentSizes)
}

func open(dir string, taxonomy *kinds.Taxonomy, why purpose, levels []uint32) (*Store, error) {
	s := &Store{classify: rules.NewClassifier(taxonomy), levels: levels}
	err := guard(func() error { return s.open(filepath.Join(dir, fileName), why) })
	if err == nil {
		return s, nil
	}
	if s.db != nil {
		s.db.Close()
	}
	return nil, unavailable(dir, err)
}

func unavailable(dir string, err error) error {
	if errors.Is(err, store.ErrUnavailable) {
		return err
	}
	return fmt.Errorf("%w: %s: %w", store.ErrUnavailable, dir, err)
}

// open looks at the file read-only first, so that one it refuses stays untouched.
func (s *Store) open(path string, why purpose) error {
	if err := create(path, s.classify.Fingerprint()); err != nil {
		return err
	}
	current, err := s.inspect(path)
	if err != nil || current && why == toRead {
		return err
	}
	s.db.Close()
	if s.db, err = openFile(path, false); err != nil {
		return err
	}
	removeDrafts(path)
	if err := s.prepare(); err != nil || why != toRead {
		return err
	}
	s.db.Close()
	if current, err = s.inspect(path); err == nil && !current {
		return ErrLocked
	}
	return err
}

// inspect opens the file read-only, and reports whether it is ready for searches.
func (s *Store) inspect(path string) (current bool, err error) {
	if file, err := os.Stat(path); err == nil && file.Size() == 0 {
		return false, damaged("%s is empty", fileName)
	}
	if s.db, err = openFile(path, true); err != nil {
		return false, err
	}
	// A writer may have grown the file while this process waited for the lock.
	file, err := os.Stat(path)
	if err != nil {
		return false, err
	}
	err = s.db.View(func(tx *bolt.Tx) error {
		if file.Size() < tx.Size() {
			return damaged("%s is cut short: it has %d of %d bytes", fileName, file.Size(), tx.Size())
		}
		t, err := openTables(tx)
		current = err == nil && t.current(s.classify)
		return err
	})
	if errors.Is(err, errOlderFormat) {
		return false, nil
	}
	return current, err
}

// prepare finishes whatever the store needs before it can be searched.
func (s *Store) prepare() error {
	if err := migrate(s.db); err != nil {
		return err
	}
	var current, rebuilding bool
	err := transact(context.Background(), s.db.View, func(t *tables) error {
		current, rebuilding = t.current(s.classify), t.needsRebuild()
		return nil
	})
	switch {
	case err != nil || current:
		return err
	case rebuilding:
		return s.rebuild(context.Background())
	}
	return s.reclassify(context.Background())
}
