package model

import (
	"github.com/recipeflow/recipeflow/graph/store"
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
	Recipe Recipe
	hit    *store.Hit
	found  *collection.Found
}

// NewHit returns the view of one of a search's hits.
func NewHit(found *collection.Found, hit *store.Hit, recipe Recipe) Hit {
	return Hit{recipe, hit, found}
}

// Score is higher for a hit that ranks higher.
func (h *Hit) Score() float64 { return h.hit.Score() }

// Bindings returns the concepts that prove the hit.
func (h *Hit) Bindings() []Binding {
	bindings := h.found.Bindings(h.hit)
	return each(len(bindings), func(i int) Binding {
		b := Binding{Name: bindings[i].Name, Concept: h.Recipe.concept(bindings[i].Concept)}
		if bindings[i].Amounts != "" {
			b.Amounts = &bindings[i].Amounts
		}
		return b
	})
}

// Path returns the arcs that prove the match.
func (h *Hit) Path() []Arc {
	return each(len(h.hit.Match.Path), func(i int) Arc { return h.Recipe.arc(h.hit.Match.Path[i]) })
}

// Highlights returns where the recipe has the parts of the text.
func (h *Hit) Highlights() []collection.Highlight { return h.found.Highlights(h.hit) }

// Binding is a node's name and the concept that matched it.
type Binding struct {
	Name    string
	Concept Concept
	Amounts *string
}
