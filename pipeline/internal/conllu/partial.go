package conllu

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// addUnknowns notes what the annotation leaves open. Tools fill the head column
// with 0 where they have nothing to say, so 0 means the root only in a recipe
// that has all its tags and some arcs.
func addUnknowns(d *doc.Document, rows []row) error {
	for i, r := range rows {
		d.Words[i].Unmarked, d.Words[i].Skipped = r.cells[columnTag] == unknown, strings.Contains(r.cells[columnMarks], skipped)
		if i > 0 && d.Words[i-1].Unmarked && strings.HasPrefix(r.cells[columnTag], "I-") {
			return r.errorf("%.20s follows an unmarked word; mark a concept whole, from its B- tag", r.cells[columnTag])
		}
	}
	var headless []int
	for i := range d.Concepts {
		if !slices.ContainsFunc(d.Arcs, func(a graph.Arc) bool { return a.Source == i }) {
			headless = append(headless, i)
		}
	}
	tagged := d.Tagged()
	if tagged && len(headless) == 1 {
		return nil
	}
	for _, i := range headless {
		c := &d.Concepts[i]
		c.Unlinked = !tagged || len(d.Arcs) == 0 || rows[c.Start].cells[columnHead] == unknown
	}
	return nil
}
