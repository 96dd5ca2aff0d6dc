package render

import (
	"bytes"
	"fmt"
	"io"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/render/internal/diagram"
)

// Sizes in pixels.
const (
	margin      = 16.0
	titleHeight = 40.0
	titleFont   = 18.0
)

// doubt is the confidence below which an arc is drawn dashed.
const doubt = 0.5

// Drawing says how to draw flow graphs. The zero value shows every concept and
// label under the recipe's name.
type Drawing struct {
	// Folded shows only foods and actions, with time, heat and tools as a note on each action.
	Folded bool
	// Bare leaves out the name and the white ground, for a page that has its own.
	Bare bool
}

// SVG draws the recipes as the zero [Drawing] does.
func SVG(w io.Writer, recipes ...*graph.Recipe) error { return Drawing{}.SVG(w, recipes...) }

// SVG draws the recipes' graphs in one picture, one below the other, with the
// food flowing down. Doubtful arcs are dashed, and incidental ones dotted.
func (d Drawing) SVG(w io.Writer, recipes ...*graph.Recipe) error {
	var s sheet
	for _, r := range recipes {
		if !d.Bare {
			s.addTitle(oneLine(r.Name))
		}
		if d.Folded {
			s.add(folded(r))
		} else {
			s.add(unfolded(&r.Graph))
		}
	}
	return s.write(w, d.Bare)
}

func unfolded(flow *graph.Flow) *diagram.Diagram {
	nodes := make([]diagram.Node, len(flow.Concepts))
	for i := range nodes {
		nodes[i] = nodeOf(&flow.Concepts[i], i)
	}
	arrows := make([]diagram.Arrow, len(flow.Arcs))
	for i, arc := range flow.Arcs {
		arrows[i] = arrowOf(arc)
		arrows[i].Label = hyphenated(arc.Label)
	}
	return diagram.New(nodes, arrows)
}

func nodeOf(c *graph.Concept, concepts ...int) diagram.Node {
	style, acts := lookOf(c), c.Type == graph.Action
	return diagram.Node{
		Text: caption(c), Class: style.name, Fill: style.fill, Stroke: style.stroke,
		Round: acts, Main: acts && c.Span.Part == graph.PartStep, Concepts: concepts,
	}
}

func arrowOf(arc graph.Arc) diagram.Arrow {
	return diagram.Arrow{From: arc.Source, To: arc.Target, Doubtful: arc.Confidence < doubt, Incidental: arc.Incidental}
}

// sheet gathers titles and diagrams, one below the other.
type sheet struct {
	body          bytes.Buffer
	width, height float64
}

func (s *sheet) addTitle(title string) {
	const bolder = 1.15
	fmt.Fprintf(&s.body, `<text x="%.0f" y="%.0f" font-size="%.0f" font-weight="bold">%s</text>`+"\n",
		margin, s.height+margin+titleFont, titleFont, xmlText(title))
	s.width, s.height = max(s.width, bolder*diagram.TextWidth(title, titleFont)), s.height+titleHeight
}

func (s *sheet) add(d *diagram.Diagram) {
	fmt.Fprintf(&s.body, `<g transform="translate(%.0f %.0f)">`+"\n", margin, s.height+margin)
	d.Draw(&s.body)
	s.body.WriteString("</g>\n")
	s.width, s.height = max(s.width, d.Width), s.height+margin+d.Height
}

func (s *sheet) write(w io.Writer, bare bool) error {
	ground := `<rect width="100%" height="100%" fill="#fff"/>` + "\n"
	if bare {
		ground = ""
	}
	_, err := fmt.Fprintf(w, `<svg xmlns="http://www.w3.org/2000/svg" width="%.0f" height="%.0f" viewBox="0 0 %.0[1]f %.0[2]f" font-family="Helvetica, Arial, sans-serif" fill="#222">`+"\n%s%s</svg>\n",
		s.width+2*margin, s.height+margin, ground, s.body.Bytes())
	return err
}
