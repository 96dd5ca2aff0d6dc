// Package codec is the binary form of a recipe.
package codec

import (
	"encoding/binary"
	"errors"
	"math"
)

// ErrMalformed means that bytes are not what the encoder wrote.
var ErrMalformed = errors.New("malformed record")

// Writer appends values to itself.
type Writer []byte

// Int writes a number that is not negative.
func (w *Writer) Int(n int) { *w = binary.AppendUvarint(*w, uint64(n)) }

// Float writes all the bits of a number.
func (w *Writer) Float(f float64) { *w = binary.LittleEndian.AppendUint64(*w, math.Float64bits(f)) }

// Text writes a string.
func (w *Writer) Text(s string) {
	w.Int(len(s))
	*w = append(*w, s...)
}

// Texts writes a list of strings.
func (w *Writer) Texts(list []string) {
	w.Int(len(list))
	for _, s := range list {
		w.Text(s)
	}
}

// Reader reads what a [Writer] wrote. After a fault it returns zero values, so
// that a caller need only ask [Reader.Close] at the end.
type Reader struct {
	rest   string
	failed bool
}

// NewReader copies the data once; the strings that it returns share that copy.
func NewReader(data []byte) *Reader { return &Reader{rest: string(data)} }

func (r *Reader) fail() { r.rest, r.failed = "", true }

// Close returns an error unless the data were read exactly to their end.
func (r *Reader) Close() error {
	if r.failed || r.rest != "" {
		return ErrMalformed
	}
	return nil
}

func (r *Reader) take(n int) string {
	if n > len(r.rest) {
		r.fail()
		return ""
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

// Int reads a number.
func (r *Reader) Int() int {
	if r.rest != "" && r.rest[0] < 0x80 {
		return int(r.take(1)[0])
	}
	n, size := binary.Uvarint([]byte(r.rest[:min(len(r.rest), binary.MaxVarintLen64)]))
	if size <= 0 || n > math.MaxInt32 {
		r.fail()
		return 0
	}
	r.rest = r.rest[size:]
	return int(n)
}

// Float reads a number.
func (r *Reader) Float() float64 {
	var bits [8]byte
	copy(bits[:], r.take(len(bits)))
	return math.Float64frombits(binary.LittleEndian.Uint64(bits[:]))
}

// Text reads a string.
func (r *Reader) Text() string { return r.take(r.Int()) }

// Texts reads a list of strings.
func (r *Reader) Texts() []string {
	return readList(r, func(s *string) { *s = r.Text() })
}

// readList allocates for no more items than there are bytes left.
func readList[T any](r *Reader, read func(*T)) []T {
	n := r.Int()
	if n > len(r.rest) {
		r.fail()
	}
	if n == 0 || r.failed {
		return nil
	}
	list := make([]T, n)
	for i := range list {
		read(&list[i])
	}
	return list
}

func readChoice[T any](r *Reader, choices []T) (choice T) {
	if i := r.Int(); i < len(choices) {
		return choices[i]
	}
	r.fail()
	return choice
}
