package read

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io/fs"
	"path"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/unicode/norm"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
)

var errNoRecipe = errors.New("no recipe found")

// session is one pass over a path, a stream or an address.
type session struct {
	*Reader
	ctx     context.Context
	yield   func(Item) bool
	sent    int
	stopped bool
}

// source is a file that is being read, perhaps from within others.
type source struct {
	name     string // for messages
	base     string // the file's own name, without the extension of any compression
	identity string // what stays the same when the file is edited: its absolute path, or nothing
	address  string // if it was fetched
	declared encoding.Encoding
	found    bool // it was not asked for by name, but found in a folder or an archive
	depth    int  // how many archives it lies in
	budget   *budget
}

func (src *source) place(line int) Place { return Place{File: src.name, Line: line} }

func (src *source) extension() string {
	return strings.ToLower(strings.TrimPrefix(path.Ext(src.base), "."))
}

// title is the name of a recipe that gives itself none.
func (src *source) title() string {
	name := src.base
	if extensions[src.extension()] != "" { // but not the end of "Pancakes v1.2"
		name = strings.TrimSuffix(name, path.Ext(name))
	}
	return norm.NFC.String(strings.ToValidUTF8(name, "?"))
}

func (s *session) done() bool { return s.stopped || s.ctx.Err() != nil }

// send passes an item on, and reports whether to go on.
func (s *session) send(item Item) bool {
	if !s.done() {
		s.sent++
		s.stopped = !s.yield(item)
	}
	return !s.done()
}

func (s *session) fail(place Place, err error) bool {
	var pathErr *fs.PathError
	if errors.As(err, &pathErr) {
		err = pathErr.Err // The place names the file already.
	}
	return s.send(Item{Place: place, Err: err})
}

func (s *session) note(place Place, message string) {
	if s.options.Note != nil {
		s.options.Note(place, message)
	}
}

// recipe sends a recipe that is alone in its file, or one of many.
func (s *session) recipe(src *source, line int, r *graph.Recipe, alone bool) bool {
	r.Language = cmp.Or(r.Language, s.options.Language)
	if alone {
		r.URL = cmp.Or(r.URL, src.address)
	}
	r.Origin = origin(src, r, alone)
	return s.send(Item{Place: src.place(line), Recipe: r})
}

// origin returns the key under which an edited recipe finds its older self. It
// is a hash, so that a store and its exports do not give away anyone's paths.
func origin(src *source, r *graph.Recipe, alone bool) string {
	var key string
	switch {
	case r.ID != "":
		return ""
	case r.URL != "":
		key = "address " + r.URL
	case r.Origin != "":
		key = r.Origin
	case src.identity == "":
		return ""
	case alone:
		key = "file " + src.identity
	default:
		key = "file " + src.identity + "\x00" + cue.Key(r.Name)
	}
	sum := sha256.Sum256([]byte(key))
	return hex.EncodeToString(sum[:12])
}
