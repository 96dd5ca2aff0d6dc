package corpus

import (
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/segment"
)

// Recipe is a labelled recipe whose words are marked only at the edges of its concepts.
type Recipe struct {
	Name  string
	Steps []string
	Flow  graph.Flow

	line  int
	notes []note // one for each concept
}

// note is what the notation says of a concept's arcs.
type note struct {
	arcs string
	line int
}

var (
	labelled = regexp.MustCompile(`^(.+)/([A-Z])(.*)$`)
	types    = map[string]graph.ConceptType{
		"F": graph.Food, "T": graph.Tool, "D": graph.Duration, "Q": graph.Quantity,
		"A": graph.Action, "B": graph.FoodAction, "S": graph.FoodState, "U": graph.ToolState,
	}
)

func (r *Recipe) addStep(line string, number int) error {
	var step strings.Builder
	at := 0
	for token := range strings.FieldsSeq(line) {
		text := strings.ReplaceAll(token, "_", "\u3000")
		if parts := labelled.FindStringSubmatch(token); parts != nil {
			typ, known := types[parts[2]]
			if text = parts[1]; !known || strings.ContainsAny(parts[3], "/、。") {
				return fmt.Errorf("line %d: %q is not a concept such as 玉ねぎ/Ft, with a type from F T D Q A B S U", number, token)
			}
			span := graph.Span{Part: graph.PartStep, Index: len(r.Steps), Start: at, End: at + utf8.RuneCountInString(text)}
			r.Flow.Concepts = append(r.Flow.Concepts, graph.Concept{Type: typ, Text: text, Span: span, Modality: graph.Required, Confidence: 1})
			r.notes = append(r.notes, note{parts[3], number})
		}
		step.WriteString(text)
		at += utf8.RuneCountInString(text)
	}
	r.Steps = append(r.Steps, step.String())
	return nil
}

// Edges returns the gaps of a step at which a concept starts or ends.
func (r *Recipe) Edges(step int) (gaps []int) {
	size := utf8.RuneCountInString(r.Steps[step])
	for i := range r.Flow.Concepts {
		span := r.Flow.Concepts[i].Span
		for _, edge := range []int{span.Start, span.End} {
			if span.Index == step && 0 < edge && edge < size {
				gaps = append(gaps, edge-1)
			}
		}
	}
	return gaps
}

// Document returns the recipe in words.
func (r *Recipe) Document() *doc.Document {
	d := segment.JapaneseBy(r.Steps, func(step int, text []rune) []float32 {
		boundaries := morph.Segmenter{}.Boundaries(text)
		for _, gap := range r.Edges(step) {
			boundaries[gap] = 1
		}
		return boundaries
	})
	d.ID, d.Arcs = r.Name, append([]graph.Arc(nil), r.Flow.Arcs...)
	word := 0
	for i := range r.Flow.Concepts {
		span := r.Flow.Concepts[i].Span
		for d.Words[word].Step < span.Index || d.Words[word].Start < span.Start {
			word++
		}
		start := word
		for word < len(d.Words) && d.Words[word].Step == span.Index && d.Words[word].End <= span.End {
			word++
		}
		d.Concepts = append(d.Concepts, doc.Concept{Start: start, End: word, Type: r.Flow.Concepts[i].Type, Confidence: 1})
	}
	return d
}
