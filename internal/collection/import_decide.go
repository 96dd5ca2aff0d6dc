package collection

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/internal/collection/correct"
)

// decide settles what becomes of the job, given what is stored under its id.
func (j *job) decide(stored *graph.Recipe, reporter Reporter) {
	r := j.Recipe
	kept := keepsGraph(r, stored)
	if j.stored, j.ready = stored, nil; kept || r.ParsedBy != "" {
		j.ready = merge(r, stored)
	}
	switch {
	case stored == nil:
		j.outcome = added
	case j.derivedID && editedSince(stored), r.ParsedBy == "" && stored.Origin == editKey(r):
		j.outcome = unchanged
		reporter.Say(j.Place.String(), fmt.Sprintf("%.60q was edited in the store and the file was not, so the edit is kept", stored.Name))
	case !kept && (!r.SameText(stored) || r.ParsedBy != "" && !sameParse(r, stored)):
		j.outcome = updated
		warnOfLoss(reporter, j)
	case !sameLabels(r, stored):
		j.outcome = updated
		warnOfLostEdit(reporter, j)
		// They may have been given in the store, which the file cannot know.
		if len(r.Tags) == 0 && len(stored.Tags) > 0 {
			reporter.Say(j.Place.String(), fmt.Sprintf("%.60q has no tags here, so its stored ones are dropped: %.200q", stored.Name, strings.Join(stored.Tags, ", ")))
		}
	case kept && !slices.Equal(j.ready.Marks, stored.Marks):
		j.outcome = adopts
	case stored.Origin == "" && r.Origin != "", hasEditKey(stored) && r.ParsedBy == "", slices.Contains(j.FormerOrigins, stored.Origin):
		// It came by another route. With its origin, the file's next edit will replace it.
		adopted := *stored
		adopted.Origin = r.Origin
		j.outcome, j.ready = adopts, &adopted
	default:
		j.outcome = unchanged
	}
}

// warnOfLoss says what people did to the stored recipe that the job replaces.
func warnOfLoss(reporter Reporter, j *job) {
	warn := func(format string) { reporter.Say(j.Place.String(), fmt.Sprintf(format, j.stored.Name)) }
	switch r := j.Recipe; {
	case len(j.stored.Corrections) > 0 && r.Settled() && sameWords(r, j.stored):
		warn("%.60q comes with another graph, which replaces the corrected one")
	case len(j.stored.Corrections) > 0 && r.ParsedBy != "":
		warn("%.60q has changed, so the corrections to its graph are dropped")
	}
	warnOfLostEdit(reporter, j)
}

// withCorrections returns what to store for a job, and a warning if it costs the stored recipe corrections.
// If another parser made the stored graph, the file may be the same and only read differently, so those that fit are kept.
func (w *writer) withCorrections(j *job) (r *graph.Recipe, warning string) {
	if j.stored == nil || len(j.stored.Corrections) == 0 || j.ready.Settled() || j.Recipe.ParsedBy != "" {
		return j.ready, ""
	}
	r, lost := j.ready, 0
	if j.stored.ParsedBy != r.ParsedBy {
		r, lost = correct.Carry(j.stored, r, w.kinds)
	}
	switch {
	case !r.Settled():
		warning = fmt.Sprintf("%.60q has changed, so the corrections to its graph are dropped", j.stored.Name)
	case lost > 0:
		warning = fmt.Sprintf("%.60q reads differently now, so some corrections to its graph are dropped: %d of %d", j.stored.Name, lost, len(j.stored.Corrections))
	}
	return r, warning
}

func warnOfLostEdit(reporter Reporter, j *job) {
	edited := hasEditKey(j.stored) || j.stored.ID == j.olderSelf && editedSince(j.stored)
	if edited && j.Recipe.DerivedID() != j.stored.DerivedID() {
		reporter.Say(j.Place.String(), fmt.Sprintf("%.60q has changed, so the edits to its text in the store are dropped", j.stored.Name))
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
