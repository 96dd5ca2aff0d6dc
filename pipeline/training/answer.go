package training

import (
	"errors"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// record writes an answer into a recipe's annotation. The question was put at a word.
func record(d *doc.Document, q *Question, a Answer, word int) error {
	switch {
	case a == Answer{}:
		d.Words[word].Skipped = true
		return nil
	case q.Topic == Arcs:
		return recordArc(d, q, a.Head)
	}
	return recordConcept(d, q, a.Concept)
}

func recordArc(d *doc.Document, q *Question, head *Head) error {
	if head == nil || !slices.ContainsFunc(q.Heads, func(h Head) bool { return h.Mark == head.Mark }) || !slices.Contains(graph.ArcLabels(), head.Label) {
		return errors.New("the answer needs one of the question's heads, with an arc label")
	}
	from, _ := d.MarkSpan(q.Guess.Span, q.Guess.Type)
	to, _ := d.MarkSpan(head.Span, head.Type)
	d.Join(from, to, head.Label)
	return nil
}

func recordConcept(d *doc.Document, q *Question, concept graph.Mark) error {
	span := concept.Span
	first := slices.IndexFunc(q.Pieces, func(p graph.Span) bool { return p.Start == span.Start })
	last := slices.IndexFunc(q.Pieces, func(p graph.Span) bool { return p.End == span.End })
	if first < 0 || last < first || span.Part != graph.PartStep || span.Index != q.Guess.Span.Index {
		return errors.New("the answer's span must be a run of the question's pieces")
	}
	if concept.Type != "" && !slices.Contains(graph.ConceptTypes(), concept.Type) {
		return errors.New("the answer has an unknown concept type")
	}
	// An unknown Japanese word is often cut wrongly, and the answer says where it ends.
	if start, end := d.MarkSpan(span, concept.Type); q.Topic == Words && span != q.Guess.Span && d.Japanese() {
		d.Merge(start, end)
	}
	return nil
}
