//go:build corpus

package training

import (
	"bytes"
	"encoding/json"
	"os"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/segment"
)

// tasteTypes holds the classes of TASTEset that are concepts.
var tasteTypes = map[string]graph.ConceptType{
	"FOOD": graph.Food, "PART": graph.Food, "QUANTITY": graph.Quantity, "UNIT": graph.Quantity, "PROCESS": graph.Action,
	"PHYSICAL_QUALITY": graph.FoodState, "COLOR": graph.FoodState, "TASTE": graph.FoodState,
}

type tasteList struct {
	Text     string
	Entities []struct {
		Start, End int
		Type       string
	}
}

// document takes each line as a step, and a quantity with its unit as one concept.
func (l tasteList) document() *doc.Document {
	d, offset := segment.English(strings.Split(l.Text, "\n")), 0
	for index, line := range d.Steps {
		end := offset + utf8.RuneCountInString(line)
		var previous graph.Mark
		for _, e := range l.Entities {
			if e.Start < offset || e.End > end {
				continue
			}
			mark := graph.Mark{Span: graph.Span{Part: graph.PartStep, Index: index, Start: e.Start - offset, End: e.End - offset}, Type: tasteTypes[e.Type]}
			if e.Type == "UNIT" && previous.Type == graph.Quantity && mark.Span.Start-previous.Span.End <= 1 {
				mark.Span.Start = previous.Span.Start
			}
			first, last := d.Within(mark.Span)
			if previous = mark; first < last {
				d.Mark(first, last, mark.Type)
			}
		}
		offset = end + 1
	}
	for i := range d.Words {
		d.Words[i].Unmarked = false
	}
	return d
}

// Ingredient lists stand in for a user's unfamiliar text: the model has seen
// none, and other people labelled them, by other conventions.
func TestAdaptingTheBuiltInModelToUnfamiliarText(t *testing.T) {
	var lists []*doc.Document
	for line := range bytes.Lines(must(os.ReadFile(shared("data/ingredients.jsonl")))) {
		var list tasteList
		if err := json.Unmarshal(line, &list); err != nil {
			t.Fatal(err)
		}
		lists = append(lists, list.document())
	}
	unseen, asked, err := Simulate(t.Context(), &Corpus{documents: lists[:200]}, Plan{Test: &Corpus{documents: lists[200:400]}}, Simulation{Answers: 400})
	if err != nil {
		t.Fatal(err)
	}
	for i, row := range unseen.Rows {
		t.Logf("%3d answers: concept F1, chosen and random: unseen %.1f, asked about %.1f", row.Size, row.F1, asked.Rows[i].F1)
	}
	if before, after := unseen.Rows[0].F1[0], unseen.Rows[len(unseen.Rows)-1].F1[0]; after < before+5 {
		t.Errorf("F1 went from %.1f to %.1f", before, after)
	}
}
