package read

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/charset"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cooklang"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/markdown"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/outline"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/table"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/webpage"
)

const (
	sniffLength = 64 << 10
	maxPage     = 32 << 20 // a page with its pictures inside
	maxDocument = 4 << 20  // Markdown, plain text, YAML or Cooklang
)

// fenced matches a text that was copied with the code fence around it.
var fenced = regexp.MustCompile("(?s)^```\\w*(\n.*\n)```\\s*$")

// text reads a file that is no archive.
func (s *session) text(src *source, content io.Reader) error {
	guess := ""
	hints := charset.Hints{Forced: s.encoding, Declared: src.declared, Guessed: func(name string) { guess = name }}
	decoded := bufio.NewReaderSize(&stickyError{Reader: charset.NewReader(&stickyError{Reader: content}, hints)}, sniffLength)
	head, err := decoded.Peek(sniffLength)
	claimed := extensions[src.extension()] != ""
	switch {
	case isBinary(head) && !claimed:
		return notRecipes{error: errors.New("it is not text"), quietly: true}
	case isBinary(head):
		return errors.New("it is not text")
	case errors.Is(err, charset.ErrUnknown) && !claimed:
		return notRecipes{error: err}
	case errors.Is(err, charset.ErrUnknown), len(head) == 0 && !errors.Is(err, io.EOF):
		return err
	case len(bytes.TrimSpace(head)) == 0 && err != nil:
		return notRecipes{error: errors.New("it is empty")}
	}
	if match := fenced.FindSubmatch(head); errors.Is(err, io.EOF) && match != nil && !bytes.Contains(match[1], []byte("\n```")) {
		head = match[1]
		decoded = bufio.NewReader(bytes.NewReader(head))
	}
	switch format := cmp.Or(s.options.Format, sniff(head, src.extension(), s.columns)); format {
	case formatJSONLines:
		s.jsonLines(src, decoded)
		err = nil // Each fault was reported with its line.
	case formatJSON:
		err = s.json(src, decoded)
	case formatCoNLLU:
		err = s.conllu(src, decoded)
	case formatCSV:
		delimiter, _ := table.Sniff(head, s.columns)
		err = table.ReadCSV(decoded, delimiter, s.columns, s.rows(src))
	default:
		if err = s.document(src, decoded, format); err != nil && !claimed && !errors.Is(err, errUnpacksTooFar) {
			err = notRecipes{error: err}
		}
	}
	if guess != "" && err == nil {
		s.note(src.place(0), "read as "+guess+"; if that is wrong, name the encoding with --encoding")
	}
	return err
}

// stickyError repeats an error, which a bufio.Reader's Peek would otherwise use up.
type stickyError struct {
	io.Reader
	err error
}

func (s *stickyError) Read(p []byte) (n int, err error) {
	if s.err == nil {
		n, s.err = s.Reader.Read(p)
	}
	return n, s.err
}

// isBinary allows the odd control character that a text picks up.
func isBinary(head []byte) bool {
	head = head[:min(len(head), 1024)]
	controls := 0
	for _, b := range head {
		if b < '\t' || b > '\r' && b < ' ' {
			controls++
		}
	}
	return controls*25 > len(head)
}

func (s *session) rows(src *source) table.Emit {
	return func(line int, r *graph.Recipe, err error) bool {
		if err != nil {
			return s.fail(src.place(line), err)
		}
		return s.recipe(src, line, r, false)
	}
}

// document reads a format that has to be read whole.
func (s *session) document(src *source, content io.Reader, format string) error {
	limit := maxDocument
	if format == formatHTML {
		limit = maxPage
	}
	data, err := io.ReadAll(io.LimitReader(content, int64(limit)+1))
	if err != nil {
		return err
	}
	if len(data) > limit {
		return fmt.Errorf("it is larger than the limit of %d MB for %s", limit>>20, format)
	}
	damaged := !utf8.Valid(data)
	if damaged && format != formatHTML { // A page's damage is usually outside its recipe.
		return fmt.Errorf("line %d: %w", firstDamagedLine(data), record.ErrNotUTF8)
	}
	if format == formatYAML {
		value, err := markdown.YAML(string(data))
		if err != nil {
			return err
		}
		return s.value(src, 0, value, true)
	}
	recipes, err := recipesIn(norm.NFC.Bytes(data), format)
	for _, r := range recipes {
		r.Name = cmp.Or(r.Name, src.title())
		if damaged && strings.ContainsRune(fmt.Sprint(r.Name, r.Ingredients, r.Steps), utf8.RuneError) {
			s.note(src.place(0), "some of the recipe is not valid UTF-8, and is kept as \uFFFD; if the page has another encoding, name it with --encoding")
		}
		s.recipe(src, 0, r, len(recipes) == 1)
	}
	return err
}

func recipesIn(data []byte, format string) (recipes []*graph.Recipe, err error) {
	switch format {
	case formatHTML:
		if recipes, err = webpage.Read(data); err == nil && len(recipes) == 0 {
			err = fmt.Errorf("%w: the page has no steps in JSON-LD, in microdata or under a heading", errNoRecipe)
		}
		return recipes, err
	case formatCooklang:
		return []*graph.Recipe{cooklang.Read(string(data))}, nil
	case formatMarkdown:
		return markdown.Read(string(data))
	}
	return outline.Documents(outline.FromText(string(data)), &graph.Recipe{})
}

func firstDamagedLine(data []byte) int {
	number := 1
	for line := range strings.Lines(string(data)) {
		if !utf8.ValidString(line) {
			break
		}
		number++
	}
	return number
}
