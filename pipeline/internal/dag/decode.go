// Package dag turns scored arcs, from any model, into a valid flow graph.
package dag

import (
	"cmp"
	"math"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// Root is the Head of the candidate that makes a concept the root.
const Root = -1

// Candidate is a head that a concept may have, with its best label.
type Candidate struct {
	Head        int
	Label       graph.ArcLabel
	Probability float64
}

// Decode picks the likeliest tree over all concepts, then adds arcs whose
// probability exceeds the penalty. candidates[i] lists the heads of concept i,
// each at most once, and may be as sparse as the caller likes.
//
// Whatever the scores, the result is acyclic, has one root and joins no pair
// twice. Arcs are sorted by source, the likeliest first, and their confidence
// is the candidate's probability.
func Decode(candidates [][]Candidate, penalty Penalty) []graph.Arc {
	return AddArcs(Tree(candidates), candidates, penalty)
}

// Tree returns the arcs of the likeliest spanning tree, by source.
func Tree(candidates [][]Candidate) []graph.Arc {
	const floor = 1e-30
	n := len(candidates)
	// Dearer than any tree, so that a second root never pays.
	rootCost := -2 * math.Log(floor) * float64(n+1)
	most := n
	for _, heads := range candidates {
		most += len(heads)
	}
	edges, offered := make([]edge, 0, most), make([]Candidate, 0, most)
	offer := func(source int, c Candidate) {
		if !(c.Probability > 0) { // also NaN
			c.Probability = 0
		}
		c.Probability = min(c.Probability, 1)
		e := edge{from: source, to: c.Head, cost: -math.Log(max(c.Probability, floor))}
		if c.Head == Root {
			e.to, e.cost = n, e.cost+rootCost
		}
		edges, offered = append(edges, e), append(offered, c)
	}
	for source, heads := range candidates {
		for _, c := range heads {
			if c.Head != source {
				offer(source, c)
			}
		}
		// A chain through the text makes sure that some tree exists.
		next := Candidate{Head: source + 1, Label: graph.Target}
		if next.Head == n {
			next.Head = Root
		}
		if !slices.ContainsFunc(heads, func(c Candidate) bool { return c.Head == next.Head }) {
			offer(source, next)
		}
	}
	arcs := make([]graph.Arc, 0, n)
	for source, e := range arborescence(n, edges) {
		if c := offered[e]; c.Head != Root {
			arcs = append(arcs, c.arc(source))
		}
	}
	return arcs
}

func (c Candidate) arc(source int) graph.Arc {
	return graph.Arc{Source: source, Target: c.Head, Label: c.Label, Confidence: min(c.Probability, 1)}
}

// AddArcs returns a tree with further arcs, taken best first for as long as
// they beat the penalty, and never closing a cycle.
func AddArcs(tree []graph.Arc, candidates [][]Candidate, penalty Penalty) []graph.Arc {
	heads := make([][]int, len(candidates))
	for _, arc := range tree {
		heads[arc.Source] = append(heads[arc.Source], arc.Target)
	}
	var spare []graph.Arc
	lowest := penalty.At(1)
	for source, list := range candidates {
		for _, c := range list {
			if c.Head != Root && c.Probability > lowest && !slices.Contains(heads[source], c.Head) {
				spare = append(spare, c.arc(source))
			}
		}
	}
	likelier := func(a, b graph.Arc) int { return cmp.Compare(b.Confidence, a.Confidence) }
	slices.SortStableFunc(spare, likelier)
	arcs := slices.Clone(tree)
	for _, arc := range spare {
		if arc.Confidence <= penalty.At(len(arcs)-len(tree)+1) {
			break
		}
		if !slices.Contains(heads[arc.Source], arc.Target) && !reaches(heads, arc.Target, arc.Source) {
			heads[arc.Source] = append(heads[arc.Source], arc.Target)
			arcs = append(arcs, arc)
		}
	}
	slices.SortStableFunc(arcs, func(a, b graph.Arc) int { return cmp.Or(a.Source-b.Source, likelier(a, b)) })
	return arcs
}

func reaches(heads [][]int, from, to int) bool {
	seen := map[int]bool{from: true}
	for queue := []int{from}; len(queue) > 0 && !seen[to]; queue = queue[1:] {
		for _, head := range heads[queue[0]] {
			if !seen[head] {
				seen[head], queue = true, append(queue, head)
			}
		}
	}
	return seen[to]
}
