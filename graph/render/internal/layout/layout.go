// Package layout places a flow graph in rows, with every arc pointing down.
//
// It is Sugiyama's method in its plain form. Graphviz would do as well, but
// go-graphviz compiles its WebAssembly when the program starts, in every command.
package layout

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// Spot is a place in a row. X is that of the centre.
type Spot struct {
	Row int
	X   float64
}

// Layout is where everything goes.
type Layout struct {
	Concepts []Spot
	// Arcs holds the spots that each arc passes between its ends.
	Arcs  [][]Spot
	Rows  int
	Width float64
}

const (
	gap = 14
	// longestRoute is the most rows through which room is kept for an arc, which bounds the work.
	longestRoute = 60
	sweeps       = 12
)

// vertex is a concept, or a point of an arc that passes a row.
type vertex struct {
	Spot
	width        float64
	above, below []*vertex
	placed       bool
}

// Of lays out a valid graph whose concepts need the given widths. An arc
// that passes a row has room there for a label of the given width.
func Of(flow *graph.Flow, widths, labelWidths []float64) Layout {
	vertices, rowCount := ranked(flow, widths)
	routes := make([][]*vertex, len(flow.Arcs))
	for i, arc := range flow.Arcs {
		from, to := vertices[arc.Source], vertices[arc.Target]
		if to.Row-from.Row > longestRoute && len(from.below) > 0 {
			continue
		}
		for from.Row+1 < to.Row && len(routes[i]) < longestRoute {
			point := &vertex{Spot: Spot{Row: from.Row + 1}}
			if routes[i] == nil {
				point.width = labelWidths[i]
			}
			join(from, point)
			from, routes[i] = point, append(routes[i], point)
		}
		join(from, to)
	}
	rows := make([][]*vertex, rowCount)
	if root := flow.Root(); root >= 0 {
		fill(rows, vertices[root])
	}
	for _, row := range rows {
		spread(row, make([]float64, len(row)))
	}
	arrange(rows)
	return result(rows, vertices, routes)
}

// ranked puts each concept just above the first that it flows into.
func ranked(flow *graph.Flow, widths []float64) (vertices []*vertex, rows int) {
	targets := make([][]int, len(flow.Concepts))
	for _, arc := range flow.Arcs {
		targets[arc.Source] = append(targets[arc.Source], arc.Target)
	}
	heights := make([]int, len(flow.Concepts))
	for _, i := range slices.Backward(flow.Order()) {
		for _, target := range targets[i] {
			heights[i] = max(heights[i], heights[target]+1)
		}
		rows = max(rows, heights[i]+1)
	}
	for i, height := range heights {
		vertices = append(vertices, &vertex{Spot: Spot{Row: rows - 1 - height}, width: widths[i]})
	}
	return vertices, rows
}

func join(from, to *vertex) {
	from.below, to.above = append(from.below, to), append(to.above, from)
}

// fill orders the rows depth first, which draws a tree without crossings.
func fill(rows [][]*vertex, v *vertex) {
	if v.placed {
		return
	}
	v.placed, rows[v.Row] = true, append(rows[v.Row], v)
	for _, source := range v.above {
		fill(rows, source)
	}
}

func result(rows [][]*vertex, vertices []*vertex, routes [][]*vertex) Layout {
	var left, right float64
	for i, row := range rows {
		first, last := row[0], row[len(row)-1]
		if i == 0 {
			left, right = first.X, first.X
		}
		left, right = min(left, first.X-first.width/2), max(right, last.X+last.width/2)
	}
	spots := func(vertices []*vertex) []Spot {
		all := make([]Spot, len(vertices))
		for i, v := range vertices {
			all[i] = Spot{Row: v.Row, X: v.X - left}
		}
		return all
	}
	layout := Layout{Concepts: spots(vertices), Rows: len(rows), Width: right - left}
	for _, route := range routes {
		layout.Arcs = append(layout.Arcs, spots(route))
	}
	return layout
}
