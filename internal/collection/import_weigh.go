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
	kept := keepsGraph(r, stored)
	if j.stored, j.ready = stored, nil; kept || r.ParsedBy != "" {
		j.ready = merge(r, stored)
	}
	switch {
	case stored == nil:
		j.outcome = added
	case !kept && (!r.SameText(stored) || r.ParsedBy != "" && !sameParse(r, stored)):
		j.outcome = updated
		warnOfLostCorrections(reporter, j, stored)
	case sameLabels(r, stored):
		j.outcome = unchanged
	default:
		j.outcome = updated
	}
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
