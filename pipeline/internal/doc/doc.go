// Package doc holds the document that each stage of the parser annotates in turn.
package doc

import (
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// Document is a recipe's steps, labelled as the flow graph corpus would label them.
type Document struct {
	ID       string
	Steps    []string
	Words    []Word      // through the whole recipe, in text order
	Concepts []Concept   // in text order, never overlapping
	Arcs     []graph.Arc // between indexes of Concepts; a concept's likeliest head comes first

	// Syntax, if set, is the weights that parse Japanese word dependencies in place of the built-in ones.
	Syntax *learn.Weights
}

// Word is a token that remembers where it stands in the user's text.
type Word struct {
	Text       string
	Step       int
	Sentence   int // counted through the whole recipe
	Start, End int // code points in the step

	// Unmarked is set where annotation does not say which concept, if any, the word is in.
	Unmarked bool
	// Skipped is set where a person was asked about the word and did not answer.
	Skipped bool
}

// Concept is a run of words within one sentence.
type Concept struct {
	Start, End int // indexes of Words; End is exclusive
	Type       graph.ConceptType
	Confidence float64
	// Unlinked is set where annotation does not say which arcs leave the concept.
	Unlinked bool
}

// Span returns where a concept stands in the steps.
func (d *Document) Span(c Concept) graph.Span {
	first, last := d.Words[c.Start], d.Words[c.End-1]
	return graph.Span{Part: graph.PartStep, Index: first.Step, Start: first.Start, End: last.End}
}

// CutSentences starts a new sentence wherever one has run to so many words. It comes before any concept is found.
func (d *Document) CutSentences(words int) {
	cuts, start, sentence := 0, 0, -1
	for i := range d.Words {
		if word := &d.Words[i]; word.Sentence != sentence {
			start, sentence = i, word.Sentence
		} else if i-start == words {
			start, cuts = i, cuts+1
		}
		d.Words[i].Sentence += cuts
	}
}
