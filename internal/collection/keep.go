package collection

import (
	"cmp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// keepsGraph is the rule of every route into the store: a graph that a person
// corrected or labelled lasts as long as its words do, and gives way only to another such.
func keepsGraph(arriving, stored *graph.Recipe) bool {
	return stored != nil && stored.Settled() && !arriving.Settled() && sameWords(arriving, stored)
}

// sameWords ignores a file's marks, which not every route carries, and the region of a language.
func sameWords(arriving, stored *graph.Recipe) bool {
	same := *arriving
	if same.Marks = stored.Marks; strings.EqualFold(baseLanguage(arriving), baseLanguage(stored)) {
		same.Language = ""
	}
	return same.SameText(stored)
}

func baseLanguage(r *graph.Recipe) string {
	base, _, _ := strings.Cut(r.Language, "-")
	return base
}

// merge returns what to store when a recipe arrives under the id of another, which may be nil.
func merge(arriving, stored *graph.Recipe) *graph.Recipe {
	if stored == nil {
		return arriving
	}
	merged := *arriving
	if arriving.Origin == "" && !hasEditKey(stored) {
		merged.Origin = stored.Origin
	}
	if keepsGraph(arriving, stored) {
		merged.Language, merged.Ingredients = cmp.Or(arriving.Language, stored.Language), stored.Ingredients
		merged.Graph, merged.ParsedBy, merged.Corrections = stored.Graph, stored.ParsedBy, stored.Corrections
		if len(arriving.Marks) == 0 {
			merged.Marks = stored.Marks
		}
	}
	return &merged
}

// sameLabels compares what a recipe has beside the words that are parsed.
func sameLabels(arriving, stored *graph.Recipe) bool {
	return arriving.Name == stored.Name && arriving.URL == stored.URL && slices.Equal(arriving.Tags, stored.Tags) &&
		(arriving.Language == "" || arriving.Language == stored.Language)
}

// editedSince reports whether a recipe whose id was derived from its text has been edited in the store.
func editedSince(stored *graph.Recipe) bool { return stored.ID != stored.DerivedID() }

// A recipe with an id of its own needs no origin. Once its text is edited in the store, it
// gets an edit key as one, by which an import knows the text that it had before.
const editKeyPrefix = "edited-"

func editKey(r *graph.Recipe) string { return editKeyPrefix + r.DerivedID() }

func hasEditKey(r *graph.Recipe) bool { return strings.HasPrefix(r.Origin, editKeyPrefix) }

// asEditOf gives a recipe the origin that it has as a person's edit of a stored one.
func asEditOf(stored, edited *graph.Recipe) *graph.Recipe {
	switch edited.Origin = stored.Origin; {
	case edited.Origin == editKey(edited): // The edit was taken back.
		edited.Origin = ""
	case edited.Origin == "" && stored.ID != stored.DerivedID() && edited.DerivedID() != stored.DerivedID():
		edited.Origin = editKey(stored)
	}
	return edited
}
