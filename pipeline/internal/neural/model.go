// Package neural runs the small network that parses English. The Python under
// training/ defines and trains it; docs/model-card.md describes it.
package neural

import (
	"sync"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
	"github.com/recipeflow/recipeflow/pipeline/internal/neural/vector"
)

// Kind names this network in a model file.
const Kind = "neural1"

// Model finds concepts and arcs. It is deterministic and safe for concurrent use.
type Model struct {
	version     string
	calibration Calibration
	types       map[graph.ConceptType]int // the network's own numbering
	labels      []graph.ArcLabel
	stopWords   map[string]bool

	encoder    encoder
	tagger     linear
	linker     linker
	workspaces sync.Pool
}

// Calibration turns the network's probabilities into confidences.
type Calibration struct{ Concepts, Arcs learn.Calibration }

// Version names the weights.
func (m *Model) Version() string { return m.version }

// workspace is the memory of one call.
type workspace struct {
	free, all []float32
	pairs     []pair

	// Link follows Tag on the same words, so their encoding is kept. It is used
	// again only if the input is equal, whichever document it came from.
	input   []wordInput
	encoded vector.Matrix
}

func (m *Model) borrow() *workspace {
	if w, ok := m.workspaces.Get().(*workspace); ok {
		w.free = w.all
		return w
	}
	return &workspace{}
}

// matrix returns zeroes that last until the workspace is given back.
func (w *workspace) matrix(rows, width int) vector.Matrix {
	size := rows * width
	if size > len(w.free) {
		w.all = make([]float32, len(w.all)+2*size)
		w.free = w.all
	}
	data := w.free[:size:size]
	w.free = w.free[size:]
	clear(data)
	return vector.Matrix{Width: width, Data: data}
}
