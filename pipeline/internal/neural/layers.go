package neural

import (
	"math"
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/neural/vector"
)

type linear struct {
	weights vector.Weights
	bias    []float32
}

// apply maps each row of x. The rows of the result may end in padding.
func (l *linear) apply(w *workspace, x vector.Matrix) vector.Matrix {
	y := w.matrix(x.Rows(), l.weights.Width())
	for i := range y.Rows() {
		copy(y.Row(i), l.bias)
	}
	l.weights.AddProduct(y, x)
	return y
}

// lstm reads a sequence one way. Its gates are in the order input, forget,
// candidate, output. The weights of all but the candidate are stored halved,
// so that one tanh serves all four: sigmoid(x) = (1 + tanh(x/2)) / 2.
type lstm struct {
	input     linear
	recurrent vector.Weights
}

// addStates adds the state after each row of gates to dst, from a column on.
func (l *lstm) addStates(w *workspace, gates, dst vector.Matrix, column int, backwards bool) {
	n, rows := gates.Width/4, gates.Rows()
	state, cell := w.matrix(1, n), w.matrix(1, n).Data
	for step := range rows {
		if backwards {
			step = rows - 1 - step
		}
		l.recurrent.AddProduct(gates.Slice(step, step+1), state)
		g, h := gates.Row(step), state.Data[:len(cell)]
		vector.Tanh(g)
		in, forget, candidate, out := g[:len(h)], g[n:][:len(h)], g[2*n:][:len(h)], g[3*n:][:len(h)]
		for i := range h {
			cell[i] = ((1+forget[i])*cell[i] + (1+in[i])*candidate[i]) * 0.5
		}
		copy(h, cell)
		vector.Tanh(h)
		for i := range h {
			h[i] *= (1 + out[i]) * 0.5
		}
		vector.Add(dst.Row(step)[column:column+n], h)
	}
}

// context is a stack of residual layers that each read both ways.
type context []struct{ ahead, back lstm }

func (c context) addTo(w *workspace, x vector.Matrix) {
	for i := range c {
		mark := w.free
		ahead, back := c[i].ahead.input.apply(w, x), c[i].back.input.apply(w, x)
		c[i].ahead.addStates(w, ahead, x, 0, false)
		c[i].back.addStates(w, back, x, x.Width/2, true)
		if len(mark) > len(w.free) {
			w.free = mark // the next layer finds this memory in the cache
		}
	}
}

func softmax(scores []float32) {
	top, total := slices.Max(scores), float32(0)
	for i, score := range scores {
		scores[i] = exp(score - top)
		total += scores[i]
	}
	for i := range scores {
		scores[i] /= total
	}
}

func exp(x float32) float32 { return float32(math.Exp(float64(x))) }

// rounded hides the last bits, in which processors differ.
func rounded(confidence float64) float64 { return math.Round(confidence*1e4) / 1e4 }
