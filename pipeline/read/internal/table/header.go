// Package table reads recipes from CSV, TSV and xlsx, one to a row.
package table

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/unread"
)

// Columns names the column of a field, by its header or its number from 1.
type Columns map[cue.Field]string

// Emit receives a row's recipe and what it left unread, or why it has none, and reports whether to go on.
type Emit func(line int, r *graph.Recipe, left []unread.Finding, err error) bool

// headerSearch is how many rows may come before the header.
const headerSearch = 30

// ErrNoHeader is wrapped by the error for a table in which no row names the columns.
var ErrNoHeader = errors.New("no column of steps was recognised")

// errNoRows is the error for a table that is only a header.
var errNoRows = errors.New("no recipe found: the table has no rows below its header")

// header holds the indexes of each field's columns.
type header struct {
	columns map[cue.Field][]int
	cells   []string
	ownIDs  bool // the id column holds ids, whatever they look like
}

// findHeader returns the header among a table's first rows, and the index of the row after it.
func findHeader(rows [][]string, chosen Columns) (*header, int, error) {
	var nearest *header
	for i, row := range rows {
		h, err := readHeader(row, chosen)
		switch {
		case h.columns[cue.Steps] != nil && h.columns[cue.Name] != nil && h.byNumber(chosen) && h.unnamed():
			return h, i, err
		case h.columns[cue.Steps] != nil && h.columns[cue.Name] != nil:
			return h, i + 1, errors.Join(err, h.lacks(chosen))
		case nearest == nil || len(h.columns) > len(nearest.columns) || len(nearest.columns) == 0 && filled(nearest.cells) < 2:
			nearest = h
		}
	}
	if nearest == nil {
		return nil, 0, fmt.Errorf("%w: the table is empty", ErrNoHeader)
	}
	if err := nearest.lacks(chosen); err != nil {
		return nil, 0, err
	}
	if nearest.columns[cue.Steps] != nil {
		return nil, 0, fmt.Errorf("no column of names was recognised among %s; name it with --columns name=COLUMN", nearest.list())
	}
	return nil, 0, fmt.Errorf("%w among %s; name the columns with --columns name=COLUMN,ingredients=COLUMN,steps=COLUMN", ErrNoHeader, nearest.list())
}

func readHeader(row []string, chosen Columns) (*header, error) {
	h := &header{columns: map[cue.Field][]int{}, cells: row}
	var faults []error
	for _, field := range cue.Fields() {
		if name, ok := chosen[field]; ok {
			if index := columnIndex(row, name); index >= 0 {
				h.columns[field] = []int{index}
			}
			continue
		}
		found, ambiguous := recognise(row, field, chosen)
		if found != nil {
			h.columns[field] = found
		}
		if ambiguous {
			faults = append(faults, fmt.Errorf("both %s and %s may hold the %s; choose with --columns %s=COLUMN",
				record.Quote(row[found[0]]), record.Quote(row[found[1]]), field, field))
		}
	}
	if ids := h.columns[cue.ID]; ids != nil {
		h.ownIDs = chosen[cue.ID] != "" || cue.Key(row[ids[0]]) == "identifier"
	}
	return h, errors.Join(faults...)
}

// byNumber reports whether the columns were chosen by number, as they are in a table with no header.
func (h *header) byNumber(chosen Columns) bool {
	_, nameErr := strconv.Atoi(chosen[cue.Name])
	_, stepsErr := strconv.Atoi(chosen[cue.Steps])
	return nameErr == nil && stepsErr == nil
}

// unnamed reports whether the row holds steps where a header would hold their column's name.
func (h *header) unnamed() bool {
	cell := h.cells[h.columns[cue.Steps][0]]
	_, known := cue.MeaningOf(cell)
	return !known && (tidy.EndsSentence(cell) || len(cue.Words(cell)) > 3)
}

func (h *header) lacks(chosen Columns) error {
	for _, field := range cue.Fields() {
		if name, ok := chosen[field]; ok && h.columns[field] == nil {
			return fmt.Errorf("--columns names %s for the %s, but the columns are %s", record.Quote(name), field, h.list())
		}
	}
	return nil
}

func (h *header) list() string {
	const most = 20
	var names []string
	for _, cell := range h.cells[:min(len(h.cells), most)] {
		names = append(names, record.Quote(tidy.Line(cell)))
	}
	return strings.Join(names, ", ")
}

func filled(row []string) int {
	n := 0
	for _, cell := range row {
		if strings.TrimSpace(cell) != "" {
			n++
		}
	}
	return n
}
