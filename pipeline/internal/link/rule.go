package link

import (
	"cmp"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// Rule is the baseline that joins each concept to the next action, or else to
// the last one. It holds the commonest label of such arcs for each type.
type Rule map[graph.ConceptType]graph.ArcLabel

// TrainRule counts the labels of the arcs that lead to actions.
func TrainRule(documents []*doc.Document) Rule {
	type use struct {
		kind  graph.ConceptType
		label graph.ArcLabel
	}
	rule, counts := Rule{}, map[use]int{}
	for _, d := range documents {
		for _, arc := range d.Arcs {
			if d.Concepts[arc.Target].Type != graph.Action {
				continue
			}
			u := use{d.Concepts[arc.Source].Type, arc.Label}
			if counts[u]++; counts[u] > counts[use{u.kind, rule[u.kind]}] {
				rule[u.kind] = u.label
			}
		}
	}
	return rule
}

// Link replaces the document's arcs. A rule has no doubts to report, so every
// confidence is 1.
func (r Rule) Link(d *doc.Document) {
	root := len(d.Concepts) - 1
	for i, c := range d.Concepts {
		if c.Type == graph.Action {
			root = i
		}
	}
	d.Arcs = nil
	next := 0
	for source, c := range d.Concepts {
		for next < root && (next <= source || d.Concepts[next].Type != graph.Action) {
			next++
		}
		if source != root {
			d.Arcs = append(d.Arcs, graph.Arc{Source: source, Target: next, Label: cmp.Or(r[c.Type], graph.Target), Confidence: 1})
		}
	}
}
