package link

import (
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// choice is scratch space for weighing the heads of one concept.
type choice struct {
	heads    []int
	features [reachBack + reachForward + 1]learn.Features
	scores   []float32
}

func (c *choice) gather(l *Linker, t *text, source int) {
	c.heads = l.Reach.heads(c.heads[:0], t, source)
	for i, head := range c.heads {
		l.features(&c.features[i], t, source, head)
	}
}

// weigh returns a probability for each class of each head; together they sum to 1.
func (c *choice) weigh(w *learn.Weights, classes int) []float32 {
	c.scores = slices.Grow(c.scores[:0], len(c.heads)*classes)[:len(c.heads)*classes]
	for i := range c.heads {
		w.Score(c.scores[i*classes:], c.features[i].List)
	}
	learn.Softmax(c.scores)
	return c.scores
}

// candidates returns the heads that each concept may have, with their probabilities.
func (l *Linker) candidates(d *doc.Document) [][]dag.Candidate {
	t := newText(d)
	candidates := make([][]dag.Candidate, len(t.nodes))
	var c choice
	for source := range t.nodes {
		c.gather(l, t, source)
		if l.Features == Rich {
			candidates[source] = l.linkThenLabel(&c)
			continue
		}
		probabilities := c.weigh(l.Labels, len(labels))
		for i, head := range c.heads {
			candidates[source] = append(candidates[source], bestLabel(head, probabilities[i*len(labels):][:len(labels)]))
		}
	}
	return candidates
}

func (l *Linker) linkThenLabel(c *choice) (candidates []dag.Candidate) {
	const hopeless = 1e-5
	scores := make([]float32, len(labels))
	for i, p := range c.weigh(l.Heads, 1) {
		candidate := dag.Candidate{Head: c.heads[i], Probability: 1}
		if candidate.Head != dag.Root {
			if p < hopeless {
				continue
			}
			l.Labels.Score(scores, c.features[i].List)
			learn.Softmax(scores)
			candidate = bestLabel(candidate.Head, scores)
		}
		candidate.Probability *= float64(p)
		candidates = append(candidates, candidate)
	}
	return candidates
}

func bestLabel(head int, probabilities []float32) dag.Candidate {
	best := slices.Index(probabilities, slices.Max(probabilities))
	return dag.Candidate{Head: head, Label: labels[best], Probability: float64(probabilities[best])}
}
