package induce

import (
	"slices"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
)

// Most words that the taxonomy lacks are no foods, tools or actions at all, but
// slips of the parser. This file tells them apart.

// usage counts how often a written word occurs, and how often within a concept of each type.
type usage struct {
	all    map[string]int
	within map[word]int
}

func (u usage) add(recipe *graph.Recipe) {
	for _, line := range recipe.Steps {
		for _, written := range words(line) {
			u.all[written]++
		}
	}
	for i := range recipe.Graph.Concepts {
		if concept := &recipe.Graph.Concepts[i]; concept.Span.Part == graph.PartStep {
			for _, written := range words(concept.Text) {
				u.within[word{concept.Type, written}]++
			}
		}
	}
}

// isNew reports whether a word is unknown under every type, and seems to be
// what the parser took it for: it is taken so more often than not and, if it is
// a food, half its recipes list it as an ingredient.
func (c *Collection) isNew(typ graph.ConceptType, r *row) bool {
	const shortest = 3
	switch {
	case len(r.term) < shortest, strings.ContainsFunc(r.term, func(r rune) bool { return !unicode.IsLetter(r) }):
		return false
	case typ == graph.Food && 2*r.listed < r.recipes:
		return false
	case 2*c.usage.within[word{typ, r.written}] < c.usage.all[r.written]:
		return false
	}
	return !slices.ContainsFunc(categories, func(typ graph.ConceptType) bool { return c.taxonomy.Knows(typ, r.term) })
}
