package table

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/unread"
)

// row is a row of a table, or why it could not be read.
type row struct {
	line  int
	cells []string
	// unformatted are a workbook's cells as they are stored, not as they are shown.
	unformatted []string
	err         error
}

// readRows finds the header and emits each row below it. Its error is about the whole table.
func readRows(rows iter.Seq[row], chosen Columns, emit Emit) error {
	next, stop := iter.Pull(rows)
	defer stop()
	var first []row
	var cells [][]string
	for len(first) < headerSearch {
		r, ok := next()
		if !ok {
			break
		}
		if filled(r.cells) > 0 || r.err != nil {
			first, cells = append(first, r), append(cells, r.cells)
		}
	}
	h, start, err := findHeader(cells, chosen)
	if err != nil {
		if last := len(first) - 1; last >= 0 && first[last].err != nil && first[last].cells == nil {
			return first[last].err
		}
		return err
	}
	if start == len(first) && len(first) < headerSearch {
		return errNoRows
	}
	for _, r := range first[start:] {
		if !h.emit(r, emit) {
			return nil
		}
	}
	for {
		if r, ok := next(); !ok || !h.emit(r, emit) {
			return nil
		}
	}
}

func (h *header) emit(r row, emit Emit) bool {
	switch {
	case r.err != nil:
		return emit(r.line, nil, nil, r.err)
	case filled(r.cells) == 0, slices.Equal(r.cells, h.cells) && !h.unnamed():
		return true
	case slices.ContainsFunc(r.cells, func(cell string) bool { return !utf8.ValidString(cell) }):
		return emit(r.line, nil, nil, record.ErrNotUTF8)
	}
	recipe, err := h.recipe(&r)
	if err == nil {
		if err = record.Complete(recipe); recipe.Name == "" {
			err = fmt.Errorf("%w; each row must hold a whole recipe", err)
		}
	}
	if err != nil {
		return emit(r.line, nil, nil, err)
	}
	return emit(r.line, recipe, unread.InRecord(h.otherCells(&r), "column", recipe), nil)
}

// otherCells returns the cells of the columns that hold no field, by their headers or else their numbers.
func (h *header) otherCells(r *row) record.Object {
	cells, taken := record.Object{}, slices.Concat(slices.Collect(maps.Values(h.columns))...)
	for i, cell := range r.cells {
		if slices.Contains(taken, i) || !strings.Contains(cell, " ") {
			continue
		}
		name := strconv.Itoa(i + 1)
		if i < len(h.cells) && !h.unnamed() {
			name = cmp.Or(tidy.Line(h.cells[i]), name)
		}
		cells[name] = cell
	}
	return cells
}

func (h *header) recipe(r *row) (*graph.Recipe, error) {
	object := record.Object{}
	for field, columns := range h.columns {
		var values []any
		for _, column := range columns {
			value, err := r.value(column, field)
			if err != nil {
				return nil, fmt.Errorf("column %s: %w", record.Quote(h.cells[column]), err)
			}
			if value != nil {
				values = append(values, value)
			}
		}
		switch {
		case len(values) == 0:
		case field == cue.ID && h.ownIDs:
			object["identifier"] = values[0]
		case field == cue.ID:
			object["uid"] = values[0]
		case field == cue.URL:
			object["link"], object["source"] = values[0], values[len(values)-1]
		case field == cue.Tags:
			object["tags"] = flattenTags(values)
		case len(columns) > 1:
			object[string(field)] = values
		default:
			object[string(field)] = values[0]
		}
	}
	return record.Recipe(object), nil
}

func flattenTags(values []any) []any {
	var tags []any
	for _, value := range values {
		if list, ok := value.([]any); ok {
			tags = append(tags, list...)
			continue
		}
		for _, tag := range tidy.Tags(record.Text(value)) {
			tags = append(tags, tag)
		}
	}
	return tags
}
