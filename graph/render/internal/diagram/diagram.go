// Package diagram draws nodes and arrows as SVG. The main flow runs down, and
// what only joins it stands in a list to the left of the node that it joins.
package diagram

import (
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/render/internal/layout"
)

// Node is a box with a line of text, and perhaps a smaller one below.
type Node struct {
	Text, Note   string
	Class        string
	Fill, Stroke string
	Round        bool
	Main         bool  // it belongs in the main flow
	Concepts     []int // what it stands for, for scripts
}

// Arrow joins two nodes by their indexes. Arrows must form no cycle.
type Arrow struct {
	From, To             int
	Label                string
	Doubtful, Incidental bool
	Weight               float64 // from 0 to 1; it thickens the line
}

// Sizes in pixels.
const (
	rowGap      = 22.0
	labelledGap = 40.0 // between rows, where arrows have labels
	listGap     = 5.0  // between the nodes of a list
)

// Diagram is nodes and arrows in their places.
type Diagram struct {
	Width, Height float64

	nodes   []node
	arrows  []Arrow
	lanes   map[int]float64 // of the arrows of the main flow
	rows    []band
	spacing float64
}

type node struct {
	Node
	x, y, width, height float64 // of its own box, by the centre
	row                 int
	entering            []int // arrows
	leaving             int
	list                list
}

type band struct{ top, bottom float64 }

// New places the nodes.
func New(nodes []Node, arrows []Arrow) *Diagram {
	d := &Diagram{nodes: make([]node, len(nodes)), arrows: arrows, lanes: map[int]float64{}, spacing: rowGap}
	for i, n := range nodes {
		d.nodes[i].Node = n
		d.nodes[i].width, d.nodes[i].height = n.size()
	}
	for i, a := range arrows {
		d.nodes[a.To].entering = append(d.nodes[a.To].entering, i)
		d.nodes[a.From].leaving++
		if a.Label != "" {
			d.spacing = labelledGap
		}
	}
	d.placeFlow(d.chooseLists())
	return d
}

// placeFlow places the nodes of the main flow, each with its list.
func (d *Diagram) placeFlow(members []int) {
	numbers := make(map[int]int, len(members))
	extents := make([]layout.Extent, len(members))
	for number, i := range members {
		n := &d.nodes[i]
		numbers[i], extents[number] = number, layout.Extent{Left: n.width/2 + n.list.width, Right: n.width / 2}
	}
	var links []graph.Arc
	var linked []int
	for i, a := range d.arrows {
		if source, inFlow := numbers[a.From]; inFlow {
			links, linked = append(links, graph.Arc{Source: source, Target: numbers[a.To]}), append(linked, i)
		}
	}
	placed := layout.Of(extents, links)
	d.Width = placed.Width
	for link, arrow := range linked {
		d.lanes[arrow] = placed.Lanes[link]
		if placed.Boxes[links[link].Target].Row > placed.Boxes[links[link].Source].Row+1 {
			d.Width = max(d.Width, placed.Lanes[link]+TextWidth(d.arrows[arrow].Label, labelFont))
		}
	}

	heights, turns := make([]float64, placed.Rows), make([]float64, placed.Rows)
	for number, spot := range placed.Boxes {
		heights[spot.Row] = max(heights[spot.Row], d.nodes[members[number]].span())
	}
	// An arrow that goes far sideways needs room to turn.
	const flattest, mostTurn = 9, 30
	for _, link := range links {
		from, to := placed.Boxes[link.Source], placed.Boxes[link.Target]
		turns[to.Row-1] = max(turns[to.Row-1], min(max(from.X-to.X, to.X-from.X)/flattest, mostTurn))
	}
	top := 0.0
	for row, height := range heights {
		d.rows, d.Height = append(d.rows, band{top, top + height}), top+height
		top += height + d.spacing + turns[row]
	}
	for number, spot := range placed.Boxes {
		d.nodes[members[number]].row = spot.Row
		d.place(members[number], spot.X, (d.rows[spot.Row].top+d.rows[spot.Row].bottom)/2)
	}
}
