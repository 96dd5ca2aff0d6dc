// Package tap lets the user of a streaming decoder see the text and line of
// each record, and bounds how much one record can make the decoder buffer.
package tap

import (
	"bytes"
	"fmt"
	"io"
)

// MaxRecord is the most bytes of one line, row or JSON value. It leaves room for an embedded photo.
const MaxRecord = 32 << 20

// ErrTooLong is the error past [MaxRecord].
var ErrTooLong = fmt.Errorf("one record is longer than the limit of %d MB", MaxRecord>>20)

// Reader remembers what was read through it until that is taken.
type Reader struct {
	source  io.Reader
	pending []byte
	offset  int64
	lines   int
}

// New taps a source.
func New(source io.Reader) *Reader { return &Reader{source: source} }

func (r *Reader) Read(p []byte) (int, error) {
	if len(r.pending) > MaxRecord {
		return 0, ErrTooLong
	}
	n, err := r.source.Read(p)
	r.pending = append(r.pending, p[:n]...)
	return n, err
}

// Take returns the text up to an offset in the source, without the leading
// characters in skip, and the number of the line on which it starts.
func (r *Reader) Take(offset int64, skip string) (text []byte, line int) {
	n := min(max(offset-r.offset, 0), int64(len(r.pending)))
	taken := r.pending[:n]
	r.pending, r.offset = r.pending[n:], r.offset+n
	text = bytes.TrimLeft(taken, skip)
	r.lines += bytes.Count(taken, []byte{'\n'})
	return text, r.lines - bytes.Count(text, []byte{'\n'}) + 1
}
