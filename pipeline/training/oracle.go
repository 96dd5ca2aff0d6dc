package training

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// answerFromLabels answers the open question of each interview about some labelled recipes.
func answerFromLabels(labelled []*doc.Document, interviews ...*Interview) error {
	for _, v := range interviews {
		if q := v.Question(); q != nil {
			d := v.queue[v.next]
			if err := v.Answer(labelledAnswer(labelled[d.sheet], q, d.at)); err != nil {
				return err
			}
		}
	}
	return nil
}

// labelledAnswer says what the labels say of the word that a question was put
// at. As a person would, it skips a question about the arcs of a wrong concept.
func labelledAnswer(gold *doc.Document, q *Question, at graph.Span) Answer {
	mark := func(concept int) graph.Mark {
		return graph.Mark{Span: gold.Span(gold.Concepts[concept]), Type: gold.Concepts[concept].Type}
	}
	word, _ := gold.Within(at)
	concept := gold.ConceptAt(word)
	switch {
	case q.Topic != Arcs && concept < 0:
		return Answer{Concept: graph.Mark{Span: at}}
	case q.Topic != Arcs:
		return Answer{Concept: mark(concept)}
	case concept < 0 || mark(concept) != q.Guess:
		return Answer{}
	}
	for _, head := range q.Heads {
		if i := slices.IndexFunc(gold.Arcs, func(a graph.Arc) bool { return a.Source == concept && mark(a.Target) == head.Mark }); i >= 0 {
			return Answer{Head: &Head{Mark: head.Mark, Label: gold.Arcs[i].Label}}
		}
	}
	return Answer{}
}
