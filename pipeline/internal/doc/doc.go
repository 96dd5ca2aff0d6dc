// Package doc holds the document that each stage of the parser annotates in turn.
package doc

import "github.com/recipeflow/recipeflow/graph"

// Document is a recipe's steps, labelled as the flow graph corpus would label them.
type Document struct {
	ID       string
	Steps    []string
	Words    []Word      // through the whole recipe, in text order
	Concepts []Concept   // in text order, never overlapping
	Arcs     []graph.Arc // between indexes of Concepts; a concept's likeliest head comes first
}

// Word is a token that remembers where it stands in the user's text.
type Word struct {
	Text       string
	Step       int
	Sentence   int // counted through the whole recipe
	Start, End int // code points in the step
}

// Concept is a run of words within one sentence.
type Concept struct {
	Start, End int // indexes of Words; End is exclusive
	Type       graph.ConceptType
	Confidence float64
}

// Span returns where a concept stands in the steps.
func (d *Document) Span(c Concept) graph.Span {
	first, last := d.Words[c.Start], d.Words[c.End-1]
	return graph.Span{Part: graph.PartStep, Index: first.Step, Start: first.Start, End: last.End}
}
