package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
)

func columnIndex(row []string, name string) int {
	if number, err := strconv.Atoi(name); err == nil && number >= 1 && number <= len(row) && filled(row) > 1 {
		return number - 1
	}
	if exact := slices.Index(row, name); exact >= 0 {
		return exact
	}
	return slices.IndexFunc(row, func(cell string) bool { return cue.Key(cell) != "" && cue.Key(cell) == cue.Key(name) })
}

// recognise returns a field's columns: one, or a series such as "Step 1", "Step 2", or all that hold tags.
func recognise(row []string, field cue.Field, chosen Columns) (found []int, ambiguous bool) {
	const longestName = 60
	var sure, fallback, series []int
	ranks := map[int]int{}
	for i, cell := range row {
		if len(cell) > longestName || isChosen(row, i, chosen) {
			continue
		}
		name, _, _ := strings.Cut(cell, "(")
		stem := strings.TrimRight(name, "0123456789 ")
		meaning, ok := cue.MeaningOf(stem)
		ranks[i] = meaning.Rank
		switch {
		case !ok || meaning.Field != field:
		case stem != strings.TrimRight(name, " "):
			series = append(series, i)
		case meaning.Fallback:
			fallback = append(fallback, i)
		default:
			sure = append(sure, i)
		}
	}
	slices.SortStableFunc(fallback, func(a, b int) int { return ranks[a] - ranks[b] })
	isList := field == cue.Steps || field == cue.Ingredients
	switch {
	case field == cue.Tags || field == cue.URL:
		return slices.Concat(sure, fallback, series), false
	case len(sure) > 0:
		return sure, len(sure) > 1
	case len(series) > 0 && isList:
		return series, false
	case len(fallback) > 0:
		return fallback[:1], false
	}
	return nil, false
}

func isChosen(row []string, index int, chosen Columns) bool {
	for _, name := range chosen {
		if name == strconv.Itoa(index+1) || cue.Key(name) == cue.Key(row[index]) {
			return true
		}
	}
	return false
}
