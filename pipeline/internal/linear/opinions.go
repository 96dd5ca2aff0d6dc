package linear

import (
	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// Knows reports whether the model was trained on a word, or has it in its dictionary.
func (m *Model) Knows(word string) bool {
	return m.Tagger.Vocabulary.Has(word) || m.Japanese && morph.Known(word)
}

// TagProbabilities returns each word's distribution over the tags.
func (m *Model) TagProbabilities(d *doc.Document) []float32 { return m.Tagger.Probabilities(d) }

// Heads returns the heads that each concept may have, each with its likeliest label.
func (m *Model) Heads(d *doc.Document) [][]dag.Candidate {
	if m.Linker != nil {
		return m.Linker.Candidates(d)
	}
	linked, heads := *d, make([][]dag.Candidate, len(d.Concepts))
	m.Rule.Link(&linked)
	for _, arc := range linked.Arcs {
		heads[arc.Source] = []dag.Candidate{{Head: arc.Target, Label: arc.Label, Probability: 1}}
	}
	return heads
}
