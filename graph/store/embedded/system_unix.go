//go:build unix

package embedded

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
	"time"
)

// keepOwner lets a service go on opening a store that root has rebuilt.
func keepOwner(path string, original fs.FileInfo) error {
	owner, known := original.Sys().(*syscall.Stat_t)
	if !known {
		return nil
	}
	if err := os.Chown(path, int(owner.Uid), int(owner.Gid)); err != nil && int(owner.Uid) != os.Geteuid() {
		return err
	}
	return nil
}

// alone runs work under the lock that a writer takes, without reading the file.
func alone(path string, work func() error) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	for start := time.Now(); ; time.Sleep(lockWait / 20) {
		switch err := syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB); {
		case err == nil:
			return work()
		case !errors.Is(err, syscall.EWOULDBLOCK):
			return err
		case time.Since(start) > lockWait:
			return ErrLocked
		}
	}
}
