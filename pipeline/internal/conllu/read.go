package conllu

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

const maxLineBytes = 1 << 20

// row is the line of one word.
type row struct {
	line  int
	cells []string
}

func (r row) errorf(format string, args ...any) error {
	return fmt.Errorf("line %d: %s", r.line, fmt.Sprintf(format, args...))
}

// Read returns the documents of a file with their arcs as labelled, which need
// not form a valid flow graph. Steps are the words joined with usual spacing.
func Read(in io.Reader) ([]*doc.Document, error) {
	var (
		documents []*doc.Document
		id        string
		rows      []row
	)
	endBlock := func() error {
		if len(rows) == 0 && id == "" {
			return nil
		}
		d, err := build(id, rows)
		documents, id, rows = append(documents, d), "", nil
		return err
	}
	lines := bufio.NewScanner(transform.NewReader(in, unicode.BOMOverride(transform.Nop)))
	lines.Buffer(nil, maxLineBytes)
	number := 0
	for lines.Scan() {
		number++
		var err error
		switch line := strings.TrimSpace(lines.Text()); {
		case !utf8.ValidString(line):
			err = row{line: number}.errorf("the text is not UTF-8")
		case strings.Contains(line, "\r"):
			err = row{line: number}.errorf("a carriage return stands alone; lines must end in LF or CRLF")
		case line == "":
			err = endBlock()
		case line[0] == '#':
			if key, value, _ := strings.Cut(line[1:], "="); strings.TrimSpace(key) == "id" {
				id = strings.TrimSpace(value)
			}
		default:
			rows = append(rows, row{number, strings.Split(line, "\t")})
			err = rows[len(rows)-1].check(len(rows))
		}
		if err != nil {
			return nil, err
		}
	}
	if err := lines.Err(); errors.Is(err, bufio.ErrTooLong) {
		return nil, fmt.Errorf("line %d: longer than %d bytes", number+1, maxLineBytes)
	} else if err != nil {
		return nil, fmt.Errorf("line %d: %w", number+1, err)
	}
	if err := endBlock(); err != nil {
		return nil, err
	}
	return documents, nil
}

func (r row) check(position int) error {
	switch {
	case len(r.cells) != columns:
		return r.errorf("CoNLL-U has %d columns separated by tabs, and this line has %d", columns, len(r.cells))
	case r.cells[columnNumber] != strconv.Itoa(position):
		return r.errorf("word %d of the recipe has the number %.20q; words count from 1, and a blank line ends a recipe",
			position, r.cells[columnNumber])
	case strings.TrimSpace(r.cells[columnWord]) == "":
		return r.errorf("the word is empty")
	}
	return nil
}
