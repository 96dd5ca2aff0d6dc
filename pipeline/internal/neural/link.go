package neural

import (
	"cmp"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/neural/vector"
)

const (
	// furtherArc is the probability above which a concept takes another head.
	furtherArc = 0.5
	negligible = 1e-4
)

// Link replaces the document's arcs. An arc's confidence is the chance that it
// is right in its label and in both its concepts.
func (m *Model) Link(d *doc.Document) {
	d.Arcs = nil
	if len(d.Concepts) < 2 {
		return
	}
	w := m.borrow()
	defer m.workspaces.Put(w)
	states, roots := m.scorePairs(w, d)
	chosen := decode(w.pairs, roots)
	scores := m.linker.labelScores(w, states, chosen)
	d.Arcs = make([]graph.Arc, len(chosen))
	for i, p := range chosen {
		labels := scores.Row(i)[:len(m.labels)]
		softmax(labels)
		best := max(slices.Index(labels, slices.Max(labels)), 0)
		probability := float64(p.arc*labels[best]) * certainty(d.Concepts[p.tail]) * certainty(d.Concepts[p.head])
		d.Arcs[i] = graph.Arc{Source: p.tail, Target: p.head, Label: m.labels[best], Confidence: rounded(m.calibration.Arcs.Apply(probability))}
	}
	slices.SortStableFunc(d.Arcs, func(a, b graph.Arc) int {
		return cmp.Or(a.Source-b.Source, cmp.Compare(b.Confidence, a.Confidence))
	})
}

// certainty takes a concept that has no confidence as given.
func certainty(c doc.Concept) float64 { return cmp.Or(c.Confidence, 1) }

// scorePairs leaves the scored pairs in the workspace.
func (m *Model) scorePairs(w *workspace, d *doc.Document) (states vector.Matrix, roots []float32) {
	mentions := m.mentions(d)
	w.pairs = appendPairs(w.pairs[:0], mentions)
	states = m.linker.states(w, m.encoder.encode(w, d.Words), d.Concepts, mentions)
	return states, m.linker.score(w, states, w.pairs)
}

// decode returns the pairs of the likeliest tree, and the likely further ones.
func decode(pairs []pair, roots []float32) []pair {
	choices, further := make([][]dag.Candidate, len(roots)), make([][]dag.Candidate, len(roots))
	for i, p := range roots {
		choices[i] = append(make([]dag.Candidate, 0, 8), dag.Candidate{Head: dag.Root, Probability: float64(p)})
	}
	for i := range pairs {
		p := &pairs[i]
		if p.choice > negligible || p.head == p.tail+1 {
			choices[p.tail] = append(choices[p.tail], dag.Candidate{Head: p.head, Probability: float64(p.choice)})
		}
		if p.arc > furtherArc {
			further[p.tail] = append(further[p.tail], dag.Candidate{Head: p.head, Probability: float64(p.arc)})
		}
	}
	// The threshold does not rise, as a long recipe has more such arcs.
	const flat = 1e-12
	arcs := dag.AddArcs(dag.Tree(choices), further, dag.Penalty{Lambda: flat, Xi: flat * furtherArc})
	chosen := make([]pair, len(arcs))
	for i, arc := range arcs {
		at, _ := slices.BinarySearchFunc(pairs, arc, func(p pair, a graph.Arc) int { return cmp.Or(p.head-a.Target, p.tail-a.Source) })
		chosen[i] = pairs[at]
	}
	return chosen
}
