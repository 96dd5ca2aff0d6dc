package similar

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/profile"
	"github.com/recipeflow/recipeflow/graph/similar/internal/join"
)

// MinThreshold is the least threshold of [Duplicates]. Below it recipes are no
// copies, and nearly every pair would have to be compared.
const MinThreshold = 0.5

// DuplicateGroup is recipes that are copies of each other.
type DuplicateGroup struct {
	IDs        []string // in order
	Similarity float64  // the mean of the first to the others
}

// Duplicates returns the groups in which each recipe has a similarity of at
// least threshold to some other, the largest group first. Rewording changes the
// ingredients less than the process, so theirs must reach halfway from threshold
// to 1. It misses no such pair.
func Duplicates(ctx context.Context, recipes iter.Seq[*graph.Recipe], threshold float64) ([]DuplicateGroup, error) {
	if !(MinThreshold <= threshold && threshold <= 1) {
		return nil, fmt.Errorf("threshold must be from %v to 1", MinThreshold)
	}
	var ids []string
	var profiles, foods []profile.Profile
	for r := range recipes {
		p := profile.Of(&r.Graph)
		ids, profiles, foods = append(ids, strings.Clone(r.ID)), append(profiles, p), append(foods, p.Only(profile.Ingredients))
	}
	components, err := join.Components(ctx, foods, Ingredients.blend(), (1+threshold)/2, func(a, b int) bool {
		return profiles[a].Similarity(profiles[b], Both.blend()) >= threshold
	})
	if err != nil {
		return nil, err
	}
	groups := make([]DuplicateGroup, len(components))
	for g, members := range components {
		slices.SortFunc(members, func(a, b int) int { return cmp.Compare(ids[a], ids[b]) })
		group := &groups[g]
		for _, member := range members[1:] {
			group.Similarity += profiles[members[0]].Similarity(profiles[member], Both.blend())
		}
		group.Similarity /= float64(len(members) - 1)
		for _, member := range members {
			group.IDs = append(group.IDs, ids[member])
		}
	}
	slices.SortFunc(groups, func(a, b DuplicateGroup) int {
		return cmp.Or(len(b.IDs)-len(a.IDs), cmp.Compare(b.Similarity, a.Similarity), cmp.Compare(a.IDs[0], b.IDs[0]))
	})
	return groups, nil
}
