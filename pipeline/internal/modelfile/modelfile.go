// Package modelfile is the container that every kind of model is stored in:
//
//	magic, format version (2 bytes), SHA-256 of the rest (32 bytes),
//	kind, then for each section in order of name: name, content
//
// Each of the last three is preceded by its length in 4 bytes, little-endian.
package modelfile

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
)

const (
	magic         = "recipeflow model\n"
	formatVersion = 1
	checksumAt    = len(magic) + 2
	bodyAt        = checksumAt + sha256.Size
)

// ErrDamaged is wrapped by errors about a file that was cut short or altered.
var ErrDamaged = errors.New("the model file is damaged")

// File is a model's content.
type File struct {
	// Kind names the code that can run the model. It must change whenever that
	// code would read old sections differently.
	Kind     string
	Sections map[string][]byte
	// Version is the kind and the start of the checksum. Decode sets it.
	Version string
}

// Encode returns the bytes of the file, which depend on its content alone.
func (f *File) Encode() []byte {
	data := binary.LittleEndian.AppendUint16([]byte(magic), formatVersion)
	data = append(data, make([]byte, sha256.Size)...)
	data = appendField(data, []byte(f.Kind))
	for _, name := range slices.Sorted(maps.Keys(f.Sections)) {
		data = appendField(appendField(data, []byte(name)), f.Sections[name])
	}
	sum := sha256.Sum256(data[bodyAt:])
	copy(data[checksumAt:], sum[:])
	return data
}

func appendField(data, field []byte) []byte {
	return append(binary.LittleEndian.AppendUint32(data, uint32(len(field))), field...)
}

// Decode checks a file and returns its sections, which share data's memory.
func Decode(data []byte) (*File, error) {
	if !bytes.HasPrefix(data, []byte(magic)) {
		return nil, errors.New("not a recipeflow model file")
	}
	if len(data) < bodyAt {
		return nil, fmt.Errorf("%w: it ends within its header", ErrDamaged)
	}
	if version := binary.LittleEndian.Uint16(data[len(magic):]); version != formatVersion {
		return nil, fmt.Errorf("the model file has format %d, and this recipeflow reads format %d", version, formatVersion)
	}
	sum := sha256.Sum256(data[bodyAt:])
	if !bytes.Equal(sum[:], data[checksumAt:bodyAt]) {
		return nil, fmt.Errorf("%w: its checksum does not match", ErrDamaged)
	}
	var fields [][]byte
	for rest := data[bodyAt:]; len(rest) > 0; {
		if len(rest) < 4 || uint64(binary.LittleEndian.Uint32(rest)) > uint64(len(rest)-4) {
			return nil, fmt.Errorf("%w: it ends within a section", ErrDamaged)
		}
		end := 4 + int(binary.LittleEndian.Uint32(rest))
		fields, rest = append(fields, rest[4:end:end]), rest[end:]
	}
	if len(fields)%2 == 0 {
		return nil, fmt.Errorf("%w: a section is incomplete", ErrDamaged)
	}
	f := &File{Kind: string(fields[0]), Sections: map[string][]byte{}, Version: fmt.Sprintf("%s-%x", fields[0], sum[:4])}
	for i := 1; i < len(fields); i += 2 {
		f.Sections[string(fields[i])] = fields[i+1]
	}
	return f, nil
}

// Checksum returns the start of the checksum that a file states, without reading the rest.
func Checksum(data []byte) string {
	return fmt.Sprintf("%x", data[min(checksumAt, len(data)):min(checksumAt+4, len(data))])
}

// PutJSON stores a value as a section.
func (f *File) PutJSON(name string, value any) (err error) {
	f.Sections[name], err = json.Marshal(value)
	return err
}

// JSON reads a section that PutJSON stored.
func (f *File) JSON(name string, value any) error {
	if err := json.Unmarshal(f.Sections[name], value); err != nil {
		return fmt.Errorf("%w: section %q: %w", ErrDamaged, name, err)
	}
	return nil
}
