package model

import (
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/internal/collection/correct"
)

// Version changes whenever the recipe or its graph does.
func (r Recipe) Version() string { return collection.Version(r.Recipe) }

// Snapshot is the graph as a text that undoes later corrections.
func (r Recipe) Snapshot() string { return collection.Snapshot(r.Recipe) }

// Corrected reports whether a person corrected the graph.
func (r Recipe) Corrected() bool { return correct.Any(r.Recipe) }

// Corrected reports whether a person settled the concept.
func (c Concept) Corrected() bool { return correct.SettledConcept(c.recipe.Recipe, c.Concept) }

// Corrected reports whether a person settled the arc.
func (a Arc) Corrected() bool { return correct.SettledArc(a.recipe.Recipe, a.Arc) }
