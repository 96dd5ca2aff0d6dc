package embedded

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	bolt "go.etcd.io/bbolt"

	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Rebuild copies the recipes of the store in a folder to a new file with a new
// index, which takes the old file's place once it is whole. That mends any
// damage outside the recipes' own records, and gives free space back.
//
// Recipes that cannot be read are left out. The old file is then kept under
// another name, and the error, which wraps [store.ErrDamaged], says so.
func Rebuild(ctx context.Context, dir string, taxonomy *kinds.Taxonomy) error {
	path := filepath.Join(dir, fileName)
	old := &Store{classify: rules.NewClassifier(taxonomy), levels: segmentSizes}
	var lost losses
	err := guard(func() (err error) {
		if path, err = old.holdForCopy(path); err != nil {
			return err
		}
		lost, err = old.replaceByCopy(ctx, path)
		return err
	})
	if old.db != nil {
		old.db.Close()
	}
	switch {
	case err != nil:
		return unavailable(dir, err)
	case lost.count > 0:
		return fmt.Errorf("%w: %s", store.ErrDamaged, lost)
	}
	return nil
}

// holdForCopy opens the file read-only, which keeps writers out and trusts
// less of the file than writing does. It returns the path behind any link.
func (s *Store) holdForCopy(path string) (string, error) {
	if err := create(path, s.classify.Fingerprint()); err != nil {
		return "", err
	}
	path, err := filepath.EvalSymlinks(path)
	if err != nil {
		return "", err
	}
	// A reader would go on with the old file, so the work does not even begin beside one.
	if err := alone(path, func() error { return nil }); err != nil {
		return "", err
	}
	if _, err = s.inspect(path); s.db == nil {
		return "", err
	}
	if err := s.db.View(checkFormat); !errors.Is(err, errOlderFormat) {
		return path, err
	}
	s.db.Close()
	return path, s.open(path, toRead)
}

func (s *Store) replaceByCopy(ctx context.Context, path string) (lost losses, err error) {
	original, err := os.Stat(path)
	if err != nil {
		return lost, err
	}
	// This also makes another rebuild that is under way fail, before it can replace the file.
	removeDrafts(path)
	fresh := &Store{classify: s.classify, levels: s.levels}
	if fresh.db, err = newDraft(path, s.classify.Fingerprint()); err != nil {
		return lost, err
	}
	draft := fresh.db.Path()
	defer os.Remove(draft)
	defer fresh.db.Close()
	if err := s.db.View(func(tx *bolt.Tx) error { return salvage(ctx, tx, fresh, &lost) }); err != nil {
		return lost, err
	}
	if err := errors.Join(fresh.db.Close(), os.Chmod(draft, original.Mode()), keepOwner(draft, original)); err != nil {
		return lost, err
	}
	s.db.Close()
	err = alone(path, func() error { return giveWay(path, original, draft, &lost) })
	return lost, err
}

// giveWay puts the draft in the place of the store's file, unless a writer has come between.
func giveWay(path string, original fs.FileInfo, draft string, lost *losses) error {
	if now, err := os.Stat(path); err != nil || !os.SameFile(original, now) || !now.ModTime().Equal(original.ModTime()) {
		return ErrLocked
	}
	if lost.count > 0 {
		lost.keptIn = path + ".damaged-" + time.Now().UTC().Format("20060102T150405.000")
		if err := giveName(path, lost.keptIn); err != nil {
			return err
		}
	}
	defer syncFolder(path)
	return os.Rename(draft, path)
}
