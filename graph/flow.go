package graph

// Flow is a flow graph. A valid one is empty, or acyclic with exactly one
// concept that no arc leaves, and has at most one arc between two concepts.
type Flow struct {
	Concepts []Concept `json:"concepts"`
	Arcs     []Arc     `json:"arcs"`
}

// Root returns the index of the finished dish, or -1 in an empty graph.
func (f *Flow) Root() int {
	left := make([]bool, len(f.Concepts))
	for _, arc := range f.Arcs {
		left[arc.Source] = true
	}
	for i := len(left) - 1; i >= 0; i-- {
		if !left[i] {
			return i
		}
	}
	return -1
}

// Order returns the concepts' indexes so that every arc points forwards. It
// leaves out those on or after a cycle.
func (f *Flow) Order() []int {
	waiting := make([]int, len(f.Concepts))
	// The arcs that leave a concept form a chain; they are counted from 1.
	firstArc, nextArc := make([]int, len(f.Concepts)), make([]int, len(f.Arcs)+1)
	for a := len(f.Arcs); a > 0; a-- {
		arc := &f.Arcs[a-1]
		waiting[arc.Target]++
		nextArc[a], firstArc[arc.Source] = firstArc[arc.Source], a
	}
	order := make([]int, 0, len(f.Concepts))
	for i, n := range waiting {
		if n == 0 {
			order = append(order, i)
		}
	}
	for next := 0; next < len(order); next++ {
		for a := firstArc[order[next]]; a > 0; a = nextArc[a] {
			target := f.Arcs[a-1].Target
			if waiting[target]--; waiting[target] == 0 {
				order = append(order, target)
			}
		}
	}
	return order
}

// Entries reports for each concept whether a food enters the recipe there: it
// is a food, and no other food or action flows into it.
func (f *Flow) Entries() []bool {
	entries := make([]bool, len(f.Concepts))
	for i := range f.Concepts {
		entries[i] = f.Concepts[i].Type == Food
	}
	for _, arc := range f.Arcs {
		from := f.Concepts[arc.Source].Type
		if !arc.Incidental && (from == Food || from == Action || from == FoodAction) {
			entries[arc.Target] = false
		}
	}
	return entries
}
