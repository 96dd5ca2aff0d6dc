package model

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// Corrected reports whether a person corrected the graph.
func (r Recipe) Corrected() bool { return len(r.Corrections) > 0 }

// Corrected reports whether a person settled the concept.
func (c Concept) Corrected() bool {
	return slices.Contains(c.recipe.Corrections, graph.Correction{Span: c.Span})
}

// Corrected reports whether a person settled the arc.
func (a Arc) Corrected() bool {
	return a.Confidence == 1 && slices.Contains(a.recipe.Corrections, graph.Correction{Span: a.Source().Span, Arcs: true})
}
