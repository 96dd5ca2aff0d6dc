package record

import (
	"cmp"
	"maps"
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

// byPosition sorts a list whose items each give a position of their own.
func byPosition(list []any) []any {
	items := map[int]any{}
	for _, item := range list {
		object, _ := item.(Object)
		position, err := strconv.Atoi(Text(object["position"]))
		if err != nil || items[position] != nil {
			return list
		}
		items[position] = item
	}
	var sorted []any
	for _, position := range slices.Sorted(maps.Keys(items)) {
		sorted = append(sorted, items[position])
	}
	return sorted
}
