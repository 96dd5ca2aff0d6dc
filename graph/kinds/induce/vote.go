package induce

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

const (
	voters = 10
	// sharpness is the power of the cosine that gives a voter its weight.
	sharpness = 4
	// abstention is a vote for nothing, which keeps distant words from being sure.
	abstention = 0.2
	mostLike   = 3
)

type neighbour struct {
	term   string
	kinds  []string // with the term itself
	vector vector
	weight float64
}

// elect lets the known words nearest to each wanted one vote on its parent.
func (c *Collection) elect(typ graph.ConceptType, space []vector, wanted func(*row) bool, minScore float64) []Proposal {
	rows := c.matrices[typ].rows
	var electorate []neighbour
	for i, r := range rows {
		if c.taxonomy.Knows(typ, r.term) {
			electorate = append(electorate, neighbour{term: r.term, kinds: c.candidates(typ, r.term), vector: space[i]})
		}
	}
	var proposals []Proposal
	for i, r := range rows {
		if !wanted(r) {
			continue
		}
		if p, ok := vote(nearest(space[i], electorate), minScore); ok {
			p.Type, p.Term, p.Recipes, p.Example = typ, r.term, r.recipes, r.example
			proposals = append(proposals, p)
		}
	}
	sortProposals(proposals)
	return proposals
}

// candidates returns the parents that a known word can vote for. "Dry
// ingredient" and its like say how a food is used, not what it is.
func (c *Collection) candidates(typ graph.ConceptType, term string) []string {
	return slices.DeleteFunc(append([]string{term}, c.taxonomy.Kinds(typ, term)...), func(kind string) bool {
		return strings.HasSuffix(kind, "ingredient")
	})
}

func nearest(v vector, electorate []neighbour) []neighbour {
	all := slices.Clone(electorate)
	for i := range all {
		all[i].weight = math.Pow(max(0, float64(dot(v, all[i].vector))), sharpness)
	}
	slices.SortStableFunc(all, func(a, b neighbour) int { return cmp.Compare(b.weight, a.weight) })
	return all[:min(voters, len(all))]
}

// vote returns the narrowest kind whose share of the vote reaches minScore.
func vote(near []neighbour, minScore float64) (best Proposal, ok bool) {
	total, votes := abstention, map[string]float64{}
	for _, n := range near {
		total += n.weight
		for _, kind := range n.kinds {
			votes[kind] += n.weight
		}
	}
	// A narrower kind never has more votes than a wider one, and comes before it.
	for _, n := range near {
		for _, kind := range n.kinds {
			if score := votes[kind] / total; score >= minScore && score > 0 && (!ok || score < best.Score) {
				best, ok = Proposal{Parent: kind, Score: score}, true
			}
		}
	}
	for _, n := range near {
		if len(best.Like) < mostLike && slices.Contains(n.kinds, best.Parent) {
			best.Like = append(best.Like, n.term)
		}
	}
	return best, ok
}
