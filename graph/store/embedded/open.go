package embedded

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"syscall"
	"time"

	bolt "go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"

	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
)

const (
	fileName = "recipes.db"
	format   = 1
	// lockWait outlasts another process's search, but not a server or an import.
	lockWait = time.Second
)

type purpose int

const (
	toWrite purpose = iota
	toRead
	toRebuild
)

// Open opens the store in a folder, making it if need be. If the taxonomy is
// not the one last used, the recipes whose kinds differ are indexed again.
// Every error wraps [store.ErrUnavailable].
func Open(dir string, taxonomy *kinds.Taxonomy) (*Store, error) {
	return open(dir, taxonomy, toWrite, segmentSizes)
}

// OpenReadOnly opens the store for searches, which other processes may run at
// the same time. If the store is missing or needs a change of taxonomy, it
// first does what [Open] does.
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
	return nil, fmt.Errorf("%w: %s: %w", store.ErrUnavailable, dir, err)
}

// open looks at the file read-only first, so that one it refuses stays untouched.
func (s *Store) open(path string, why purpose) error {
	current, err := s.inspect(path)
	if err != nil || current && why == toRead {
		return err
	}
	if s.db != nil {
		s.db.Close()
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	if s.db, err = openFile(path, false); err != nil {
		return err
	}
	if err := s.prepare(why); err != nil || why != toRead {
		return err
	}
	s.db.Close()
	if current, err = s.inspect(path); err == nil && !current {
		return ErrLocked
	}
	return err
}

// inspect opens the file read-only, if there is one, and reports whether it is ready for searches.
func (s *Store) inspect(path string) (current bool, err error) {
	file, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) || err == nil && file.Size() == 0 {
		return false, nil
	}
	if s.db, err = openFile(path, true); err != nil {
		return false, err
	}
	// A writer may have grown the file while this process waited for the lock.
	if file, err = os.Stat(path); err != nil {
		return false, err
	}
	err = s.db.View(func(tx *bolt.Tx) error {
		if file.Size() < tx.Size() {
			return damaged("%s is cut short: it has %d of %d bytes", fileName, file.Size(), tx.Size())
		}
		if isBlank(tx) {
			return nil
		}
		t, err := openTables(tx)
		current = err == nil && t.current(s.classify)
		return err
	})
	return current, err
}

func openFile(path string, readOnly bool) (*bolt.DB, error) {
	db, err := bolt.Open(path, 0o600, &bolt.Options{Timeout: lockWait, ReadOnly: readOnly, FreelistType: bolt.FreelistMapType})
	switch _, fromSystem := errors.AsType[syscall.Errno](err); {
	case err == nil || fromSystem:
		return db, err
	case errors.Is(err, bolterrors.ErrTimeout):
		return nil, ErrLocked
	default:
		return nil, damaged("%s: %v", fileName, err)
	}
}

func isBlank(tx *bolt.Tx) bool {
	first, _ := tx.Cursor().First()
	return first == nil
}

// prepare makes the tables of a new store, and finishes whatever an old one needs.
func (s *Store) prepare(why purpose) error {
	var blank, current, rebuilding bool
	err := s.db.View(func(tx *bolt.Tx) error {
		if blank = isBlank(tx); blank {
			return nil
		}
		t, err := openTables(tx)
		if err == nil {
			current, rebuilding = t.current(s.classify), t.needsRebuild()
		}
		return err
	})
	switch {
	case err != nil || current:
		return err
	case blank:
		return s.db.Update(func(tx *bolt.Tx) error { return createTables(tx, s.classify.Fingerprint()) })
	case why == toRebuild:
		return nil
	case rebuilding:
		return s.rebuild(context.Background())
	}
	return s.reclassify(context.Background())
}

func checkFormat(meta *bolt.Bucket) error {
	if meta == nil {
		return fmt.Errorf("%s is not a recipeflow store", fileName)
	}
	found, err := strconv.Atoi(string(meta.Get(keyFormat)))
	if err != nil || found < 1 {
		return damaged("it has no format version")
	}
	if found > format {
		return fmt.Errorf("it has format %d and this recipeflow reads format %d; use a newer recipeflow", found, format)
	}
	return nil
}
