package output

import (
	"bufio"
	"cmp"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Buffered has write fill w through a buffer. What it wrote before an error is passed on too.
func Buffered(w io.Writer, write func(io.Writer) error) error {
	buffer := bufio.NewWriterSize(w, 64<<10)
	err := write(buffer)
	if flushErr := buffer.Flush(); err == nil {
		return flushErr
	}
	return err
}

// ToFile has write fill a file, with gzip if its name ends in .gz. The file
// appears only when it is whole, so a failure leaves the last backup as it was.
func ToFile(path string, write func(io.Writer) error) error {
	if strings.HasSuffix(path, ".gz") {
		plain := write
		write = func(w io.Writer) error {
			packed := gzip.NewWriter(w)
			if err := plain(packed); err != nil {
				return err
			}
			return packed.Close()
		}
	}
	if info, err := os.Lstat(path); err == nil && !info.Mode().IsRegular() {
		return writeThrough(path, write)
	}
	return Replace(path, 0o600, write)
}

// Replace has write fill a draft, which takes the file's place only if all goes well.
func Replace(path string, mode fs.FileMode, write func(io.Writer) error) error {
	draft, err := os.CreateTemp(filepath.Dir(path), "."+filepath.Base(path)+".*")
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, cmp.Or(errors.Unwrap(err), err))
	}
	defer os.Remove(draft.Name())
	_ = draft.Chmod(mode) // some file systems have no modes
	err = cmp.Or(Buffered(draft, write), draft.Sync(), draft.Close())
	if refusal, ok := errors.AsType[*fs.PathError](err); ok && refusal.Path == draft.Name() {
		return fmt.Errorf("cannot write %s: %w", path, refusal.Err)
	} else if err != nil {
		return err
	}
	return os.Rename(draft.Name(), path)
}

// writeThrough writes to a link, a pipe or a device, which a rename would replace.
func writeThrough(path string, write func(io.Writer) error) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	return errors.Join(Buffered(file, write), file.Close())
}
