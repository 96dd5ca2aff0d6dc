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
	labels := make([]float64, len(r.Graph.Arcs))
	for i, arc := range r.Graph.Arcs {
		labels[i] = textWidth(hyphenated(arc.Label), labelFont)
		room[arc.Source] = max(room[arc.Source], labels[i])
	}
	placed := layout.Of(&r.Graph, room, labels)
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
	leaving := make([]int, len(placed.Concepts))
	for _, arc := range arcs {
		leaving[arc.Source]++
	}
	for i, arc := range arcs {
		from, to := placed.Concepts[arc.Source], placed.Concepts[arc.Target]
		x, y := from.X, top(from)+boxHeight
		fmt.Fprintf(out, `<path d="M%.1f %.0f`, x, y)
		curveTo := func(nextX, nextY float64) {
			fmt.Fprintf(out, "C%.1f %.0f %.1f %.0[2]f %.1[3]f %.0f", x, (y+nextY)/2, nextX, nextY)
			x, y = nextX, nextY
		}
		for _, spot := range placed.Arcs[i] {
			curveTo(spot.X, top(spot))
			y += boxHeight
			fmt.Fprintf(out, "V%.0f", y)
		}
		// Arcs arrive along the top of a box, each on the side that it comes from.
		reach := boxes[arc.Target]/2 - boxPadding
		curveTo(to.X+max(-reach, min(reach, (x-to.X)/8)), top(to))
		dashes := ""
		if arc.Incidental {
			dashes = ` stroke-dasharray="4 3"`
		}
		fmt.Fprintf(out, `" fill="none" stroke="#777" marker-end="url(#arrow)"%s/>`+"\n", dashes)

		// A label stands where no other arc from the same concept runs.
		label, labelX, labelY := hyphenated(arc.Label), from.X, top(from)+boxHeight+4
		if route := placed.Arcs[i]; len(route) > 0 {
			labelX, labelY = route[0].X, top(route[0])+(boxHeight-labelFont)/2
		} else if leaving[arc.Source] > 1 {
			labelX, labelY = from.X+(x-from.X)*3/4, top(from)+(boxHeight+rowHeight)/2
		}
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
