package render

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/render/internal/layout"
)

// Sizes in pixels.
const (
	margin      = 20.0
	titleHeight = 40.0
	rowHeight   = 74.0
	boxHeight   = 26.0
	boxPadding  = 9.0
	titleFont   = 18.0
	conceptFont = 13.0
	labelFont   = 9.0
)

// SVG draws the recipes' graphs in one picture, one below the other, with the food flowing down.
func SVG(w io.Writer, recipes ...*graph.Recipe) error {
	var body bytes.Buffer
	widest, height := 0.0, margin
	for _, r := range recipes {
		fmt.Fprintf(&body, `<g transform="translate(%.0f %.0f)">`+"\n", margin, height)
		across, down := draw(&body, r)
		body.WriteString("</g>\n")
		widest, height = max(widest, across), height+down+margin
	}
	_, err := fmt.Fprintf(w, `<svg xmlns="http://www.w3.org/2000/svg" width="%.0f" height="%.0f" viewBox="0 0 %.0[1]f %.0[2]f" font-family="Helvetica, Arial, sans-serif" fill="#222">
<defs><marker id="arrow" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="7" markerHeight="7" orient="auto"><path d="M0 0L8 4L0 8z" fill="#666"/></marker></defs>
<rect width="100%%" height="100%%" fill="#fff"/>
%s</svg>
`, widest+2*margin, height, body.Bytes())
	return err
}

// draw writes one recipe and returns its size.
func draw(out *bytes.Buffer, r *graph.Recipe) (across, down float64) {
	boxes, room := make([]float64, len(r.Graph.Concepts)), make([]float64, len(r.Graph.Concepts))
	for i := range r.Graph.Concepts {
		boxes[i] = textWidth(caption(&r.Graph.Concepts[i]), conceptFont) + 2*boxPadding
		room[i] = boxes[i]
	}
	for _, arc := range r.Graph.Arcs {
		room[arc.Source] = max(room[arc.Source], textWidth(hyphenated(arc.Label), labelFont))
	}
	placed := layout.Of(&r.Graph, room)
	name := oneLine(r.Name)
	fmt.Fprintf(out, `<text y="%.0f" font-size="%.0[1]f" font-weight="bold">%s</text>`+"\n", titleFont, xmlText(name))
	drawArcs(out, r.Graph.Arcs, &placed, boxes)
	for i, spot := range placed.Concepts {
		c := &r.Graph.Concepts[i]
		style, rounding := lookOf(c), 4.0
		if c.Type == graph.Action {
			rounding = boxHeight / 2
		}
		fmt.Fprintf(out, `<g class="%s"><rect x="%.1f" y="%.0f" width="%.1f" height="%.0f" rx="%.0f" fill="%s" stroke="%s"/>`,
			hyphenated(c.Type), spot.X-boxes[i]/2, top(spot), boxes[i], boxHeight, rounding, style.fill, style.stroke)
		fmt.Fprintf(out, `<text x="%.1f" y="%.1f" font-size="%.0f" text-anchor="middle">%s</text></g>`+"\n",
			spot.X, top(spot)+boxHeight/2+conceptFont/3, conceptFont, xmlText(caption(c)))
	}
	const bolder = 1.1
	return max(placed.Width, bolder*textWidth(name, titleFont)), titleHeight + float64(max(placed.Rows-1, 0))*rowHeight + boxHeight
}

func top(spot layout.Spot) float64 { return titleHeight + float64(spot.Row)*rowHeight }

func drawArcs(out *bytes.Buffer, arcs []graph.Arc, placed *layout.Layout, boxes []float64) {
	var labels bytes.Buffer // They go on top of every line.
	labelled := make([]int, len(placed.Concepts))
	for i, arc := range arcs {
		from, to := placed.Concepts[arc.Source], placed.Concepts[arc.Target]
		x, y := from.X, top(from)+boxHeight
		fmt.Fprintf(out, `<path d="M%.1f %.0f`, x, y)
		curveTo := func(nextX, nextY float64) {
			fmt.Fprintf(out, "C%.1f %.0f %.1f %.0[2]f %.1[3]f %.0f", x, (y+nextY)/2, nextX, nextY)
			x, y = nextX, nextY
		}
		first := to
		for n, spot := range placed.Arcs[i] {
			curveTo(spot.X, top(spot))
			y += boxHeight
			fmt.Fprintf(out, "V%.0f", y)
			if n == 0 {
				first = spot
			}
		}
		// Arcs arrive along the top of a box, each on the side that it comes from.
		reach := boxes[arc.Target]/2 - boxPadding
		curveTo(to.X+max(-reach, min(reach, (x-to.X)/8)), top(to))
		dashes := ""
		if arc.Incidental {
			dashes = ` stroke-dasharray="4 3"`
		}
		fmt.Fprintf(out, `" fill="none" stroke="#777" marker-end="url(#arrow)"%s/>`+"\n", dashes)

		label, stacked := hyphenated(arc.Label), float64(labelled[arc.Source])
		labelled[arc.Source]++
		labelX, labelY := from.X+(first.X-from.X)*min(stacked, 2)/3, top(from)+boxHeight+4+stacked*(labelFont+2)
		fmt.Fprintf(&labels, `<rect x="%.1f" y="%.0f" width="%.1f" height="%.0f" fill="#fff" opacity="0.85"/>`,
			labelX-textWidth(label, labelFont)/2, labelY, textWidth(label, labelFont), labelFont+2)
		fmt.Fprintf(&labels, `<text x="%.1f" y="%.0f" font-size="%.0f" text-anchor="middle" fill="#555">%s</text>`+"\n", labelX, labelY+labelFont-1, labelFont, label)
	}
	out.Write(labels.Bytes())
}

// textWidth estimates generously, as the viewer chooses the font.
func textWidth(text string, size float64) float64 {
	ems := 0.0
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth || strings.ContainsRune("mwMW", r):
			ems++
		case strings.ContainsRune("iljtfr .,'-/()", r):
			ems += 0.38
		case unicode.IsUpper(r):
			ems += 0.72
		default:
			ems += 0.6
		}
	}
	return ems * size
}
