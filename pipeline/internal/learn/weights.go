package learn

import "math"

// Weights holds a row for each known feature, with one weight for each class.
// It is safe for concurrent use once training has ended.
type Weights struct {
	classes  int
	slots    []slot // open addressing; the length is a power of two
	features []Feature
	rows     []float32
}

type slot struct {
	feature Feature
	row     uint32 // counted from 1; 0 marks a free slot
}

func newWeights(classes int) *Weights {
	return &Weights{classes: classes, slots: make([]slot, 16)}
}

func (w *Weights) slot(f Feature) *slot {
	mask := len(w.slots) - 1
	for i := int(f) & mask; ; i = (i + 1) & mask {
		if s := &w.slots[i]; s.row == 0 || s.feature == f {
			return s
		}
	}
}

// offset returns where a feature's row starts, or a negative number.
func (w *Weights) offset(f Feature) int { return (int(w.slot(f).row) - 1) * w.classes }

func (w *Weights) insert(f Feature) (offset int) {
	if 2*len(w.features) >= len(w.slots) {
		w.slots = make([]slot, 2*len(w.slots))
		for i, known := range w.features {
			*w.slot(known) = slot{known, uint32(i + 1)}
		}
	}
	w.features = append(w.features, f)
	*w.slot(f) = slot{f, uint32(len(w.features))}
	w.rows = append(w.rows, make([]float32, w.classes)...)
	return len(w.rows) - w.classes
}

// Score sets each class's score to the sum of its weights over the features.
func (w *Weights) Score(scores []float32, features []Feature) {
	scores = scores[:w.classes]
	clear(scores)
	for _, f := range features {
		if at := w.offset(f); at >= 0 {
			for class, weight := range w.rows[at:][:len(scores)] {
				scores[class] += weight
			}
		}
	}
}

// Scale multiplies every weight.
func (w *Weights) Scale(factor float32) {
	for i := range w.rows {
		w.rows[i] *= factor
	}
}

// Softmax turns scores into probabilities, in place.
func Softmax(scores []float32) {
	// Below this, a probability is too small to matter and exp is not worth its time.
	const negligible, tiny = -30, 1e-13
	top := float32(math.Inf(-1))
	for _, s := range scores {
		if s > top {
			top = s
		}
	}
	var sum float32
	for i, s := range scores {
		scores[i] = tiny
		if s-top > negligible {
			scores[i] = float32(math.Exp(float64(s - top)))
		}
		sum += scores[i]
	}
	for i := range scores {
		scores[i] /= sum
	}
}
