package enrich

import (
	"cmp"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// How far to trust an arc that a rule makes, before the model's opinion is added.
const (
	sure     = 0.9
	likely   = 0.75
	possible = 0.5
	guessed  = 0.25
)

// draft is a flow graph under construction. Its first concepts are the
// document's, at the same indexes; it never holds a cycle.
type draft struct {
	*text
	kinds     *kinds.Taxonomy
	concepts  []graph.Concept
	mentions  []mention     // one for each of the document's concepts
	suggested [][]graph.Arc // the model's arcs, by source
	leaving   [][]graph.Arc // by source
}

func (d *draft) concept(c int) *graph.Concept { return &d.concepts[c] }

func (d *draft) addConcept(c graph.Concept) int {
	d.concepts, d.leaving = append(d.concepts, c), append(d.leaving, nil)
	return len(d.concepts) - 1
}

func (d *draft) setTerm(c int, term string) {
	d.concepts[c].Term = term
	d.concepts[c].Kinds = d.kinds.Classify(&d.concepts[c])
}

func (d *draft) setSense(c int, sense string) {
	if sense != d.concepts[c].Term {
		d.concepts[c].Sense = sense
		d.concepts[c].Kinds = d.kinds.Classify(&d.concepts[c])
	}
}

func (d *draft) setType(c int, typ graph.ConceptType) {
	if d.concepts[c].Type != typ {
		d.concepts[c].Type, d.concepts[c].Sense = typ, ""
		d.setTerm(c, d.kinds.Term(typ, d.concepts[c].Text))
	}
}

// suggestion returns the model's arc between two concepts, if it made one.
func (d *draft) suggestion(source, target int) (graph.Arc, bool) {
	if source >= 0 && source < len(d.suggested) {
		for _, arc := range d.suggested[source] {
			if arc.Target == target {
				return arc, true
			}
		}
	}
	return graph.Arc{}, false
}

// link adds an arc that a rule asks for. If the model made it too, it takes
// the model's label, and the two count as independent witnesses.
func (d *draft) link(arc graph.Arc) {
	if same, ok := d.suggestion(arc.Source, arc.Target); ok {
		arc.Label, arc.Confidence = same.Label, 1-(1-arc.Confidence)*(1-same.Confidence)
	}
	d.insert(arc)
}

// insert adds an arc unless it would close a cycle, and reports whether the two are now joined.
func (d *draft) insert(arc graph.Arc) bool {
	if arc.Source == none {
		return false
	}
	for i, old := range d.leaving[arc.Source] {
		if old.Target == arc.Target {
			d.leaving[arc.Source][i].Incidental = old.Incidental && arc.Incidental
			return true
		}
	}
	if d.reaches(arc.Target, arc.Source) {
		return false
	}
	d.leaving[arc.Source] = append(d.leaving[arc.Source], arc)
	return true
}

func (d *draft) reaches(from, to int) bool {
	seen := map[int]bool{from: true}
	for stack := []int{from}; len(stack) > 0; {
		at := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if at == to {
			return true
		}
		for _, arc := range d.leaving[at] {
			if !seen[arc.Target] {
				seen[arc.Target], stack = true, append(stack, arc.Target)
			}
		}
	}
	return false
}

// finish ties every loose end to the root, and lists the concepts in the order of the text.
func (d *draft) finish(root int) graph.Flow {
	if root == none || len(d.leaving[root]) > 0 {
		root = d.lastLooseEnd()
	}
	order := make([]int, len(d.concepts))
	for c := range d.concepts {
		order[c] = c
		if c != root && len(d.leaving[c]) == 0 {
			d.leaving[c] = []graph.Arc{{Source: c, Target: root, Label: graph.Modifier, Incidental: true, Confidence: guessed}}
		}
	}
	slices.SortStableFunc(order, func(a, b int) int {
		x, y := d.concepts[a].Span, d.concepts[b].Span
		return cmp.Or(cmp.Compare(x.Part, y.Part), cmp.Compare(x.Index, y.Index), cmp.Compare(x.Start, y.Start))
	})
	place := make([]int, len(order))
	for i, c := range order {
		place[c] = i
	}
	var flow graph.Flow
	for _, c := range order {
		flow.Concepts = append(flow.Concepts, d.concepts[c])
		for _, arc := range d.leaving[c] {
			arc.Source, arc.Target = place[arc.Source], place[arc.Target]
			flow.Arcs = append(flow.Arcs, arc)
		}
	}
	return flow
}

func (d *draft) lastLooseEnd() int {
	for c := len(d.concepts) - 1; c >= 0; c-- {
		if len(d.leaving[c]) == 0 {
			return c
		}
	}
	return none
}
