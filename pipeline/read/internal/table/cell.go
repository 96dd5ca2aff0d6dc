package table

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
)

var (
	spreadsheetError = regexp.MustCompile(`^#(?:(?:REF|VALUE|NULL|NUM|DIV/0|SPILL|CALC|ERROR)!|NAME\?)$`)
	// roundedNumber is what a spreadsheet makes of a long id, and of its neighbours too.
	roundedNumber = regexp.MustCompile(`^\d(?:[.,]\d{1,5})?E\+\d\d$`)
)

// value returns what a cell says of a field, or nil if it says nothing.
func (r *row) value(column int, field cue.Field) (any, error) {
	cells := r.cells
	if field == cue.ID && r.unformatted != nil {
		cells = r.unformatted
	}
	if column >= len(cells) {
		return nil, nil
	}
	switch cell := strings.TrimSpace(cells[column]); {
	case isMissing(cell), field == cue.ID && roundedNumber.MatchString(cell):
		return nil, nil
	case spreadsheetError.MatchString(cell):
		return nil, fmt.Errorf("it holds the spreadsheet's error %s", cell)
	default:
		return record.Cell(cell, field)
	}
}

// isMissing knows how spreadsheets, R, pandas and databases write an empty cell.
func isMissing(cell string) bool {
	return slices.Contains([]string{"", "NA", "N/A", "#N/A", "NaN", "nan", "NULL", "null", `\N`, "character(0)"}, cell)
}
