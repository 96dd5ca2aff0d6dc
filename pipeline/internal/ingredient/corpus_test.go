//go:build corpus

package ingredient_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/ingredient"
)

// labelledList is one ingredient list of TASTEset.
type labelledList struct {
	Text     string
	Entities []struct {
		span
		Type string
	}
}

type span struct{ Start, End int }

func overlaps(a, b span) bool { return a.Start < b.End && b.Start < a.End }
func equal(a, b span) bool    { return a == b }

// readLists returns every third list if heldOut, and the others if not.
func readLists(t *testing.T, heldOut bool) []labelledList {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(os.Getenv("RECIPEFLOW_DATA"), "data", "ingredients.jsonl"))
	if err != nil {
		t.Fatalf("set RECIPEFLOW_DATA: %v", err)
	}
	var lists []labelledList
	for i, line := range slices.Collect(strings.Lines(string(data))) {
		var list labelledList
		if err := json.Unmarshal([]byte(line), &list); err != nil {
			t.Fatalf("line %d: %v", i+1, err)
		}
		if (i%3 == 0) == heldOut {
			lists = append(lists, list)
		}
	}
	return lists
}

// found returns a list's spans by TASTEset's type: each food, and each entry of Preparation.
func found(text string) map[string][]span {
	spans, offset := map[string][]span{}, 0
	for raw := range strings.SplitSeq(text, "\n") {
		line := ingredient.Parse(raw, kinds.Builtin())
		for _, food := range line.Foods {
			spans["FOOD"] = append(spans["FOOD"], span{offset + food.Start, offset + food.End})
		}
		for _, phrase := range line.Preparation {
			before, _, _ := strings.Cut(raw, phrase)
			start := offset + utf8.RuneCountInString(before)
			spans["PROCESS"] = append(spans["PROCESS"], span{start, start + utf8.RuneCountInString(phrase)})
		}
		offset += utf8.RuneCountInString(raw) + 1
	}
	return spans
}

type tally struct{ right, labelled, found float64 }

// score pairs labelled and found spans of one type, each at most once.
func score(lists []labelledList, typ string, match func(a, b span) bool) (sum tally) {
	for _, list := range lists {
		spans := found(list.Text)[typ]
		sum.found += float64(len(spans))
		for _, entity := range list.Entities {
			if entity.Type != typ {
				continue
			}
			sum.labelled++
			if i := slices.IndexFunc(spans, func(s span) bool { return match(s, entity.span) }); i >= 0 {
				sum.right, spans = sum.right+1, slices.Delete(spans, i, i+1)
			}
		}
	}
	return sum
}

func report(t *testing.T, lists []labelledList, rule string, match func(a, b span) bool) (food, preparation, precision float64) {
	t.Helper()
	f, p := score(lists, "FOOD", match), score(lists, "PROCESS", match)
	food, preparation, precision = 100*f.right/f.labelled, 100*p.right/p.labelled, 100*(f.right+p.right)/(f.found+p.found)
	t.Logf("%s: %.0f foods, recall %.1f, precision %.1f; %.0f preparations, recall %.1f, precision %.1f; precision of both %.1f",
		rule, f.labelled, food, 100*f.right/f.found, p.labelled, preparation, 100*p.right/p.found, precision)
	return food, preparation, precision
}

func TestAccuracy(t *testing.T) {
	for name, heldOut := range map[string]bool{"development": false, "held-out": true} {
		t.Run(name, func(t *testing.T) {
			lists := readLists(t, heldOut)
			report(t, lists, "exact", equal)
			if food, preparation, precision := report(t, lists, "overlap", overlaps); !(food >= 95 && preparation >= 75 && precision >= 88) {
				t.Error("want food recall 95, preparation recall 75 and precision 88")
			}
		})
	}
}
