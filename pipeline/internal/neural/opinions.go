package neural

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// Knows reports whether a word has an embedding of its own.
func (m *Model) Knows(word string) bool {
	word = strings.Map(normal, word)
	return m.encoder.rows[word] != 0 || m.encoder.rows[word[strings.LastIndexByte(word, '-')+1:]] != 0
}

// TagProbabilities returns each word's distribution over the tags.
func (m *Model) TagProbabilities(d *doc.Document) []float32 {
	if len(d.Words) == 0 {
		return nil
	}
	return m.tagProbabilities(d.Words)
}

// Heads returns the heads that each concept may have, each with its likeliest label.
func (m *Model) Heads(d *doc.Document) [][]dag.Candidate {
	heads := make([][]dag.Candidate, len(d.Concepts))
	if len(d.Concepts) < 2 {
		return heads
	}
	w := m.borrow()
	defer m.workspaces.Put(w)
	states, roots := m.scorePairs(w, d)
	for i, p := range roots {
		heads[i] = []dag.Candidate{{Head: dag.Root, Probability: float64(p)}}
	}
	likely := slices.DeleteFunc(w.pairs, func(p pair) bool { return p.choice <= negligible })
	if len(likely) == 0 {
		return heads
	}
	scores := m.linker.labelScores(w, states, likely)
	for i, p := range likely {
		labels := scores.Row(i)[:len(m.labels)]
		best := max(slices.Index(labels, slices.Max(labels)), 0)
		heads[p.tail] = append(heads[p.tail], dag.Candidate{Head: p.head, Label: m.labels[best], Probability: float64(p.choice)})
	}
	return heads
}
