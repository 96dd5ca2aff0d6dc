// Package join finds all pairs of profiles above a similarity without comparing
// them all, by the prefix filter of Bayardo, Ma and Srikant (2007): with the
// features in order of rarity, two such profiles must share some of their rarest.
package join

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/recipeflow/recipeflow/graph/internal/profile"
)

const (
	// margin makes prefixes longer than they need be, so that a pair has to share this much of them.
	margin = 0.1
	// slack covers the rounding of float32.
	slack = 1e-3
)

// vector is a profile as a unit vector, its rarest features first.
type vector struct {
	ranks  []int32   // of its features among all
	values []float32 // likewise
	prefix int       // how many are indexed
}

type posting struct {
	doc   int32
	value float32
}

// Components returns the sets of two or more profiles that a chain of pairs
// joins. A pair must reach the threshold, and be accepted by its indexes.
func Components(ctx context.Context, profiles []profile.Profile, blend profile.Blend, threshold float64, accept func(a, b int) bool) ([][]int, error) {
	ranks := rankByRarity(profiles)
	index := make([][]posting, len(ranks))
	sets, shared := newSets(len(profiles)), make([]float32, len(profiles))
	// Of an indexed vector only the end of its prefix is kept: its last rank, and the length of the rest.
	lastRanks, restLengths := make([]int32, len(profiles)), make([]float32, len(profiles))
	var touched []int32
	for doc, p := range profiles {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		v := vectorOf(p, blend, ranks)
		lengths := v.tailLengths()
		for v.prefix < len(v.ranks) && float64(lengths[v.prefix]) > threshold-margin {
			v.prefix++
		}
		if v.prefix == 0 {
			continue
		}
		lastRanks[doc], restLengths[doc], touched = v.ranks[v.prefix-1], lengths[v.prefix], touched[:0]
		for i, rank := range v.ranks[:v.prefix] {
			for _, other := range index[rank] {
				if shared[other.doc] == 0 {
					touched = append(touched, other.doc)
				}
				shared[other.doc] += v.values[i] * other.value
			}
			index[rank] = append(index[rank], posting{int32(doc), v.values[i]})
		}
		for _, other := range touched {
			// What is uncounted lies past the prefix that ends first.
			counted, uncounted := shared[other], restLengths[doc]
			if shared[other] = 0; counted < margin-slack {
				continue
			}
			if lastRanks[other] < lastRanks[doc] {
				past, _ := slices.BinarySearch(v.ranks, lastRanks[other]+1)
				uncounted = restLengths[other] * lengths[past]
			}
			if float64(counted+uncounted) >= threshold-slack && sets.find(doc) != sets.find(int(other)) &&
				p.Similarity(profiles[other], blend) >= threshold && accept(doc, int(other)) {
				sets[sets.find(doc)] = sets.find(int(other))
			}
		}
	}
	return sets.components(), nil
}

func rankByRarity(profiles []profile.Profile) map[profile.Key]int32 {
	counts := map[profile.Key]int32{}
	for _, p := range profiles {
		for _, key := range p.Keys {
			counts[key]++
		}
	}
	order := make([]uint64, 0, len(counts))
	for key, count := range counts {
		order = append(order, uint64(count)<<32|uint64(key))
	}
	slices.Sort(order)
	for rank, entry := range order {
		counts[profile.Key(entry)] = int32(rank)
	}
	return counts
}

func vectorOf(p profile.Profile, blend profile.Blend, ranks map[profile.Key]int32) vector {
	entries := make([]posting, len(p.Keys))
	for i, key := range p.Keys {
		value := float32(math.Sqrt(blend[key.Facet()]*float64(key.Weight()))) * p.Scales[key.Facet()]
		entries[i] = posting{ranks[key], value}
	}
	slices.SortFunc(entries, func(a, b posting) int { return cmp.Compare(a.doc, b.doc) })
	v := vector{ranks: make([]int32, len(entries)), values: make([]float32, len(entries))}
	for i, entry := range entries {
		v.ranks[i], v.values[i] = entry.doc, entry.value
	}
	return v
}

// tailLengths returns the vector's length from each place on.
func (v vector) tailLengths() []float32 {
	lengths, sum := make([]float32, len(v.values)+1), 0.0
	for i, value := range slices.Backward(v.values) {
		sum += float64(value * value)
		lengths[i] = float32(math.Sqrt(sum))
	}
	return lengths
}
