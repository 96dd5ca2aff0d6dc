package diagram

import (
	"bytes"
	"fmt"
	"strings"
)

const (
	lineColour  = "#8f867a"
	quietColour = "#6b6357"
	head        = 6.0 // the length of an arrow's head
)

// Draw writes the diagram's SVG elements. Colours are attributes, which any style sheet overrides.
func (d *Diagram) Draw(out *bytes.Buffer) {
	for i := range d.arrows {
		d.drawArrow(out, i)
	}
	for i := range d.nodes {
		d.nodes[i].draw(out)
	}
}

func (n *node) draw(out *bytes.Buffer) {
	fmt.Fprintf(out, `<g class="node %s"`, n.Class)
	if len(n.Concepts) > 0 {
		fmt.Fprintf(out, ` data-concepts="%s"`, strings.Trim(fmt.Sprint(n.Concepts), "[]"))
	}
	out.WriteString(` text-anchor="middle">`)
	text, note := clip(n.Text, textFont), clip(n.Note, noteFont)
	if text != n.Text || note != n.Note {
		fmt.Fprintf(out, "<title>%s</title>", escape(strings.TrimSpace(n.Text+"\n"+n.Note)))
	}
	rounding, weight, baseline := 3, "normal", n.y+textFont/3
	if n.Round {
		rounding, weight = 13, "bold"
	}
	fmt.Fprintf(out, `<rect x="%.1f" y="%.1f" width="%.1f" height="%.0f" rx="%d" fill="%s" stroke="%s"/>`,
		n.x-n.width/2, n.y-n.height/2, n.width, n.height, rounding, n.Fill, n.Stroke)
	if note != "" {
		baseline -= lineHeight / 2
	}
	fmt.Fprintf(out, `<text x="%.1f" y="%.1f" font-size="%.0f" font-weight="%s">%s</text>`, n.x, baseline, textFont, weight, escape(text))
	if note != "" {
		fmt.Fprintf(out, `<text class="note" x="%.1f" y="%.1f" font-size="%.0f" fill="%s">%s</text>`,
			n.x, baseline+lineHeight, noteFont, quietColour, escape(note))
	}
	out.WriteString("</g>\n")
}

// route is the way of an arrow.
type route struct {
	line, head     string  // paths
	labelX, labelY float64 // of the middle of its baseline
}

func (d *Diagram) drawArrow(out *bytes.Buffer, i int) {
	a := d.arrows[i]
	way := d.across(a)
	if lane, inFlow := d.lanes[i]; inFlow {
		way = d.down(a, lane)
	}
	class, dashes := "arc", ""
	switch {
	case a.Incidental:
		class, dashes = "arc incidental", ` stroke-dasharray="0.1 4" stroke-linecap="round"`
	case a.Doubtful:
		class, dashes = "arc doubtful", ` stroke-dasharray="5 3"`
	}
	fmt.Fprintf(out, `<g class="%s" data-ends="%d %d">`, class, a.From, a.To)
	fmt.Fprintf(out, `<path class="line" d="%s" fill="none" stroke="%s" stroke-width="%.1f"%s/>`, way.line, lineColour, 1.3+1.7*a.Weight, dashes)
	fmt.Fprintf(out, `<path class="head" d="%s" fill="%s"/>`, way.head, lineColour)
	if a.Label != "" {
		fmt.Fprintf(out, `<text class="label" x="%.1f" y="%.1f" font-size="%.0f" text-anchor="middle" fill="%s" stroke="#fff" stroke-width="4" stroke-linejoin="round" paint-order="stroke">%s</text>`,
			way.labelX, way.labelY, labelFont, quietColour, escape(a.Label))
	}
	out.WriteString("</g>\n")
}

// across leads from an entry of a list to the list's node.
func (d *Diagram) across(a Arrow) route {
	from, to := &d.nodes[a.From], &d.nodes[a.To]
	start, end := from.x+from.width/2, to.x-to.width/2
	bend := end - to.list.brace
	middle := (bend + end - head) / 2
	return route{
		line:   fmt.Sprintf("M%.1f %.1fH%.1fC%.1f %.1[2]f %.1[4]f %.1f %.1f %.1[5]f", start, from.y, bend, middle, to.y, end-head),
		head:   fmt.Sprintf("M%.1f %.1fl-%g -3.5v7z", end, to.y, head),
		labelX: (start + bend + listGap) / 2, labelY: from.y - 3,
	}
}

// down leads along the main flow, and bends only between rows.
func (d *Diagram) down(a Arrow, lane float64) route {
	from, to := &d.nodes[a.From], &d.nodes[a.To]
	x, end := from.x, to.y-to.height/2
	way := route{line: fmt.Sprintf("M%.1f %.1f", x, from.y+from.height/2), head: fmt.Sprintf("M%.1f %.1fl-3.5 -%gh7z", to.x, end, head)}
	bend := func(row int, nextX float64) {
		top, bottom := d.rows[row].bottom, d.rows[row+1].top-head
		way.line += fmt.Sprintf("V%.1fC%.1f %.1f %.1f %.1[3]f %.1[4]f %.1f", top, x, (top+bottom)/2, nextX, bottom)
		// The labels of straight and of bent arrows keep to different heights.
		if way.labelX, way.labelY = (x+nextX)/2, (top+bottom)/2+labelFont; x == nextX {
			way.labelY = top + labelFont + 2
		}
		x = nextX
	}
	if to.row-from.row == 1 {
		bend(from.row, to.x)
	} else {
		bend(from.row, lane)
		bend(to.row-1, to.x)
		way.labelX, way.labelY = lane+listGap+TextWidth(a.Label, labelFont)/2, d.rows[to.row-1].bottom+labelFont
	}
	way.line += fmt.Sprintf("V%.1f", end-head)
	return way
}
