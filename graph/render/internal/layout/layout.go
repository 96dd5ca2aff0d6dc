// Package layout places the boxes of an acyclic graph in rows, with every link pointing down.
//
// A flow graph is nearly a tree, so its longest strand runs straight down and
// the others join it from the sides, without a crossing. go-graphviz is not
// used because it loads its WebAssembly at the start of every command.
package layout

import (
	"math"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// Extent is how far a box reaches to each side of the axis that its links meet.
type Extent struct{ Left, Right float64 }

// Spot is the place of a box's axis.
type Spot struct {
	Row int
	X   float64
}

// Layout is where everything goes, between 0 and Width.
type Layout struct {
	Boxes []Spot
	// Lanes holds, for each link, the X at which it passes the rows between its ends.
	// The links from one box share a lane.
	Lanes []float64
	Rows  int
	Width float64
}

// Of lays out boxes and the links between them, of which only the ends count.
func Of(extents []Extent, links []graph.Arc) Layout {
	b := &board{extents: extents, spots: make([]Spot, len(extents)), feeders: make([][]int, len(extents))}
	for _, end := range b.rank(links) {
		b.placeStrand(end, 0, either)
	}
	placed := Layout{Boxes: b.spots, Lanes: make([]float64, len(links)), Rows: len(b.taken)}
	farthest, lanes := slices.Clone(b.spots), make([]float64, len(extents))
	for _, link := range links {
		if to := b.spots[link.Target]; to.Row > farthest[link.Source].Row {
			farthest[link.Source] = to
		}
	}
	for box, to := range farthest {
		if from := b.spots[box]; to.Row > from.Row+1 {
			lanes[box] = b.lane(from, to)
		}
	}
	for i, link := range links {
		placed.Lanes[i] = lanes[link.Source]
	}
	for i := range placed.Boxes {
		placed.Boxes[i].X -= b.bounds.from
	}
	for i := range placed.Lanes {
		placed.Lanes[i] -= b.bounds.from
	}
	placed.Width = b.bounds.to - b.bounds.from
	return placed
}

// rank puts each box just above the first that it flows into, which it is then
// a feeder of. It returns the boxes that flow nowhere, the longest strand first.
func (b *board) rank(links []graph.Arc) (ends []int) {
	order := (&graph.Flow{Concepts: make([]graph.Concept, len(b.spots)), Arcs: links}).Order()
	targets := make([][]int, len(b.spots))
	for _, link := range links {
		targets[link.Source] = append(targets[link.Source], link.Target)
	}
	heights, next, rows := make([]int, len(b.spots)), make([]int, len(b.spots)), 0
	for _, box := range slices.Backward(order) {
		for _, target := range targets[box] {
			if heights[target] >= heights[box] {
				heights[box], next[box] = heights[target]+1, target
			}
		}
		rows = max(rows, heights[box]+1)
	}
	b.taken = make([][]interval, rows)
	lengths := make([]int, len(b.spots))
	longestFirst := func(x, y int) int { return lengths[y] - lengths[x] }
	for _, box := range order {
		b.spots[box].Row = rows - 1 - heights[box]
		slices.SortStableFunc(b.feeders[box], longestFirst)
		if heights[box] == 0 {
			ends = append(ends, box)
			continue
		}
		b.feeders[next[box]] = append(b.feeders[next[box]], box)
		lengths[next[box]] = max(lengths[next[box]], lengths[box]+1)
	}
	slices.SortStableFunc(ends, longestFirst)
	return ends
}

type side int

const (
	either side = iota
	left
	right
)

// placeStrand places a box and its longest strand on one axis, beside what is
// there already, and then their other feeders further out.
func (b *board) placeStrand(last int, wanted float64, on side) {
	strand := []int{last}
	for box := last; len(b.feeders[box]) > 0; box = b.feeders[box][0] {
		strand = append(strand, b.feeders[box][0])
	}
	toLeft, toRight, reach := wanted, wanted, Extent{}
	for _, box := range strand {
		extent := b.extents[box]
		reach = Extent{max(reach.Left, extent.Left), max(reach.Right, extent.Right)}
		for _, other := range b.taken[b.spots[box].Row] {
			toLeft, toRight = min(toLeft, other.from-gap-extent.Right), max(toRight, other.to+gap+extent.Left)
		}
	}
	if on == either && toLeft != toRight {
		cost := func(x float64) float64 {
			return b.bounds.with(interval{x - reach.Left, x + reach.Right}).length() + math.Abs(x-wanted)/2
		}
		if on = right; cost(toLeft) < cost(toRight) {
			on = left
		}
	}
	x := toRight
	if on == left {
		x = toLeft
	}
	for _, box := range strand {
		b.spots[box].X = x
		b.take(b.spots[box].Row, interval{x - b.extents[box].Left, x + b.extents[box].Right})
	}
	// Those that join higher up lie nearer, so that no later one has to cross them.
	for _, box := range slices.Backward(strand[:len(strand)-1]) {
		for _, feeder := range b.feeders[box][1:] {
			b.placeStrand(feeder, x, on)
		}
	}
}
