package pipeline

import (
	"io"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/conllu"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// WriteAnnotation writes what people have said of a parsed recipe as a block of
// CoNLL-U to train on: all of a labelled graph, and otherwise its corrections,
// with the rest unknown. Models read only the steps, so it writes nothing, and
// reports false, unless something in those is settled.
func (p *Parser) WriteAnnotation(w io.Writer, r *graph.Recipe) (written bool, err error) {
	if err := r.Validate(); err != nil || !r.Settled() {
		return false, err
	}
	m, err := p.modelFor(isJapanese(r))
	if err != nil {
		return false, err
	}
	d := m.Segment(r.Steps).Blank()
	if d.ID = r.ID; r.ParsedBy == graph.Labelled {
		d = d.Bare()
		markArcs(d, r, r.Graph.Concepts, slices.DeleteFunc(slices.Clone(r.Graph.Arcs), isTie))
		for i := range d.Concepts {
			d.Concepts[i].Unlinked = false
		}
	} else {
		markCorrections(d, r)
	}
	if !slices.ContainsFunc(d.Words, func(w doc.Word) bool { return !w.Unmarked }) {
		return false, nil
	}
	return true, conllu.Write(w, d)
}

// isTie reports whether an arc is there only to keep a graph at one root.
func isTie(arc graph.Arc) bool { return arc.Incidental && arc.Confidence == 0 }

func markCorrections(d *doc.Document, r *graph.Recipe) {
	var concepts []graph.Concept
	var arcs []graph.Arc
	for _, correction := range r.Corrections {
		span := correction.Span
		if !correction.Arcs {
			d.MarkSpan(span, "")
		}
		for i, c := range r.Graph.Concepts {
			if correction.Arcs && c.Span == span {
				arcs = append(arcs, settledArcs(&r.Graph, i)...)
			} else if !correction.Arcs && c.Span.Overlaps(span) {
				concepts = append(concepts, c)
			}
		}
	}
	markArcs(d, r, concepts, arcs)
}

// settledArcs returns the arcs from a concept that a person put there or, if
// they only removed some, those that they left.
func settledArcs(flow *graph.Flow, source int) []graph.Arc {
	var put, left []graph.Arc
	for _, arc := range flow.Arcs {
		switch {
		case arc.Source != source:
		case arc.Confidence == 1:
			put = append(put, arc)
		case !arc.Incidental:
			left = append(left, arc)
		}
	}
	if put == nil {
		return left
	}
	return put
}

// markArcs marks some concepts, and some arcs with the concepts at their ends.
func markArcs(d *doc.Document, r *graph.Recipe, concepts []graph.Concept, arcs []graph.Arc) {
	all := r.Graph.Concepts
	arcs = slices.DeleteFunc(arcs, func(a graph.Arc) bool {
		return all[a.Source].Span.Part != graph.PartStep || all[a.Target].Span.Part != graph.PartStep
	})
	concepts = slices.Clone(concepts)
	for _, arc := range arcs {
		concepts = append(concepts, all[arc.Source], all[arc.Target])
	}
	for _, c := range concepts {
		d.MarkSpan(c.Span, c.Type)
	}
	for _, arc := range arcs {
		from, _ := d.Within(all[arc.Source].Span)
		to, _ := d.Within(all[arc.Target].Span)
		d.Join(from, to, arc.Label)
	}
}
