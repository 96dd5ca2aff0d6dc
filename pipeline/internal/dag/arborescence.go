package dag

import "slices"

type edge struct {
	from, to int
	cost     float64
}

// arborescence gives each of n vertices one leaving edge, so that all lead to
// vertex n at the least cost; such a choice must exist. It is the algorithm of
// Chu, Liu and Edmonds with mergeable heaps, and takes O(E log E).
func arborescence(n int, edges []edge) []int {
	// A contracted cycle becomes a new vertex, numbered above n.
	size := 2*n + 1
	leaving := make([]*heap, size)
	nodes := make([]heap, len(edges))
	for i, e := range edges {
		nodes[i] = heap{edge: i, cost: e.cost}
		leaving[e.from] = merge(leaving[e.from], &nodes[i])
	}
	chosen := make([]int, size)
	cycleOf := slices.Repeat([]int{-1}, size)
	groups := unionFind(slices.Clone(cycleOf))
	visitedFrom := slices.Clone(cycleOf)
	visitedFrom[n] = n
	next := n + 1
	for start := range n {
		var path []int
		for v := groups.find(start); visitedFrom[v] < 0; {
			visitedFrom[v], path = start, append(path, v)
			for groups.find(edges[leaving[v].edge].to) == v {
				leaving[v] = leaving[v].pop()
			}
			chosen[v] = leaving[v].edge
			leaving[v].shift(-leaving[v].cost)
			v = groups.find(edges[chosen[v]].to)
			if visitedFrom[v] != start {
				continue
			}
			for member := -1; member != v; path = path[:len(path)-1] {
				member = path[len(path)-1]
				cycleOf[member], groups[member] = next, next
				leaving[next] = merge(leaving[next], leaving[member])
			}
			v, next = next, next+1
		}
	}
	// The edge that leaves a cycle replaces the one chosen by the member it starts in.
	replaced := make([]bool, size)
	for v := next - 1; v > n; v-- {
		if replaced[v] {
			continue
		}
		for inner := edges[chosen[v]].from; inner != v; inner = cycleOf[inner] {
			chosen[inner], replaced[inner] = chosen[v], true
		}
	}
	return chosen[:n]
}

// unionFind holds each vertex's parent, or -1.
type unionFind []int

func (u unionFind) find(v int) int {
	top := v
	for u[top] >= 0 {
		top = u[top]
	}
	for v != top {
		u[v], v = top, u[v]
	}
	return top
}

// heap is a skew heap of edges whose costs can all be shifted at once.
type heap struct {
	edge        int
	cost        float64
	pending     float64 // not yet passed on to left and right
	left, right *heap
}

func (h *heap) shift(by float64) {
	if h != nil {
		h.cost += by
		h.pending += by
	}
}

func (h *heap) settle() {
	h.left.shift(h.pending)
	h.right.shift(h.pending)
	h.pending = 0
}

func (h *heap) pop() *heap {
	h.settle()
	return merge(h.left, h.right)
}

func merge(a, b *heap) *heap {
	if a == nil {
		return b
	}
	if b == nil {
		return a
	}
	if b.cost < a.cost {
		a, b = b, a
	}
	a.settle()
	a.left, a.right = merge(a.right, b), a.left
	return a
}
