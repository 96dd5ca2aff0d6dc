package doc

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// Tagged reports whether every word is marked.
func (d *Document) Tagged() bool {
	return !slices.ContainsFunc(d.Words, func(w Word) bool { return w.Unmarked })
}

// Partial reports whether any word or arc is left unlabelled.
func (d *Document) Partial() bool {
	return !d.Tagged() || slices.ContainsFunc(d.Concepts, func(c Concept) bool { return c.Unlinked })
}

// Full returns the documents that are labelled throughout.
func Full(documents []*Document) []*Document {
	return slices.DeleteFunc(slices.Clone(documents), (*Document).Partial)
}

// Clone returns a copy that shares only the steps.
func (d *Document) Clone() *Document {
	c := *d
	c.Words, c.Concepts, c.Arcs = slices.Clone(d.Words), slices.Clone(d.Concepts), slices.Clone(d.Arcs)
	return &c
}

// Blank returns a copy in which nothing is labelled.
func (d *Document) Blank() *Document {
	c := d.Clone()
	c.Concepts, c.Arcs = nil, nil
	for i := range c.Words {
		c.Words[i].Unmarked = true
	}
	return c
}

// Bare returns a copy without arcs, for a model to label: nothing in it counts as unknown.
func (d *Document) Bare() *Document {
	c := d.Clone()
	c.Arcs = nil
	for i := range c.Words {
		c.Words[i].Unmarked, c.Words[i].Skipped = false, false
	}
	for i := range c.Concepts {
		c.Concepts[i].Unlinked = false
	}
	return c
}

// ConceptAt returns the index of the concept that holds a word, or -1.
func (d *Document) ConceptAt(word int) int {
	return slices.IndexFunc(d.Concepts, func(c Concept) bool { return c.Start <= word && word < c.End })
}

// Mark labels a run of words as a concept or, with an empty type, as none. The
// labelled concepts that it contradicts become unknown.
func (d *Document) Mark(start, end int, typ graph.ConceptType) {
	marked := Concept{Start: start, End: end, Type: typ, Confidence: 1, Unlinked: true}
	var kept []Concept
	for _, c := range d.Concepts {
		if c.End <= start || c.Start >= end {
			kept = append(kept, c)
			continue
		}
		for i := c.Start; i < c.End; i++ {
			d.Words[i].Unmarked = true
		}
	}
	for i := start; i < end; i++ {
		d.Words[i].Unmarked = false
	}
	if typ != "" {
		at, _ := slices.BinarySearchFunc(kept, start, func(c Concept, start int) int { return c.Start - start })
		kept = slices.Insert(kept, at, marked)
	}
	d.Fill(kept)
}

// Join labels an arc between the concepts that hold two words.
func (d *Document) Join(from, to int, label graph.ArcLabel) {
	arc := graph.Arc{Source: d.ConceptAt(from), Target: d.ConceptAt(to), Label: label, Confidence: 1}
	if arc.Source >= 0 && arc.Target >= 0 && arc.Source != arc.Target {
		d.Concepts[arc.Source].Unlinked = false
		d.Arcs = append(d.Arcs, arc)
	}
}

// Fill replaces the concepts. Those that were there before keep their arcs,
// and the heads of the others are unknown.
func (d *Document) Fill(concepts []Concept) {
	places := map[Concept]int{}
	for i, c := range concepts {
		concepts[i].Unlinked = true
		places[Concept{Start: c.Start, End: c.End, Type: c.Type}] = i
	}
	moved := slices.Repeat([]int{-1}, len(d.Concepts))
	for i, c := range d.Concepts {
		if at, kept := places[Concept{Start: c.Start, End: c.End, Type: c.Type}]; kept {
			moved[i], concepts[at] = at, c
		}
	}
	var arcs []graph.Arc
	for _, arc := range d.Arcs {
		arc.Source, arc.Target = moved[arc.Source], moved[arc.Target]
		if arc.Source >= 0 && arc.Target >= 0 {
			arcs = append(arcs, arc)
		} else if arc.Source >= 0 {
			concepts[arc.Source].Unlinked = true
		}
	}
	d.Concepts, d.Arcs = concepts, slices.DeleteFunc(arcs, func(a graph.Arc) bool { return concepts[a.Source].Unlinked })
}
