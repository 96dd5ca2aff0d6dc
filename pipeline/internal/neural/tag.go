package neural

import (
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/tag"
)

// Tag replaces the document's concepts, and removes its arcs.
func (m *Model) Tag(d *doc.Document) {
	d.Concepts, d.Arcs = nil, nil
	if len(d.Words) == 0 {
		return
	}
	d.Concepts = tag.Concepts(d.Words, m.tagProbabilities(d.Words))
	for i := range d.Concepts {
		c := &d.Concepts[i]
		c.Confidence = rounded(m.calibration.Concepts.Apply(c.Confidence))
	}
}

// tagProbabilities returns each word's distribution, as package tag numbers the tags.
func (m *Model) tagProbabilities(words []doc.Word) []float32 {
	w := m.borrow()
	defer m.workspaces.Put(w)
	order := []int{0}
	for _, t := range graph.ConceptTypes() {
		order = append(order, 1+2*m.types[t], 2+2*m.types[t])
	}
	scores := m.tagger.apply(w, m.encoder.encode(w, words))
	probabilities := make([]float32, 0, len(words)*tag.Count)
	for i := range words {
		row := scores.Row(i)[:tag.Count]
		softmax(row)
		for _, own := range order {
			probabilities = append(probabilities, row[own])
		}
	}
	return probabilities
}
