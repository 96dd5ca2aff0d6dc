package correct

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// Any reports whether a person corrected a recipe's graph.
func Any(r *graph.Recipe) bool { return len(r.Corrections) > 0 }

// SettledConcept reports whether a person corrected or confirmed a concept.
func SettledConcept(r *graph.Recipe, c *graph.Concept) bool {
	return slices.Contains(r.Corrections, graph.Correction{Span: c.Span})
}

// SettledArc reports whether a person corrected or confirmed an arc.
func SettledArc(r *graph.Recipe, arc *graph.Arc) bool {
	return arc.Confidence == 1 && slices.Contains(r.Corrections, graph.Correction{Span: r.Graph.Concepts[arc.Source].Span, Arcs: true})
}
