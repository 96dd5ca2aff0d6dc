package collection

import (
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"encoding/binary"
	"encoding/json"
	"hash/crc32"

	"github.com/recipeflow/recipeflow/graph/store"
)

// cursors writes and reads the cursors of one search, whose digest it is. A
// cursor holds a position, not an offset, so writes between pages neither skip
// nor repeat a hit. Its bytes are a version, the digest, the cost, the id and a checksum.
type cursors [8]byte

const (
	cursorVersion = 1
	costOffset    = 1 + len(cursors{})
	idOffset      = costOffset + 8
)

var (
	errBadCursor     = &Fault{Code: BadCursor, Argument: "after", Message: "is not a cursor; pass the endCursor of a page unchanged"}
	errForeignCursor = &Fault{Code: BadCursor, Argument: "after", Message: "is a cursor of another search or filter; start again without it"}
)

func cursorsFor(query store.Query) (cursors, error) {
	text, err := json.Marshal([]any{query.Pattern, query.Filter, query.Preferences})
	digest := sha256.Sum256(text)
	return cursors(digest[:]), err
}

func (c cursors) write(position store.Position) string {
	data := append([]byte{cursorVersion}, c[:]...)
	data = binary.BigEndian.AppendUint64(data, uint64(position.Cost))
	data = append(data, position.ID...)
	return base64.RawURLEncoding.EncodeToString(binary.BigEndian.AppendUint32(data, crc32.ChecksumIEEE(data)))
}

// read returns nil for the empty cursor, which is how a form or a dashboard asks for the first page.
func (c cursors) read(cursor string) (*store.Position, error) {
	if cursor == "" {
		return nil, nil
	}
	data, err := base64.RawURLEncoding.Strict().DecodeString(cursor)
	end := len(data) - crc32.Size
	if err != nil || end < idOffset || data[0] != cursorVersion || binary.BigEndian.Uint32(data[end:]) != crc32.ChecksumIEEE(data[:end]) {
		return nil, errBadCursor
	}
	if !bytes.Equal(data[1:costOffset], c[:]) {
		return nil, errForeignCursor
	}
	return &store.Position{Cost: int(binary.BigEndian.Uint64(data[costOffset:])), ID: string(data[idOffset:end])}, nil
}
