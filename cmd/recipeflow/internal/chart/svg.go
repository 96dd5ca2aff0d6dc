package chart

import (
	"fmt"
	"html"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/training"
)

// The plot's place in the picture.
const left, top, width, height = 56.0, 20.0, 440.0, 280.0

// pens differ in their dashes too, for readers who cannot tell the colours apart.
var pens = []struct{ colour, dashes string }{{"#0072b2", "none"}, {"#d55e00", "7 4"}, {"#009e73", "2 3"}, {"#cc79a7", "10 3 2 3"}}

// SVG draws a curve for each column.
func SVG(t *training.Table) string {
	f := frameOf(t)
	at := func(size int, f1 float64) (x, y float64) {
		x, y = f.place(size, f1)
		return left + x*width, top + y*height
	}
	var b strings.Builder
	text := func(x, y float64, anchor, content string) {
		fmt.Fprintf(&b, `<text x="%.1f" y="%.1f" text-anchor="%s">%s</text>`+"\n", x, y, anchor, html.EscapeString(content))
	}
	b.WriteString(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 350" width="720" height="350" font-family="sans-serif" font-size="13">` + "\n")
	fmt.Fprintf(&b, "<title>F1 by %s</title>\n"+`<rect width="720" height="350" fill="white"/>`+"\n", html.EscapeString(t.Axis))
	for tick := range f.ticks() + 1 {
		f1 := f.low + float64(tick)*f.tick
		_, y := at(0, f1)
		fmt.Fprintf(&b, `<path d="M%g %.1fh%g" stroke="#ddd"/>`+"\n", left, y, width)
		text(left-8, y+4, "end", fmt.Sprint(f1))
	}
	for _, row := range t.Rows {
		x, _ := at(row.Size, 0)
		text(x, top+height+18, "middle", fmt.Sprint(row.Size))
	}
	text(left+width/2, top+height+40, "middle", t.Axis)
	text(6, top+height/2+4, "start", "F1")
	for column, name := range t.Columns {
		pen, points := pens[column%len(pens)], ""
		for _, row := range t.Rows {
			x, y := at(row.Size, row.F1[column])
			points += fmt.Sprintf("%.1f,%.1f ", x, y)
			fmt.Fprintf(&b, `<circle cx="%.1f" cy="%.1f" r="3.5" fill="%s"/>`+"\n", x, y, pen.colour)
		}
		x, y := left+width+24, top+10+22*float64(column)
		for _, line := range []string{points, fmt.Sprintf("%g,%g %g,%g", x, y, x+30, y)} {
			fmt.Fprintf(&b, `<polyline points="%s" fill="none" stroke="%s" stroke-width="2" stroke-dasharray="%s"/>`+"\n", strings.TrimSpace(line), pen.colour, pen.dashes)
		}
		text(x+38, y+4, "start", name)
	}
	return b.String() + "</svg>\n"
}
