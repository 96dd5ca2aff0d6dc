package collection

import (
	"fmt"
	"reflect"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// weigh decides what becomes of the job, given what is stored under its id.
func (j *job) weigh(stored *graph.Recipe, reporter Reporter) {
	r := j.Recipe
	if j.stored, j.ready = stored, nil; r.ParsedBy != "" {
		j.ready = r
	}
	switch {
	case stored == nil:
		j.outcome = added
	case !r.SameText(stored) || outranks(r, stored) && !sameParse(r, stored):
		j.outcome = updated
		warnOfLostCorrections(reporter, j, stored)
	case r.Name == stored.Name && r.URL == stored.URL && slices.Equal(r.Tags, stored.Tags):
		j.outcome = unchanged
	default:
		j.outcome = updated
		if stored.Settled() { // A new name or tag is no reason to lose it.
			relabelled := *stored
			relabelled.Name, relabelled.URL, relabelled.Tags = r.Name, r.URL, r.Tags
			j.ready = &relabelled
		}
	}
}

// outranks reports whether r brings a graph that may replace the stored one. An
// estimate, as in an older export, does not replace a person's corrections.
func outranks(r, stored *graph.Recipe) bool {
	return r.Settled() || r.ParsedBy != "" && len(stored.Corrections) == 0
}

func warnOfLostCorrections(reporter Reporter, j *job, replaced *graph.Recipe) {
	if len(replaced.Corrections) > 0 && len(j.Recipe.Corrections) == 0 {
		reporter.Say(j.Place.String(), fmt.Sprintf("%.60q has changed, so the corrections to its graph are dropped", replaced.Name))
	}
}

// sameParse ignores the concepts' kinds, which a store takes from its own taxonomy.
func sameParse(r, stored *graph.Recipe) bool {
	return r.ParsedBy == stored.ParsedBy && slices.Equal(r.Corrections, stored.Corrections) && slices.Equal(r.Graph.Arcs, stored.Graph.Arcs) &&
		slices.EqualFunc(r.Graph.Concepts, stored.Graph.Concepts, func(a, b graph.Concept) bool {
			a.Kinds, b.Kinds = nil, nil
			return reflect.DeepEqual(a, b)
		})
}
