package read

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"io"
	"regexp"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/internal/charset"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/columnar"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/table"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/unread"
)

const sniffLength = 64 << 10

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
	format := cmp.Or(s.options.Format, sniff(head, src.extension(), s.columns))
	if format == formatText && columnar.Recognise(string(head)) {
		format = formatColumns
	}
	switch format {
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
	return func(line int, r *graph.Recipe, left []unread.Finding, err error) bool {
		if err != nil {
			return s.fail(src.place(line), err)
		}
		return s.recipe(src, found{Recipe: r, line: line, warnings: warningsAt(line, left)})
	}
}
