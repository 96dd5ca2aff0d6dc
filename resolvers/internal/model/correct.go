package model

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/internal/collection"
)

// Version changes whenever the recipe or its graph does.
func (r Recipe) Version() string { return collection.Version(r.Recipe) }

// Snapshot is the graph as a text that undoes later corrections.
func (r Recipe) Snapshot() string { return collection.Snapshot(r.Recipe) }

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
