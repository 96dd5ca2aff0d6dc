package read

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/unicode/norm"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/unread"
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

// found is a recipe, and how it stands in its file.
type found struct {
	*graph.Recipe
	line     int
	alone    bool
	inText   bool // it is from a page or a text, whose recipes a reader has to tell apart
	warnings []warning
}

// warning tells of something that looks like part of a recipe, and was not read.
type warning struct {
	line    int
	message string
}

// warningsAt puts the findings about a record at its line.
func warningsAt(line int, findings []unread.Finding) (warnings []warning) {
	for _, finding := range findings {
		warnings = append(warnings, warning{line, finding.Message})
	}
	return warnings
}

// mostWarnings is how many one recipe gets.
const mostWarnings = 5

func (s *session) recipe(src *source, f found) bool {
	warnings := f.warnings[:min(len(f.warnings), mostWarnings)]
	if s.options.Strict && len(warnings) > 0 {
		for _, w := range warnings[1:] {
			s.note(src.place(w.line), "warning: "+w.message)
		}
		return s.fail(src.place(warnings[0].line), fmt.Errorf("skipped %s: %s", record.Quote(f.Name), warnings[0].message))
	}
	for _, w := range warnings {
		s.note(src.place(w.line), "warning: "+w.message)
	}
	f.Language = cmp.Or(f.Language, s.options.Language)
	if f.alone {
		f.URL = cmp.Or(f.URL, src.address)
	}
	item := Item{Place: src.place(f.line), Recipe: f.Recipe}
	identify(&item, src, f)
	return s.send(item)
}
