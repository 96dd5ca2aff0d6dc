package record

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
)

// rowsOfFrame reads a table as pandas writes it: by column, or as "columns" and "data".
func rowsOfFrame(frame Object) []Object {
	if names, ok := frame["columns"].([]any); ok {
		return namedCells(names, asList(frame["data"]))
	}
	byColumn := false
	for key, value := range frame {
		column, _ := value.(Object)
		if meaning, _ := cue.MeaningOf(key); meaning.Field == cue.Name && numberedValues(column) != nil {
			byColumn = true
		}
	}
	if !byColumn {
		return nil
	}
	rows := map[string]Object{}
	for key, value := range frame {
		column, _ := value.(Object)
		for index, cell := range column {
			if rows[index] == nil {
				rows[index] = Object{}
			}
			rows[index][key] = cell
		}
	}
	var ordered []Object
	for _, index := range slices.SortedFunc(maps.Keys(rows), byNumber) {
		ordered = append(ordered, rows[index])
	}
	return ordered
}

func namedCells(names, data []any) []Object {
	var rows []Object
	for _, cells := range data {
		row := Object{}
		for i, cell := range asList(cells) {
			if i < len(names) {
				row[Text(names[i])] = cell
			}
		}
		if isRecipe(row) {
			rows = append(rows, row)
		}
	}
	return rows
}

func byNumber(a, b string) int { return cmp.Or(len(a)-len(b), cmp.Compare(a, b)) }

// position takes 2.0 for 2, as a table's numbers become.
func position(item Object) (at float64, ok bool) {
	at, err := strconv.ParseFloat(Text(item["position"]), 64)
	return at, err == nil && !math.IsNaN(at)
}

// byPosition sorts a list whose items each give a position of their own.
func byPosition(list []any) []any {
	items := map[float64]any{}
	for _, item := range list {
		object, _ := item.(Object)
		at, ok := position(object)
		if !ok || items[at] != nil {
			return list
		}
		items[at] = item
	}
	var sorted []any
	for _, at := range slices.Sorted(maps.Keys(items)) {
		sorted = append(sorted, items[at])
	}
	return sorted
}
