package read

import (
	"fmt"
	"io"
)

// Limits on what one file may unpack to. Recipes pack about four to one, and bombs a thousand.
const (
	freeUnpacking  = 128 << 20
	maxExpansion   = 200
	maxArchiveNest = 4
	maxArchiveSize = 4 << 30 // of a zip that has to be copied before it can be read
)

var (
	errUnpacksTooFar = fmt.Errorf("it unpacks to more than the limit of %d MB plus %d times its own size", freeUnpacking>>20, maxExpansion)
	errNestedTooDeep = fmt.Errorf("archives lie in each other deeper than the limit of %d", maxArchiveNest)
)

// budget is shared by everything that is unpacked from one file.
type budget struct {
	size     int64 // of the file, if it is known
	read     int64
	unpacked int64
}

func (b *budget) left() int64 { return freeUnpacking + maxExpansion*max(b.size, b.read) - b.unpacked }

// unpacking charges what is read through it to a budget.
type unpacking struct {
	io.Reader
	budget *budget
}

func (u unpacking) Read(p []byte) (int, error) {
	if u.budget.left() < 0 {
		return 0, errUnpacksTooFar
	}
	n, err := u.Reader.Read(p)
	u.budget.unpacked += int64(n)
	return n, err
}

// metered reports what is read of a file, in order or not.
type metered struct {
	file   io.Reader
	report func(n int)
}

func (m metered) Read(p []byte) (int, error) {
	n, err := m.file.Read(p)
	m.report(n)
	return n, err
}

// ReadAt may be called only if the file has it.
func (m metered) ReadAt(p []byte, offset int64) (int, error) {
	n, err := m.file.(io.ReaderAt).ReadAt(p, offset)
	m.report(n)
	return n, err
}
