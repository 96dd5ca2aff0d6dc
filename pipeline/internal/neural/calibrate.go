package neural

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// Calibrate fits the confidences to labelled documents that the network was not
// trained on. No other goroutine may use the model meanwhile.
func (m *Model) Calibrate(heldOut []*doc.Document) Calibration {
	m.calibration = Calibration{}
	concepts, _ := m.Outcomes(heldOut)
	m.calibration.Concepts = learn.Calibrate(concepts)
	_, arcs := m.Outcomes(heldOut)
	m.calibration.Arcs = learn.Calibrate(arcs)
	return m.calibration
}

// Outcomes parses the words of labelled documents, and returns the confidence
// of each concept and arc found, and whether it is right.
func (m *Model) Outcomes(labelled []*doc.Document) (concepts, arcs []learn.Outcome) {
	for _, gold := range labelled {
		d := *gold
		m.Tag(&d)
		m.Link(&d)
		inGold := make([]int, len(d.Concepts))
		for i, c := range d.Concepts {
			inGold[i] = slices.IndexFunc(gold.Concepts, func(g doc.Concept) bool {
				return g.Start == c.Start && g.End == c.End && g.Type == c.Type
			})
			concepts = append(concepts, learn.Outcome{Probability: c.Confidence, Right: inGold[i] >= 0})
		}
		for _, a := range d.Arcs {
			right := slices.ContainsFunc(gold.Arcs, func(g graph.Arc) bool {
				return g.Source == inGold[a.Source] && g.Target == inGold[a.Target] && g.Label == a.Label
			})
			arcs = append(arcs, learn.Outcome{Probability: a.Confidence, Right: right})
		}
	}
	return concepts, arcs
}
