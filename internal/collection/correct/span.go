package correct

import (
	"cmp"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
)

// place puts a concept on a span, less the white space at its ends. Only the
// concept at the index self may be there already.
func (d *draft) place(c *graph.Concept, span graph.Span, self int) error {
	text, ok := d.recipe.Line(span)
	line := []rune(text)
	if !ok || span.Start < 0 || span.Start > span.End || span.End > len(line) {
		return refuse("the span lies outside the text")
	}
	for span.Start < span.End && unicode.IsSpace(line[span.Start]) {
		span.Start++
	}
	for span.Start < span.End && unicode.IsSpace(line[span.End-1]) {
		span.End--
	}
	if span.Start == span.End {
		return refuse("the span holds no word")
	}
	c.Span, c.Text = span, string(line[span.Start:span.End])
	for i := range d.Concepts {
		if i != self && span.Overlaps(d.Concepts[i].Span) {
			return refuse("%.40q overlaps the concept %s; change or remove that first", c.Text, d.name(i))
		}
	}
	return nil
}

// shift renumbers the concepts from an index on.
func (d *draft) shift(from, by int) {
	move := func(index *int) {
		if *index >= from {
			*index += by
		}
	}
	move(&d.root)
	for i := range d.Arcs {
		move(&d.Arcs[i].Source)
		move(&d.Arcs[i].Target)
	}
}

func compareSpans(a, b graph.Span) int {
	return cmp.Or(cmp.Compare(a.Part, b.Part), a.Index-b.Index, a.Start-b.Start)
}
