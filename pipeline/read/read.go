// Package read finds the recipes in files, folders, archives and web pages.
// It works out each format from the content, and streams the recipes unparsed.
//
//	reader, err := read.New(read.Options{})
//	...
//	for item := range reader.Path(ctx, "recipes") {
//		if item.Err != nil {
//			log.Printf("%s: %v", item.Place, item.Err)
//			continue
//		}
//		...
//	}
package read

import (
	"context"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/language"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/internal/charset"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/table"
)

// Item is a recipe, or the reason why a place gave none. Exactly one of
// Recipe, CoNLLU and Err is set.
type Item struct {
	Place Place
	// Recipe has only its text, unless it comes from an export: then it has its graph and ParsedBy too.
	Recipe *graph.Recipe
	// CoNLLU is one labelled flow graph, for the parser's ReadCoNLLU or RelinkCoNLLU.
	CoNLLU []byte
	Err    error

	// FormerOrigins are other origins under which an earlier import may have stored the recipe.
	FormerOrigins []string
	// Exported is set if the recipe comes from an export whose file has another name each time.
	Exported bool
}

// Place is where an item lies.
type Place struct {
	File string // a file within an archive follows the archive's name and a slash
	Line int    // or row, from 1; 0 for a whole file
}

// String is the file, with the line if there is one.
func (p Place) String() string {
	if p.Line == 0 {
		return p.File
	}
	return fmt.Sprintf("%s:%d", p.File, p.Line)
}

// Options settles what a file leaves open. The zero value works everything out.
type Options struct {
	// Format is one of [Formats], for every text that is read.
	Format string
	// Encoding is that of every text without a byte-order mark, such as "windows-1250".
	Encoding string
	// Language is the BCP 47 tag of the recipes that declare none.
	Language string
	// Columns maps id, name, ingredients, steps, url, tags or language to a
	// table's column, by its header or its number from 1.
	Columns map[string]string
	// Verbatim keeps the steps of plain JSON, a list of strings with no @type, exactly
	// as they are: with their tags, entities, numbers and decomposed accents.
	Verbatim bool
	// Strict gives an error in place of a recipe that Note would be warned about.
	Strict bool
	// Note, if set, is told of guesses and of files that were passed over, and is
	// warned of what looks like part of a recipe but was not read.
	Note func(Place, string)
	// Progress, if set, is told each time how many more bytes were read; see [Size].
	Progress func(bytes int64)
}

// Reader reads recipes. It is safe for concurrent use if its options' functions are.
type Reader struct {
	options  Options
	encoding encoding.Encoding
	columns  table.Columns
}

// New returns a reader, or an error for an option that means nothing.
func New(options Options) (*Reader, error) {
	r := &Reader{options: options, columns: table.Columns{}}
	if options.Format != "" && !slices.Contains(Formats(), options.Format) {
		return nil, fmt.Errorf("unknown input format %q; the formats are %s", options.Format, strings.Join(Formats(), ", "))
	}
	if options.Encoding != "" {
		var err error
		if r.encoding, err = charset.Lookup(options.Encoding); err != nil {
			return nil, err
		}
	}
	if _, err := language.Parse(options.Language); options.Language != "" && err != nil {
		return nil, fmt.Errorf("%q is not a language tag such as en", options.Language)
	}
	for name, column := range options.Columns {
		meaning, known := cue.MeaningOf(name)
		if !known {
			return nil, fmt.Errorf("a column cannot hold %q; the fields are id, name, ingredients, steps, url, tags and language", name)
		}
		r.columns[meaning.Field] = strings.TrimSpace(column)
	}
	return r, nil
}

// Path returns the items of a file, or of every file under a folder in the order of their names.
func (r *Reader) Path(ctx context.Context, path string) iter.Seq[Item] {
	return r.items(ctx, path, func(s *session) { s.path(path) })
}

// Stream returns the items of a stream. The name serves in places, and its extension as a hint.
func (r *Reader) Stream(ctx context.Context, name string, stream io.Reader) iter.Seq[Item] {
	return r.items(ctx, name, func(s *session) { s.top(source{name: name, base: name}, stream, 0) })
}

// Address fetches an http or https address, within limits on time and size, and returns its items.
// It connects to whatever the address names, so do not pass it a stranger's.
func (r *Reader) Address(ctx context.Context, address string) iter.Seq[Item] {
	return r.items(ctx, address, func(s *session) { s.fetch(address) })
}

func (r *Reader) items(ctx context.Context, name string, run func(*session)) iter.Seq[Item] {
	return func(yield func(Item) bool) {
		s := &session{Reader: r, ctx: ctx, yield: yield}
		if run(s); s.sent == 0 {
			s.fail(Place{File: name}, errNoRecipe)
		}
	}
}
