package link

import "github.com/recipeflow/recipeflow/pipeline/internal/dag"

// How many concepts away a head is looked for. The bounds keep the cost of a
// recipe in proportion to its length.
const (
	reachBack    = 20
	reachForward = 80
)

// Reach says, for each two types and each way that they may lie (in one
// sentence, or the head in an earlier or a later one), whether arcs join them
// often enough to be worth scoring.
type Reach []bool

var reachSize = 3 * len(types) * len(types)

func (t *text) reachClass(source, head int) int {
	u, v := &t.nodes[source], &t.nodes[head]
	way := 1 + min(max(v.sentence-u.sentence, -1), 1)
	return (way*len(types)+u.kind)*len(types) + v.kind
}

func (t *text) window(source int) (first, end int) {
	return max(source-reachBack, 0), min(source+reachForward+1, len(t.nodes))
}

func fitReach(examples []example) Reach {
	const rarest = 1500 // pairs for each arc
	pairs, joined := make([]int, reachSize), make([]int, reachSize)
	for _, e := range examples {
		for head, end := e.text.window(e.source); head < end; head++ {
			pairs[e.text.reachClass(e.source, head)]++
		}
		for _, arc := range e.arcs {
			joined[e.text.reachClass(arc.Source, arc.Target)]++
		}
	}
	reach := make(Reach, reachSize)
	for class := range reach {
		reach[class] = joined[class] > 0 && joined[class]*rarest >= pairs[class]
	}
	return reach
}

// heads appends the heads that a concept may have, the root first.
func (r Reach) heads(heads []int, t *text, source int) []int {
	heads = append(heads, dag.Root)
	for head, end := t.window(source); head < end; head++ {
		if head != source && r[t.reachClass(source, head)] {
			heads = append(heads, head)
		}
	}
	return heads
}
