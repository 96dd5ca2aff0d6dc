package table

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tap"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// Confidence says how much the start of a text looks like a table.
type Confidence int

// The degrees of confidence.
const (
	NotTable Confidence = iota
	Regular             // its rows have as many cells as a first row of short names
	Headed              // a row names columns of a recipe
)

// Sniff returns the likeliest delimiter of a text that starts with head.
func Sniff(head []byte, chosen Columns) (delimiter rune, confidence Confidence) {
	delimiter, most := ',', 0
	for _, candidate := range ",;\t|" {
		var rows [][]string
		for r := range csvRows(bytes.NewReader(head), candidate) {
			if filled(r.cells) > 0 {
				rows = append(rows, r.cells)
			}
			if len(rows) == headerSearch {
				break
			}
		}
		if score, c := judge(rows, chosen); score > most {
			delimiter, confidence, most = candidate, c, score
		}
	}
	return delimiter, confidence
}

func judge(rows [][]string, chosen Columns) (score int, confidence Confidence) {
	const perKnownColumn = 1000
	for i, row := range rows {
		h, _ := readHeader(row, chosen)
		named := h.columns[cue.Name] != nil && h.columns[cue.Steps] != nil
		followed := i+1 < len(rows) && len(rows[i+1]) >= len(row)-1 && len(rows[i+1]) > 1
		if n := len(h.columns); n > 1 && (named || followed) && n*perKnownColumn+len(row) > score {
			score, confidence = n*perKnownColumn+len(row), Headed
		}
	}
	if score > 0 || len(rows) == 0 {
		return score, confidence
	}
	isText := func(cell string) bool { return len(cue.Words(cell)) > 3 || tidy.EndsSentence(cell) }
	whole := rows[:max(len(rows)-1, min(len(rows), 2))] // The last may be cut short.
	if len(rows) > 1 && len(rows[0]) > 2 && !slices.ContainsFunc(rows[0], isText) &&
		!slices.ContainsFunc(whole, func(row []string) bool { return len(row) != len(rows[0]) }) {
		confidence = Regular
	}
	return len(rows[0]) + int(confidence)*perKnownColumn/2, confidence
}

// ReadCSV emits the recipes of a delimited text. Its error is about the whole table.
func ReadCSV(source io.Reader, delimiter rune, chosen Columns, emit Emit) error {
	rows := func(yield func(row) bool) {
		widest := 0 // of the header, once it has passed
		for r := range csvRows(source, delimiter) {
			if widest > 0 && r.err == nil && filled(r.cells[min(widest, len(r.cells)):]) > 0 {
				r.err = fmt.Errorf("the row has %d cells and the header %d; a cell that holds %q needs quotes", len(r.cells), widest, delimiter)
			}
			if widest == 0 {
				if h, _ := readHeader(r.cells, chosen); h.columns[cue.Name] != nil && h.columns[cue.Steps] != nil {
					widest = len(r.cells)
				}
			}
			if !yield(r) {
				return
			}
		}
	}
	return readRows(rows, chosen, emit)
}

func csvRows(source io.Reader, delimiter rune) iter.Seq[row] {
	return func(yield func(row) bool) {
		tapped := tap.New(source)
		reader := csv.NewReader(tapped)
		// Lazy quotes let 9" pans through; a quote that swallows rows is caught below.
		reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = delimiter, -1, true
		reader.TrimLeadingSpace = delimiter != '\t'
		for {
			cells, err := reader.Read()
			if errors.Is(err, io.EOF) {
				return
			}
			raw, line := tapped.Take(reader.InputOffset(), "\n")
			if err != nil {
				yield(row{line: line, err: err})
				return
			}
			if breaks := bytes.Count(bytes.TrimRight(raw, "\n"), []byte("\n")); unclosed(raw, delimiter, breaks, cells) {
				err = fmt.Errorf("a quote is not closed, which makes one row of lines %d to %d", line, line+breaks)
			}
			if !yield(row{line: line, cells: cells, err: err}) {
				return
			}
		}
	}
}

func unclosed(raw []byte, delimiter rune, breaks int, cells []string) bool {
	if last := cells[len(cells)-1]; breaks == 0 && !bytes.HasSuffix([]byte(last), []byte("\n")) {
		return false
	}
	strict := csv.NewReader(bytes.NewReader(raw))
	strict.Comma, strict.TrimLeadingSpace = delimiter, delimiter != '\t'
	_, err := strict.Read()
	return errors.Is(err, csv.ErrQuote)
}
