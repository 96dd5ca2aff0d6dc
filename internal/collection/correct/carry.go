package correct

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// Carry makes a recipe's corrections again in the graph of a text that shares lines with it.
// It counts those that do not fit, as when their line has changed.
func Carry(corrected, parsed *graph.Recipe, taxonomy *kinds.Taxonomy) (carried *graph.Recipe, lost int) {
	moved := mover(corrected, parsed)
	meant := map[graph.Span]string{}
	for i := range corrected.Graph.Concepts {
		if span, ok := moved(corrected.Graph.Concepts[i].Span); ok {
			meant[span] = meaning(&corrected.Graph.Concepts[i])
		}
	}
	var concepts, removals, arcs []Edit
	for _, c := range corrected.Corrections {
		span, ok := moved(c.Span)
		at := slices.IndexFunc(corrected.Graph.Concepts, func(concept graph.Concept) bool { return concept.Span == c.Span })
		switch {
		case !ok:
			lost++
		case at < 0:
			removals = append(removals, noConcept(span))
		case c.Arcs:
			arcs = append(arcs, sameArcs{&corrected.Graph, at, moved})
		default:
			concept := corrected.Graph.Concepts[at]
			concept.Span = span
			concepts = append(concepts, sameConcept{concept, meant})
		}
	}
	// An arc may close a cycle until another correction has been made.
	for pending := slices.Concat(concepts, removals, arcs); ; {
		var refused []Edit
		for _, edit := range pending {
			if next, err := Apply(parsed, taxonomy, edit); err == nil {
				parsed = next
			} else {
				refused = append(refused, edit)
			}
		}
		if len(refused) == len(pending) {
			return parsed, lost + len(refused)
		}
		pending = refused
	}
}

// mover returns where a span is in another text that has its line. Equal lines are paired in order.
func mover(from, to *graph.Recipe) func(graph.Span) (graph.Span, bool) {
	having := func(r *graph.Recipe, part graph.Part, text string) (indexes []int) {
		for i := 0; ; i++ {
			if line, ok := r.Line(graph.Span{Part: part, Index: i}); !ok {
				return indexes
			} else if line == text {
				indexes = append(indexes, i)
			}
		}
	}
	return func(span graph.Span) (graph.Span, bool) {
		text, ok := from.Line(span)
		before, after := having(from, span.Part, text), having(to, span.Part, text)
		if !ok || len(before) != len(after) {
			return span, false
		}
		span.Index = after[slices.Index(before, span.Index)]
		return span, true
	}
}

func (d *draft) overlapping(span graph.Span) (concepts []int) {
	for i := range d.Concepts {
		if d.Concepts[i].Span.Overlaps(span) {
			concepts = append(concepts, i)
		}
	}
	return concepts
}

// sameConcept puts a concept in the place of those on its words.
type sameConcept struct {
	concept graph.Concept
	meant   map[graph.Span]string // what each concept meant in the corrected graph
}

func (e sameConcept) apply(d *draft) error {
	c := e.concept
	there := d.overlapping(c.Span)
	if len(there) == 0 {
		if err := (AddConcept{c.Span, c.Type}).apply(d); err != nil {
			return err
		}
		there = d.overlapping(c.Span)
	}
	for _, other := range slices.Backward(there[1:]) {
		if err := (RemoveConcept{other}).apply(d); err != nil {
			return err
		}
	}
	c.Kinds = d.kinds.Classify(&c)
	// A new meaning goes to the other mentions too, but for those that were left as they are.
	if old := &d.Concepts[there[0]]; old.Type == c.Type && old.Term != c.Term {
		before := slices.Clone(d.Concepts)
		d.rename(there[0], &c)
		for i := range before {
			if e.meant[before[i].Span] == meaning(&before[i]) || SettledConcept(d.recipe, &before[i]) {
				d.Concepts[i] = before[i]
			}
		}
	}
	d.replace(there[0], c)
	return nil
}

// noConcept says that some words are no concept.
type noConcept graph.Span

func (e noConcept) apply(d *draft) error {
	span := graph.Span(e)
	if at := slices.IndexFunc(d.Concepts, func(c graph.Concept) bool { return c.Span == span }); at >= 0 {
		return RemoveConcept{at}.apply(d)
	}
	d.note(graph.Correction{Span: span})
	return nil
}

// sameArcs gives a concept the arcs that leave it in another graph.
type sameArcs struct {
	from   *graph.Flow
	source int
	moved  func(graph.Span) (graph.Span, bool)
}

func (e sameArcs) apply(d *draft) error {
	find := func(concept int) (int, error) {
		span, ok := e.moved(e.from.Concepts[concept].Span)
		if there := d.overlapping(span); ok && len(there) == 1 {
			return there[0], nil
		}
		return 0, refuse("%.40q is gone", e.from.Concepts[concept].Text)
	}
	source, err := find(e.source)
	if err != nil {
		return err
	}
	for _, arc := range d.leaving(source) {
		d.cut(source, arc.Target)
	}
	for _, arc := range e.from.Arcs {
		if arc.Source != e.source || arc.Incidental && arc.Confidence == 0 { // Such an arc only ties it to the root.
			continue
		}
		target, err := find(arc.Target)
		if err == nil {
			err = PutArc{Source: source, Target: target, Label: arc.Label, Incidental: arc.Incidental}.apply(d)
		}
		if err != nil {
			return err
		}
		d.Arcs[len(d.Arcs)-1].Confidence = arc.Confidence
	}
	d.note(graph.Correction{Span: d.Concepts[source].Span, Arcs: true})
	return nil
}
