// Package outline reduces a flow graph to what recipes are compared by: the
// foods that go in, the steps that are taken, and which flows into which.
package outline

import (
	"cmp"
	"unicode"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
)

// Outline is a flow graph without its wording.
type Outline struct {
	Foods []Food
	Steps []Step // the performed actions, each after all that flow into it
	// StepOf gives each concept's index in Steps, or -1.
	StepOf []int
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

// Of returns the outline of a valid graph whose concepts have their kinds.
func Of(f *graph.Flow) *Outline {
	o := &Outline{StepOf: make([]int, len(f.Concepts))}
	k, order, entries := known(), f.Order(), f.Entries()
	foodOf := make([]int, len(f.Concepts))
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
	o.trace(f, order, foodOf)
	return o
}

func (k *knowledge) isIngredient(c *graph.Concept) bool {
	return c.Modality != graph.Negated &&
		(c.Span.Part == graph.PartIngredient || k.sections["vague"].of(NameOf(c), c.Kinds) == "")
}

// trace passes each concept's inflow on along its arcs.
func (o *Outline) trace(f *graph.Flow, order, foodOf []int) {
	inflows := o.emptyInflows(len(f.Concepts))
	// The arcs that leave a concept form a linked list, counted from 1.
	firstArc, nextArc := make([]int, len(f.Concepts)), make([]int, len(f.Arcs)+1)
	for a, arc := range f.Arcs {
		if !arc.Incidental {
			nextArc[a+1], firstArc[arc.Source] = firstArc[arc.Source], a+1
		}
	}
	for _, i := range order {
		from, step := &inflows[i], o.StepOf[i]
		if food := foodOf[i]; food >= 0 {
			from.Foods.add(food)
			from.Fresh.add(food)
		}
		if step >= 0 {
			o.Steps[step].Inflow = *from
		}
		for a := firstArc[i]; a > 0; a = nextArc[a] {
			o.pass(from, step, &inflows[f.Arcs[a-1].Target])
		}
	}
}

func (o *Outline) pass(from *Inflow, step int, to *Inflow) {
	to.Foods.addAll(from.Foods)
	to.Before.addAll(from.Before)
	to.Undergone |= from.Undergone
	if step < 0 || o.Steps[step].Span.Part == graph.PartIngredient {
		to.Fresh.addAll(from.Fresh)
	}
	if step < 0 || o.Steps[step].Technique.Rank == Handling {
		to.Changed.addAll(from.Changed)
	} else {
		to.Changed.add(step)
		to.Undergone |= o.Steps[step].Technique.Bit
	}
	if step < 0 {
		to.Last.addAll(from.Last)
	} else {
		to.Last.add(step)
		to.Before.add(step)
	}
}

func (o *Outline) emptyInflows(n int) []Inflow {
	foodWords, stepWords := (len(o.Foods)+63)/64, (len(o.Steps)+63)/64
	words := make(Set, n*(2*foodWords+3*stepWords))
	take := func(size int) (s Set) {
		s, words = words[:size:size], words[size:]
		return s
	}
	inflows := make([]Inflow, n)
	for i := range inflows {
		inflows[i] = Inflow{
			Foods: take(foodWords), Fresh: take(foodWords),
			Before: take(stepWords), Last: take(stepWords), Changed: take(stepWords),
		}
	}
	return inflows
}

// TechniquesOf returns the techniques of some steps.
func (o *Outline) TechniquesOf(steps Set) (t Techniques) {
	for s := range steps.All() {
		t |= o.Steps[s].Technique.Bit
	}
	return t
}
