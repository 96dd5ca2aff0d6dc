package skeleton

import "github.com/recipeflow/recipeflow/graph"

// trace passes each concept's inflow on along its arcs.
func (o *Skeleton) trace(f *graph.Flow) {
	inflows := o.emptyInflows(len(f.Concepts))
	// The arcs that leave a concept form a linked list, counted from 1.
	firstArc, nextArc := make([]int, len(f.Concepts)), make([]int, len(f.Arcs)+1)
	for a, arc := range f.Arcs {
		if !arc.Incidental {
			nextArc[a+1], firstArc[arc.Source] = firstArc[arc.Source], a+1
		}
	}
	for _, i := range o.order {
		from, step := &inflows[i], o.StepOf[i]
		if food := o.foodOf[i]; food >= 0 {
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

func (o *Skeleton) pass(from *Inflow, step int, to *Inflow) {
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

func (o *Skeleton) emptyInflows(n int) []Inflow {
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
