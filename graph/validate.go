package graph

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"unicode/utf8"
)

// MaxIDLength is the most bytes that a recipe's id may have.
const MaxIDLength = 1024

// ErrInvalid is wrapped by every error that [Recipe.Validate] and [Flow.Validate] return.
var ErrInvalid = errors.New("invalid recipe")

func invalid(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrInvalid, fmt.Sprintf(format, args...))
}

// Validate checks that the recipe has an id, that its graph is valid, and
// that every span lies in the text.
func (r *Recipe) Validate() error {
	switch {
	case r.ID == "":
		return invalid("it has no id")
	case len(r.ID) > MaxIDLength:
		return invalid("its id has %d bytes, and the limit is %d", len(r.ID), MaxIDLength)
	case !utf8.ValidString(r.ID):
		return invalid("its id is not UTF-8")
	}
	text := r.lineLengths()
	for i := range r.Graph.Concepts {
		if c := &r.Graph.Concepts[i]; !text.holds(c.Span) {
			return invalid("concept %d (%q) lies outside the text", i, c.Text)
		}
	}
	for i, mark := range r.Marks {
		if !text.holds(mark.Span) {
			return invalid("mark %d lies outside the text", i)
		}
	}
	for i, correction := range r.Corrections {
		if !text.holds(correction.Span) {
			return invalid("correction %d lies outside the text", i)
		}
	}
	return r.Graph.Validate()
}

// lineLengths has the code points of each line, counted once however many spans lie in it.
type lineLengths struct{ steps, ingredients []int }

func (r *Recipe) lineLengths() lineLengths {
	lengths := make([]int, 0, len(r.Steps)+len(r.Ingredients))
	for _, step := range r.Steps {
		lengths = append(lengths, utf8.RuneCountInString(step))
	}
	for i := range r.Ingredients {
		lengths = append(lengths, utf8.RuneCountInString(r.Ingredients[i].Text))
	}
	return lineLengths{lengths[:len(r.Steps)], lengths[len(r.Steps):]}
}

func (l lineLengths) holds(s Span) bool {
	var lines []int
	switch s.Part {
	case PartStep:
		lines = l.steps
	case PartIngredient:
		lines = l.ingredients
	}
	return 0 <= s.Index && s.Index < len(lines) && 0 <= s.Start && s.Start < s.End && s.End <= lines[s.Index]
}

// Validate checks the graph's shape and the values of its concepts and arcs.
func (f *Flow) Validate() error {
	if err := f.validateConcepts(); err != nil {
		return err
	}
	labels := ArcLabels()
	joined := make(map[[2]int]bool, len(f.Arcs))
	left := make(map[int]bool, len(f.Concepts))
	for i, arc := range f.Arcs {
		ends := [2]int{arc.Source, arc.Target}
		switch {
		case min(arc.Source, arc.Target) < 0 || max(arc.Source, arc.Target) >= len(f.Concepts):
			return invalid("arc %d joins a concept that does not exist", i)
		case !slices.Contains(labels, arc.Label):
			return invalid("arc %d has the unknown label %q", i, arc.Label)
		case !isProbability(arc.Confidence):
			return invalid("arc %d has confidence %v, outside 0 to 1", i, arc.Confidence)
		case joined[ends]:
			return invalid("two arcs lead from concept %d to concept %d", arc.Source, arc.Target)
		}
		joined[ends], left[arc.Source] = true, true
	}
	if len(f.Order()) < len(f.Concepts) {
		return invalid("the graph has a cycle")
	}
	if roots := len(f.Concepts) - len(left); roots > 1 {
		return invalid("the graph has %d roots, not one", roots)
	}
	return nil
}

func (f *Flow) validateConcepts() error {
	types, modalities := ConceptTypes(), Modalities()
	for i := range f.Concepts {
		switch c := &f.Concepts[i]; {
		case !slices.Contains(types, c.Type):
			return invalid("concept %d has the unknown type %q", i, c.Type)
		case !slices.Contains(modalities, c.Modality):
			return invalid("concept %d has the unknown modality %q", i, c.Modality)
		case !isProbability(c.Confidence):
			return invalid("concept %d has confidence %v, outside 0 to 1", i, c.Confidence)
		case !isRange(c.Seconds) || !isRange(c.Celsius):
			return invalid("concept %d has a time or temperature that is not a finite, rising range", i)
		}
	}
	return nil
}

func isProbability(p float64) bool { return p >= 0 && p <= 1 }

func isRange(r *Range) bool {
	return r == nil || r.Min <= r.Max && !math.IsInf(r.Min, 0) && !math.IsInf(r.Max, 0)
}
