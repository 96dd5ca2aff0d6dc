package similar

import (
	"cmp"
	"context"
	"errors"
	"iter"
	"math"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/similar/internal/divide"
)

// Way is one way of making a dish: a cluster of recipes with much the same process.
type Way struct {
	IDs       []string // the most typical first
	Traits    []Trait  // what sets it apart, the most telling first
	Consensus Consensus
}

// member is what clustering keeps of a recipe.
type member struct {
	id     string
	traits []int // rising
	route  []visit
}

// Ways clusters recipes by their processes, and returns the most common way
// first. A grain of 0 gives one way, and 1 parts all that differ; 0.5 suits most
// dishes. A finer grain only divides the ways of a coarser one. The order of
// the recipes does not matter.
func Ways(ctx context.Context, recipes iter.Seq[*graph.Recipe], grain float64) ([]Way, error) {
	if !(0 <= grain && grain <= 1) {
		return nil, errors.New("grain must be from 0 to 1")
	}
	var members []member
	all := newCatalogue()
	for r := range recipes {
		o := skeleton.AsCooked(&r.Graph)
		members = append(members, member{strings.Clone(r.ID), all.note(&r.Graph, o), routeOf(o)})
	}
	slices.SortFunc(members, func(a, b member) int { return cmp.Compare(a.id, b.id) })
	all.settle(members)
	vectors := make([][]divide.Entry, len(members))
	for i, m := range members {
		vectors[i] = all.vector(m.traits)
	}
	clusters, err := divide.Clusters(ctx, vectors, len(all.traits), rulesFor(grain, len(members)))
	if err != nil {
		return nil, err
	}
	ways := make([]Way, len(clusters))
	for w, cluster := range clusters {
		chosen := make([]member, len(cluster))
		for i, m := range cluster {
			chosen[i], ways[w].IDs = members[m], append(ways[w].IDs, members[m].id)
		}
		ways[w].Traits, ways[w].Consensus = all.telling(chosen, len(members)), consensusOf(chosen)
	}
	slices.SortFunc(ways, func(a, b Way) int { return cmp.Or(len(b.IDs)-len(a.IDs), cmp.Compare(a.IDs[0], b.IDs[0])) })
	return ways, nil
}

// rulesFor asks a gain that rises with the root of the number of recipes, so
// that a hundred times as many give more ways, but not a hundred times more.
func rulesFor(grain float64, recipes int) divide.Rules {
	const usualGain, roundoff = 0.22, 1e-9
	return divide.Rules{
		Gain:     usualGain*math.Sqrt(float64(recipes))*(1-grain)/grain + roundoff,
		Likeness: 0.4 + 0.6*grain,
	}
}

// Label names the way by its chief traits. Where those only say what it
// lacks, or it has none, the label begins with its chief steps.
func (w *Way) Label() string {
	const most = 3
	var texts []string
	if !slices.ContainsFunc(w.Traits[:min(most, len(w.Traits))], func(t Trait) bool { return !t.lacking }) {
		texts = w.Consensus.summary()
	}
	chief := w.Traits[:min(most-len(texts), len(w.Traits))]
	for _, lacking := range []bool{false, true} {
		for _, trait := range chief {
			if trait.lacking == lacking {
				texts = append(texts, trait.Text)
			}
		}
	}
	return cmp.Or(strings.Join(texts, ", "), "no steps in common")
}

// summary says the last few steps that most recipes take, in one text or none.
func (c *Consensus) summary() []string {
	const most = 3
	for _, least := range []skeleton.Rank{skeleton.Working, skeleton.Everyday} {
		var done []string
		for _, step := range c.Steps {
			if words := kinds.Participle(step.Action); step.Share >= leastShare && skeleton.Named(step.Action).Rank >= least && !slices.Contains(done, words) {
				done = append(done, words)
			}
		}
		if done != nil {
			return []string{strings.Join(done[max(0, len(done)-most):], " then ")}
		}
	}
	return nil
}
