// Package skeleton reduces a flow graph to what recipes are compared by: the
// foods that go in, the steps that are taken, and which flows into which.
package skeleton

import (
	"cmp"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
)

// Skeleton is a flow graph without its wording.
type Skeleton struct {
	Foods []Food
	Steps []Step // the performed actions, each after all that flow into it
	// StepOf gives each concept's index in Steps, or -1.
	StepOf []int

	order, foodOf []int // of the concepts
}

// Food is a food where it enters the recipe.
type Food struct {
	*graph.Concept
	Name   string // its sense, or else its term
	Staple string // onion, for a shallot
	Group  string // vegetable; empty if it has none
	// Passenger is set on such foods as salt, which go wherever the dish goes.
	Passenger bool
}

// Step is an action with all that flows into it.
type Step struct {
	*graph.Concept
	Index     int    // of the concept
	Name      string // its sense, or else its term
	Technique Technique
	Inflow
}

// Inflow is what reaches a concept, over no incidental arc.
type Inflow struct {
	Foods   Set // all of them
	Fresh   Set // the foods that no step of the instructions has taken yet
	Before  Set // all steps
	Last    Set // the steps with no other in between
	Changed Set // the steps that have a technique, with only handling in between
	// Undergone is the techniques of Before.
	Undergone Techniques
}

// NameOf returns a concept's sense, or else its term. A word in another script
// than the taxonomy's goes by its nearest kind, so that languages compare.
func NameOf(c *graph.Concept) string {
	name := cmp.Or(c.Sense, c.Term)
	if first, _ := utf8.DecodeRuneInString(name); first >= utf8.RuneSelf && len(c.Kinds) > 0 && !unicode.Is(unicode.Latin, first) {
		return c.Kinds[0]
	}
	return name
}

// Equipment returns the telling kind of a tool, such as slow cooker, or "".
func Equipment(c *graph.Concept) string { return known().sections["equipment"].of(NameOf(c), c.Kinds) }

// Of returns the skeleton of a valid graph whose concepts have their kinds.
func Of(f *graph.Flow) *Skeleton {
	o := &Skeleton{StepOf: make([]int, len(f.Concepts))}
	k, order, entries := known(), f.Order(), f.Entries()
	foodOf := make([]int, len(f.Concepts))
	steps, foods := 0, 0
	for i := range f.Concepts {
		if f.Concepts[i].Performed() {
			steps++
		} else if entries[i] {
			foods++
		}
	}
	o.Steps, o.Foods = slices.Grow(o.Steps, steps), slices.Grow(o.Foods, foods)
	for _, i := range order {
		c := &f.Concepts[i]
		o.StepOf[i], foodOf[i] = -1, -1
		switch name := NameOf(c); {
		case c.Performed():
			o.StepOf[i] = len(o.Steps)
			o.Steps = append(o.Steps, Step{Concept: c, Index: i, Name: name, Technique: k.byName[k.actions.of(name, c.Kinds)]})
		case entries[i] && k.isIngredient(c):
			foodOf[i] = len(o.Foods)
			group := k.sections["groups"].of(name, c.Kinds)
			o.Foods = append(o.Foods, Food{
				Concept: c, Name: name, Staple: cmp.Or(k.sections["staples"].of(name, c.Kinds), name),
				Group: group, Passenger: k.sections["passengers"][group] != "",
			})
		}
	}
	o.order, o.foodOf = order, foodOf
	o.trace(f)
	return o
}

func (k *knowledge) isIngredient(c *graph.Concept) bool {
	return c.Modality != graph.Negated &&
		(c.Span.Part == graph.PartIngredient || k.sections["vague"].of(NameOf(c), c.Kinds) == "")
}

// TechniquesOf returns the techniques of some steps.
func (o *Skeleton) TechniquesOf(steps Set) (t Techniques) {
	for s := range steps.All() {
		t |= o.Steps[s].Technique.Bit
	}
	return t
}
