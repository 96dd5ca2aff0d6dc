package collection

import (
	"cmp"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// keepsGraph is the rule of every route into the store: a graph that a person
// corrected or labelled lasts as long as its words do, and gives way only to another such.
func keepsGraph(arriving, stored *graph.Recipe) bool {
	if stored == nil || !stored.Settled() || arriving.Settled() {
		return false
	}
	// Not every route carries a file's marks, so their absence is no change.
	same := *arriving
	if len(arriving.Marks) == 0 || len(stored.Marks) == 0 {
		same.Marks = stored.Marks
	}
	return same.SameText(stored)
}

// merge returns what to store when a recipe arrives under the id of another, which may be nil.
func merge(arriving, stored *graph.Recipe) *graph.Recipe {
	if stored == nil {
		return arriving
	}
	merged := *arriving
	merged.Origin = cmp.Or(arriving.Origin, stored.Origin)
	if keepsGraph(arriving, stored) {
		merged.Language, merged.Ingredients = stored.Language, stored.Ingredients
		merged.Graph, merged.ParsedBy, merged.Corrections = stored.Graph, stored.ParsedBy, stored.Corrections
		if len(arriving.Marks) == 0 {
			merged.Marks = stored.Marks
		}
	}
	return &merged
}

// sameLabels compares what a recipe has beside the words that are parsed.
func sameLabels(a, b *graph.Recipe) bool {
	return a.Name == b.Name && a.URL == b.URL && slices.Equal(a.Tags, b.Tags)
}
