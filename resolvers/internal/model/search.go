package model

import (
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/internal/collection"
)

// SearchResult is a page of hits, and the query that found them.
type SearchResult struct {
	*collection.Found
	TotalCount int
	Nodes      []Hit
	PageInfo   collection.PageInfo
}

// Hit is a recipe with its best match.
type Hit struct {
	Recipe  Recipe
	Pattern *pattern.Pattern
	Match   pattern.Match
}

// Score is higher for a surer and more direct match.
func (h *Hit) Score() float64 { return h.Match.Score() }

// Bindings returns the concept for each node of the pattern.
func (h *Hit) Bindings() []Binding {
	return each(len(h.Match.Concepts), func(i int) Binding {
		return Binding{h.Pattern.Nodes[i].Name, h.Recipe.concept(h.Match.Concepts[i])}
	})
}

// Path returns the arcs that prove the match.
func (h *Hit) Path() []Arc {
	return each(len(h.Match.Path), func(i int) Arc { return h.Recipe.arc(h.Match.Path[i]) })
}

// Binding is a node's name and the concept that matched it.
type Binding struct {
	Name    string
	Concept Concept
}
