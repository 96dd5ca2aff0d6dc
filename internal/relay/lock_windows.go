package relay

import (
	"errors"
	"os"

	"golang.org/x/sys/windows"
)

// lock holds a file until it is closed.
func lock(file *os.File) error { return lockFarByte(file, windows.LOCKFILE_EXCLUSIVE_LOCK) }

// isLocked reports whether someone holds a file, which the caller then closes.
func isLocked(file *os.File) bool {
	return errors.Is(lockFarByte(file, windows.LOCKFILE_FAIL_IMMEDIATELY), windows.ERROR_LOCK_VIOLATION)
}

// lockFarByte locks past the file's end, since Windows lets no one else read what is locked.
func lockFarByte(file *os.File, flags uint32) error {
	return windows.LockFileEx(windows.Handle(file.Fd()), flags, 0, 1, 0, &windows.Overlapped{OffsetHigh: 1})
}
