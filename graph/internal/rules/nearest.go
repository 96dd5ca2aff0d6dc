package rules

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/profile"
	"github.com/recipeflow/recipeflow/graph/store"
)

// ProfileOf returns the profile that a valid graph has by this taxonomy, whatever its own kinds are.
func (c *Classifier) ProfileOf(f *graph.Flow) profile.Profile {
	classified := graph.Flow{Concepts: slices.Clone(f.Concepts), Arcs: f.Arcs}
	for i := range classified.Concepts {
		classified.Concepts[i].Kinds = c.KindsOf(WordOf(&f.Concepts[i]))
	}
	return profile.Of(&classified)
}

// Nearest keeps the best of the recipes that an index offers for a query.
type Nearest struct {
	// Profile has only the features that count in the query's aspect.
	profile.Profile
	Blend profile.Blend
	Found []Near // in the order of [store.Store.Similar]
	query store.SimilarQuery
}

// Near is a recipe that has not been read yet.
type Near struct {
	ID         string
	Similarity float64
}

// NewNearest returns an error unless the query can be run.
func NewNearest(query store.SimilarQuery, classify *Classifier) (*Nearest, error) {
	if query.First < 0 {
		return nil, fmt.Errorf("a search cannot return %d recipes", query.First)
	}
	if err := query.Graph.Validate(); err != nil {
		return nil, err
	}
	n := &Nearest{Profile: classify.ProfileOf(&query.Graph), Blend: profile.BlendOf(string(query.Aspect)), query: query}
	n.Keys = slices.DeleteFunc(n.Keys, func(key profile.Key) bool { return query.First == 0 || n.Blend[key.Facet()] == 0 })
	return n, nil
}

// Floor is the similarity below which an offer is sure to be refused.
func (n *Nearest) Floor() float64 {
	if len(n.Found) == 0 || len(n.Found) < n.query.First {
		return 0
	}
	return n.Found[len(n.Found)-1].Similarity
}

// Offer puts a recipe in its place, if it has one.
func (n *Nearest) Offer(id string, similarity float64) {
	if similarity <= 0 || id == n.query.Except {
		return
	}
	near := Near{id, similarity}
	place, _ := slices.BinarySearchFunc(n.Found, near, func(a, b Near) int {
		return cmp.Or(cmp.Compare(b.Similarity, a.Similarity), cmp.Compare(a.ID, b.ID))
	})
	n.Found = slices.Insert(n.Found, place, near)
	n.Found = n.Found[:min(len(n.Found), n.query.First)]
}
