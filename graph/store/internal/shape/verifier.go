package shape

import (
	"context"
	"encoding/binary"
	"math"
	"math/bits"

	"github.com/recipeflow/recipeflow/graph/pattern"
)

// NodeSet has a bit for each node of a plan.
type NodeSet uint16

const _ = NodeSet(1<<pattern.MaxNodes - 1)

// Verifier finds what the cheapest match of one pattern costs in one shape
// after another, without allocating. It is not safe for concurrent use.
type Verifier struct {
	ctx      context.Context
	plan     *Plan
	byWord   []NodeSet
	anyWord  NodeSet
	byTraits [256]NodeSet
	bounded  NodeSet

	shape      *Shape
	candidates [pattern.MaxNodes][]int
	bound      [pattern.MaxNodes]int
	visited    []uint64 // by the walk with this number
	walks      uint64
	steps      int
	stopped    bool
	cheapest   int
	ceiling    int // dearer matches are of no interest, once there is one
}

// NewVerifier returns a verifier. byWord holds for each word the nodes whose terms accept it.
func NewVerifier(ctx context.Context, plan *Plan, byWord []NodeSet) *Verifier {
	v := &Verifier{ctx: ctx, plan: plan, byWord: byWord}
	for n, node := range plan.Nodes {
		if len(node.Is)+len(node.Exactly) == 0 {
			v.anyWord |= 1 << n
		}
		if node.Seconds != nil || node.Celsius != nil {
			v.bounded |= 1 << n
		}
		for t, conceptType := range types {
			if node.Type == "" || node.Type == conceptType {
				v.byTraits[Traits(t)|Entry] |= 1 << n
				if !node.Entry {
					v.byTraits[t] |= 1 << n
				}
			}
		}
	}
	return v
}

const noMatch = math.MaxInt

// Cheapest reports whether the shape holds the pattern, and at what cost. Of a
// cost above the ceiling it only promises that it is so. It fails only when
// the context ends.
func (v *Verifier) Cheapest(s *Shape, ceiling int) (cost int, found bool, err error) {
	v.shape, v.cheapest, v.ceiling = s, noMatch, ceiling
	if s.Places > len(v.visited) {
		v.visited = make([]uint64, s.Places)
	}
	v.gather()
	if v.possible(&v.plan.Top) {
		v.improve(0, 0)
	}
	if v.interrupted() {
		return 0, false, v.ctx.Err()
	}
	return v.cheapest, v.cheapest != noMatch, nil
}

// gather lists the places that each node accepts.
func (v *Verifier) gather() {
	for n := range v.plan.Nodes {
		v.candidates[n] = v.candidates[n][:0]
	}
	// This loop is most of a search that must verify, so the column is read in line.
	words, width, mask := v.shape.cols[colWord].data, v.shape.cols[colWord].width, v.shape.cols[colWord].mask
	byWord, anyWord := v.byWord, v.anyWord
	for place := range v.shape.Places {
		nodes, at := anyWord, place*width
		if word := uint(binary.LittleEndian.Uint32(words[at:at+4]) & mask); word < uint(len(byWord)) {
			nodes |= byWord[word]
		}
		if nodes == 0 {
			continue
		}
		for nodes &= v.byTraits[v.shape.Traits(place)]; nodes != 0; nodes &= nodes - 1 {
			n := bits.TrailingZeros16(uint16(nodes))
			if v.bounded&(1<<n) == 0 || v.withinBounds(v.plan.Nodes[n], place) {
				v.candidates[n] = append(v.candidates[n], place)
			}
		}
	}
}

func (v *Verifier) withinBounds(node *pattern.Node, place int) bool {
	bounds := [...]*pattern.Bounds{Seconds: node.Seconds, Celsius: node.Celsius}
	for i := range v.shape.Amounts {
		if v.shape.cols[colAmount].at(i)/2 != place {
			continue
		}
		if _, measure, amount := v.shape.Amount(i); bounds[measure].Admit(&amount) {
			bounds[measure] = nil
		}
	}
	return bounds[Seconds] == nil && bounds[Celsius] == nil
}

func (v *Verifier) possible(scope *Scope) bool {
	for i := range scope.Steps {
		if len(v.candidates[scope.Steps[i].Node]) == 0 {
			return false
		}
	}
	return true
}

func (v *Verifier) interrupted() bool {
	const stepsBetweenChecks = 256
	if v.steps++; v.steps%stepsBetweenChecks == 0 && v.ctx.Err() != nil {
		v.stopped = true
	}
	return v.stopped
}
