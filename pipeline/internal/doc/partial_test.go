package doc

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/graph"
)

func TestMarkingKeepsADocumentWhole(t *testing.T) {
	const text = "玉ねぎを切って炒める"
	rapid.Check(t, func(t *rapid.T) {
		d := (&Document{Steps: []string{text}, Words: []Word{{Text: "玉ねぎを", End: 4}, {Text: "切って炒める", Start: 4, End: 10}}}).Blank()
		for range 8 {
			span := graph.Span{Part: graph.PartStep, Start: rapid.IntRange(0, 9).Draw(t, "start")}
			span.End = rapid.IntRange(span.Start+1, 10).Draw(t, "end")
			typ := rapid.SampledFrom([]graph.ConceptType{"", graph.Food, graph.Action}).Draw(t, "type")
			start, end := d.MarkSpan(span, typ)
			if rapid.Bool().Draw(t, "merge") {
				d.Merge(start, end)
			}
			if at := d.ConceptAt(start); typ == "" && at >= 0 || typ != "" && (d.Span(d.Concepts[at]) != span || d.Concepts[at].Type != typ) {
				t.Fatalf("%v as %q gave %+v", span, typ, d)
			}
			d.Join(start, rapid.IntRange(0, len(d.Words)-1).Draw(t, "head"), graph.Target)
			checkWhole(t, d)
		}
	})
}

func checkWhole(t *rapid.T, d *Document) {
	var joined strings.Builder
	for i, w := range d.Words {
		if joined.WriteString(w.Text); string([]rune(d.Steps[0])[w.Start:w.End]) != w.Text || w.Unmarked && d.ConceptAt(i) >= 0 {
			t.Fatalf("word %d of %+v", i, d)
		}
	}
	for i, c := range d.Concepts {
		leaves := slices.ContainsFunc(d.Arcs, func(a graph.Arc) bool { return a.Source == i && a.Target < len(d.Concepts) })
		if i > 0 && d.Concepts[i-1].End > c.Start || leaves == c.Unlinked {
			t.Fatalf("concept %d of %+v", i, d)
		}
	}
	if joined.String() != d.Steps[0] {
		t.Fatalf("the words are now %q", &joined)
	}
}
