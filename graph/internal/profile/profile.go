// Package profile turns a flow graph into a set of weighted features, whose
// cosine is the similarity of two recipes. A feature's weight is fixed, so
// a similarity does not depend on what else is stored.
package profile

import (
	"math"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
)

// Facet is one of the two halves of a profile.
type Facet int

// The facets.
const (
	Process Facet = iota
	Ingredients
	Facets
)

// Facet returns the half that the key's feature lies in.
func (k Key) Facet() Facet {
	if k.Family() >= Has {
		return Ingredients
	}
	return Process
}

// Blend says how much each facet counts. Its values add up to 1.
type Blend [Facets]float64

// BlendOf returns the blend for the name of an aspect.
func BlendOf(aspect string) Blend {
	switch aspect {
	case "PROCESS":
		return Blend{Process: 1}
	case "INGREDIENTS":
		return Blend{Ingredients: 1}
	}
	return Blend{Process: 0.7, Ingredients: 0.3}
}

// Profile is a graph's features.
type Profile struct {
	Keys []Key // in rising order
	// Scales has 1 over the length of each facet's vector, or 0 if it is empty.
	Scales [Facets]float32
}

// Of returns the profile of a valid graph whose concepts have their kinds.
func Of(f *graph.Flow) Profile {
	keys := make([]Key, 0, 8*len(f.Concepts))
	Features(f, skeleton.AsCooked(f), func(feature Feature) { keys = append(keys, feature.Key()) })
	slices.Sort(keys)
	return FromKeys(slices.Clone(slices.Compact(keys)))
}

// FromKeys returns the profile with these keys, which must rise.
func FromKeys(keys []Key) Profile {
	p := Profile{Keys: keys}
	var sums Shared
	for _, key := range keys {
		sums[key.Facet()] += key.Weight()
	}
	for facet, sum := range sums {
		if sum > 0 {
			p.Scales[facet] = float32(1 / math.Sqrt(float64(sum)))
		}
	}
	return p
}

// Only returns the profile with the keys of one facet.
func (p Profile) Only(facet Facet) Profile {
	border, _ := slices.BinarySearch(p.Keys, Key(Has)<<hashBits)
	p.Keys = [Facets][]Key{Process: p.Keys[:border], Ingredients: p.Keys[border:]}[facet]
	return p
}

// Shared is the weight that two profiles have in common. Weights are whole
// numbers, so an index that adds them in another order gets the same sum.
type Shared [Facets]uint32

// Similarity is from 0 to 1, and the same in both directions.
func (p Profile) Similarity(q Profile, blend Blend) float64 {
	var shared Shared
	for i, j := 0, 0; i < len(p.Keys) && j < len(q.Keys); {
		a, b := p.Keys[i], q.Keys[j]
		if a == b {
			shared[a.Facet()] += a.Weight()
		}
		if a <= b {
			i++
		}
		if b <= a {
			j++
		}
	}
	return blend.Cosine(shared, p.Scales, q.Scales)
}

// Cosine returns the similarity of two profiles from the weight that they share.
// It is rounded to six places, which makes that of equal profiles exactly 1.
func (b Blend) Cosine(shared Shared, p, q [Facets]float32) float64 {
	sum := 0.0
	for facet, share := range b {
		sum += float64(share * float64(shared[facet]) * (float64(p[facet]) * float64(q[facet])))
	}
	return math.Round(sum*1e6) / 1e6
}
