package pattern

import (
	"context"
	"maps"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/cost"
)

// Match is one way in which a graph holds a pattern.
type Match struct {
	// Concepts holds the index of the concept bound to each of the pattern's nodes.
	Concepts []int
	// Path holds the indexes of the arcs that prove the links, each once.
	Path []int
	// Cost is lower for a surer and more direct match. How it is worked out may
	// improve, so compare only costs from one release.
	Cost int
}

// Score turns the cost into a number above 0 and at most 1; higher is better.
func (m *Match) Score() float64 { return cost.Score(m.Cost) }

// Match returns the cheapest match of a valid pattern in a valid graph, or nil
// if there is none. Of equally cheap ones it takes that with the earliest
// concepts. This is the reference matcher: every store agrees with it. It
// fails only when the context ends.
func (p *Pattern) Match(ctx context.Context, f *graph.Flow) (*Match, error) {
	m := &matcher{
		ctx: ctx, flow: f, leaving: cost.CarryingArcs(f), entries: f.Entries(),
		bound: map[string]int{}, walks: map[walkKey][]int{}, accepted: map[*Node][]int{},
	}
	weights := cost.Weights(f)
	var best map[string]int
	bestCost := 0
	m.extend(p, func() bool {
		if total := p.totalCost(m.bound, weights); best == nil || total < bestCost {
			best, bestCost = maps.Clone(m.bound), total
		}
		return false
	})
	if err := ctx.Err(); err != nil || best == nil {
		return nil, err
	}
	match := &Match{Cost: bestCost, Path: m.proof(p, best)}
	for i := range p.Nodes {
		match.Concepts = append(match.Concepts, best[p.Nodes[i].Name])
	}
	return match, nil
}

func (p *Pattern) totalCost(bound map[string]int, weights []cost.Weight) int {
	total := 0
	for i := range p.Nodes {
		total += weights[bound[p.Nodes[i].Name]].Own
	}
	for _, link := range p.Links {
		total += weights[bound[link.From]].Height - weights[bound[link.To]].Height
	}
	return total
}

type walkKey struct {
	link   *Link
	source int
}

type binding struct {
	node    *Node
	concept int
}

type matcher struct {
	ctx      context.Context
	flow     *graph.Flow
	leaving  [][]int
	entries  []bool
	bound    map[string]int
	taken    []binding // in the order of binding
	walks    map[walkKey][]int
	accepted map[*Node][]int
}

// extend binds the pattern's nodes in every way that holds, calling found on
// each until it returns true. It reports whether it was stopped.
func (m *matcher) extend(p *Pattern, found func() bool) bool {
	return m.linksHold(p) && m.bindFrom(p, 0, found)
}

func (m *matcher) bindFrom(p *Pattern, n int, found func() bool) bool {
	if m.ctx.Err() != nil {
		return true
	}
	if n == len(p.Nodes) {
		for i := range p.Without {
			if m.extend(&p.Without[i], func() bool { return true }) {
				return false
			}
		}
		return found()
	}
	node := &p.Nodes[n]
	for _, c := range m.candidates(node) {
		if m.isTaken(p, n, c) {
			continue
		}
		m.bound[node.Name], m.taken = c, append(m.taken, binding{node, c})
		stopped := m.linksHold(p) && m.bindFrom(p, n+1, found)
		delete(m.bound, node.Name)
		m.taken = m.taken[:len(m.taken)-1]
		if stopped {
			return true
		}
	}
	return false
}

func (m *matcher) candidates(node *Node) []int {
	concepts, known := m.accepted[node]
	if known {
		return concepts
	}
	for c := range m.flow.Concepts {
		if node.Accepts(&m.flow.Concepts[c], m.entries[c]) {
			concepts = append(concepts, c)
		}
	}
	m.accepted[node] = concepts
	return concepts
}

// isTaken reports whether a concept is bound to a node that the pattern's nth must differ from.
func (m *matcher) isTaken(p *Pattern, n, concept int) bool {
	for i, b := range m.taken {
		if isOwn := i >= len(m.taken)-n; b.concept == concept && (isOwn || p.Apart(&p.Nodes[n], b.node)) {
			return true
		}
	}
	return false
}

// linksHold checks the links whose ends are both bound so far.
func (m *matcher) linksHold(p *Pattern) bool {
	for i := range p.Links {
		link := &p.Links[i]
		from, hasFrom := m.bound[link.From]
		to, hasTo := m.bound[link.To]
		if hasFrom && hasTo && m.walk(link, from)[to] == unreached {
			return false
		}
	}
	return true
}

func (m *matcher) walk(link *Link, source int) []int {
	key := walkKey{link, source}
	if m.walks[key] == nil {
		m.walks[key] = walk(m.flow, m.leaving, link, source)
	}
	return m.walks[key]
}

func (m *matcher) proof(p *Pattern, bound map[string]int) []int {
	var path []int
	for i := range p.Links {
		link := &p.Links[i]
		via, start := m.walk(link, bound[link.From]), len(path)
		for at := bound[link.To]; at != bound[link.From]; at = m.flow.Arcs[via[at]].Source {
			if !slices.Contains(path, via[at]) {
				path = append(path, via[at])
			}
		}
		slices.Reverse(path[start:])
	}
	return path
}
