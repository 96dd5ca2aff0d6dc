package diagram

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// The most room that one entry of a list may take, without labels and with them.
const (
	widestEntry         = 300.0
	widestLabelledEntry = 520.0
)

// list is what stands to the left of a node. Its entries have lists in their turn.
type list struct {
	arrows        []int
	width, height float64
	brace         float64 // the width in which its arrows bend together
	labels        float64 // the width of its arrows' labels
}

// span is the height of a node with its list.
func (n *node) span() float64 { return max(n.height, n.list.height) }

// chooseLists gives each node its list, and returns the nodes that are in none.
func (d *Diagram) chooseLists() (flow []int) {
	widest := widestEntry
	if d.spacing == labelledGap {
		widest = widestLabelledEntry
	}
	// A node fits in a list if all that flows into it does, and goes nowhere else.
	fits, steps := make([]bool, len(d.nodes)), make([]int, len(d.nodes))
	order := d.order()
	for _, i := range order {
		n := &d.nodes[i]
		d.setList(n, n.entering)
		fits[i] = n.leaving == 1 && n.width+n.list.width <= widest
		for _, arrow := range n.entering {
			from := d.arrows[arrow].From
			fits[i], steps[i] = fits[i] && fits[from], max(steps[i], steps[from])
		}
		if n.Main {
			steps[i]++
		}
	}
	listed := make([]bool, len(d.nodes))
	for _, i := range slices.Backward(order) {
		n := &d.nodes[i]
		if !listed[i] {
			flow = append(flow, i)
			longest, most := -1, 0
			for _, arrow := range n.entering {
				if from := d.arrows[arrow].From; steps[from] > most {
					longest, most = arrow, steps[from]
				}
			}
			d.setList(n, slices.DeleteFunc(slices.Clone(n.entering), func(arrow int) bool {
				return arrow == longest || !fits[d.arrows[arrow].From]
			}))
		}
		for _, arrow := range n.list.arrows {
			listed[d.arrows[arrow].From] = true
		}
	}
	slices.Sort(flow)
	return flow
}

func (d *Diagram) order() []int {
	flow := graph.Flow{Concepts: make([]graph.Concept, len(d.nodes))}
	for _, a := range d.arrows {
		flow.Arcs = append(flow.Arcs, graph.Arc{Source: a.From, Target: a.To})
	}
	return flow.Order()
}

func (d *Diagram) setList(n *node, arrows []int) {
	n.list = list{arrows: arrows}
	if len(arrows) == 0 {
		return
	}
	entries := 0.0
	for _, arrow := range arrows {
		entry := &d.nodes[d.arrows[arrow].From]
		entries = max(entries, entry.width+entry.list.width)
		n.list.height += entry.span() + listGap
		if label := d.arrows[arrow].Label; label != "" {
			n.list.labels = max(n.list.labels, TextWidth(label, labelFont)+listGap)
		}
	}
	n.list.height -= listGap
	const narrowest, widest = 18, 52
	n.list.brace = min(narrowest+float64(len(arrows)-1)*8, widest)
	n.list.width = entries + n.list.labels + n.list.brace
}

// place puts a node's centre at a point, and its list beside it.
func (d *Diagram) place(i int, x, y float64) {
	n := &d.nodes[i]
	n.x, n.y = x, y
	edge, top := x-n.width/2-n.list.brace-n.list.labels, y-n.list.height/2
	for _, arrow := range n.list.arrows {
		entry := &d.nodes[d.arrows[arrow].From]
		d.place(d.arrows[arrow].From, edge-entry.width/2, top+entry.span()/2)
		top += entry.span() + listGap
	}
}
