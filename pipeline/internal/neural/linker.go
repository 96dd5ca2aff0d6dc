package neural

import (
	"math"
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/neural/vector"
)

// linker is the part of the network that scores arcs.
type linker struct {
	span            linear
	conceptFeatures featureTables
	context         context

	roles        linear // a concept as tail, as head, as query and as key
	pairFeatures featureTables
	pair         vector.Matrix // a row for the choice and one for the arc
	pairBias     []float32
	root         linear

	labelTail, labelHead, label linear
	labelFeatures               featureTables
}

// featureTables has for each feature a vector for each of its values.
type featureTables []vector.Matrix

func (t featureTables) addTo(dst []float32, values []uint8) {
	for i, value := range values {
		vector.Add(dst, t[i].Row(int(value)))
	}
}

// states returns a row for each concept.
func (l *linker) states(w *workspace, words vector.Matrix, concepts []doc.Concept, mentions []mention) vector.Matrix {
	ends := w.matrix(len(concepts), 2*words.Width)
	for i, c := range concepts {
		copy(ends.Row(i), words.Row(c.Start))
		copy(ends.Row(i)[words.Width:], words.Row(c.End-1))
	}
	states := l.span.apply(w, ends)
	for i := range mentions {
		features := mentions[i].features()
		l.conceptFeatures.addTo(states.Row(i), features[:])
	}
	l.context.addTo(w, states)
	return states
}

// score fills in the pairs' probabilities, and returns each concept's of being the root.
func (l *linker) score(w *workspace, states vector.Matrix, pairs []pair) []float32 {
	n := l.pair.Width
	roles, rootScores, hidden := l.roles.apply(w, states), l.root.apply(w, states), w.matrix(1, n).Data
	roots := make([]float32, states.Rows())
	for i := range roots {
		roots[i] = rootScores.Row(i)[0]
	}
	best, scale := slices.Clone(roots), float32(1/math.Sqrt(float64(n)))
	for i := range pairs {
		p := &pairs[i]
		tail, head := roles.Row(p.tail), roles.Row(p.head)
		copy(hidden, tail)
		vector.Add(hidden, head[n:])
		l.pairFeatures.addTo(hidden, p.features[:])
		vector.Rectify(hidden)
		affinity := vector.Dot(tail[2*n:3*n], head[3*n:]) * scale
		p.choice = vector.Dot(hidden, l.pair.Row(0)) + l.pairBias[0] + affinity
		p.arc = 1 / (1 + exp(-vector.Dot(hidden, l.pair.Row(1))-l.pairBias[1]-affinity))
		best[p.tail] = max(best[p.tail], p.choice)
	}

	for i := range roots {
		roots[i] = exp(roots[i] - best[i])
	}
	totals := slices.Clone(roots)
	for i := range pairs {
		p := &pairs[i]
		p.choice = exp(p.choice - best[p.tail])
		totals[p.tail] += p.choice
	}
	for i := range pairs {
		pairs[i].choice /= totals[pairs[i].tail]
	}
	for i := range roots {
		roots[i] /= totals[i]
	}
	return roots
}

// labelScores returns a row for each chosen pair.
func (l *linker) labelScores(w *workspace, states vector.Matrix, chosen []pair) vector.Matrix {
	tails, heads := l.labelTail.apply(w, states), l.labelHead.apply(w, states)
	hidden := w.matrix(len(chosen), tails.Width)
	for i := range chosen {
		p := &chosen[i]
		copy(hidden.Row(i), tails.Row(p.tail))
		vector.Add(hidden.Row(i), heads.Row(p.head))
		l.labelFeatures.addTo(hidden.Row(i), p.features[:])
	}
	vector.Rectify(hidden.Data)
	return l.label.apply(w, hidden)
}
