package embedded

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"time"

	bolt "go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"
)

const (
	fileName = "recipes.db"
	// A store is made under a name that starts so, and gets its own only when it is whole.
	draftPrefix = fileName + ".draft-"
	// lockWait outlasts another process's search, but not a server or an import.
	lockWait = time.Second
)

// openFile opens and locks a file that is there.
func openFile(path string, readOnly bool) (*bolt.DB, error) {
	var opened fs.FileInfo
	db, err := bolt.Open(path, 0o600, &bolt.Options{
		Timeout: lockWait, ReadOnly: readOnly, FreelistType: bolt.FreelistMapType,
		OpenFile: func(path string, flag int, mode fs.FileMode) (*os.File, error) {
			file, err := os.OpenFile(path, flag&^os.O_CREATE, mode)
			if err == nil {
				opened, _ = file.Stat()
			}
			return file, err
		},
	})
	switch _, fromSystem := errors.AsType[syscall.Errno](err); {
	case fromSystem:
		return nil, err
	case errors.Is(err, bolterrors.ErrTimeout):
		return nil, ErrLocked
	case err != nil:
		return nil, damaged("%s does not begin as a store does (%v)", fileName, err)
	}
	// A rebuild may have put another file in its place while this process waited for the lock.
	if now, err := os.Stat(path); err == nil && opened != nil && !os.SameFile(opened, now) {
		db.Close()
		return openFile(path, readOnly)
	}
	return db, nil
}

// newDraft makes an empty store beside the one at path. The caller removes it.
func newDraft(path, fingerprint string) (*bolt.DB, error) {
	file, err := os.CreateTemp(filepath.Dir(path), draftPrefix)
	if err != nil {
		return nil, err
	}
	file.Close()
	db, err := openFile(file.Name(), false)
	if err == nil {
		if err = db.Update(func(tx *bolt.Tx) error { return createTables(tx, fingerprint) }); err == nil {
			return db, nil
		}
		db.Close()
	}
	os.Remove(file.Name())
	return nil, writeFault(err)
}

// create makes the store unless it is there. Neither a kill nor a full disk leaves half of one.
func create(path, fingerprint string) error {
	if _, err := os.Lstat(path); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	db, err := newDraft(path, fingerprint)
	if err == nil {
		draft := db.Path()
		defer os.Remove(draft)
		if err = db.Close(); err == nil {
			err = giveName(draft, path)
		}
	}
	if _, missing := os.Stat(path); missing != nil {
		return err
	}
	syncFolder(path) // The store may be another process's, which serves as well.
	return nil
}

// giveName gives a file a second name that must be free, or moves it there on a file system without links.
func giveName(file, name string) error {
	err := os.Link(file, name)
	if _, missing := os.Lstat(name); err != nil && errors.Is(missing, fs.ErrNotExist) {
		return os.Rename(file, name)
	}
	return err
}

// syncFolder makes a file's name outlast a power cut, on the systems that can.
func syncFolder(path string) {
	if folder, err := os.Open(filepath.Dir(path)); err == nil {
		_ = folder.Sync()
		folder.Close()
	}
}

// removeDrafts clears away what killed processes have left beside a store.
func removeDrafts(path string) {
	entries, _ := os.ReadDir(filepath.Dir(path))
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), draftPrefix) {
			os.Remove(filepath.Join(filepath.Dir(path), entry.Name()))
		}
	}
}
