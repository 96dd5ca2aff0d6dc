package rules

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Card is what a filter can ask of a recipe besides its id, in the form in which it is compared.
type Card struct {
	Name      string
	Tags      []string
	Languages []string // the recipe's tag and every wider one
}

// CardOf returns what a recipe has.
func CardOf(r *graph.Recipe) Card {
	card := Card{Name: kinds.Fold(r.Name), Tags: foldTags(r.Tags)}
	for language := strings.ToLower(r.Language); language != ""; {
		card.Languages = append(card.Languages, language)
		language = language[:max(0, strings.LastIndexByte(language, '-'))]
	}
	return card
}

// Wanted returns what a filter asks for.
func Wanted(f store.Filter) Card {
	card := Card{Name: kinds.Fold(f.NameContains), Tags: foldTags(f.Tags)}
	if f.Language != "" {
		card.Languages = []string{strings.ToLower(f.Language)}
	}
	return card
}

func foldTags(tags []string) []string {
	folded := make([]string, len(tags))
	for i, tag := range tags {
		folded[i] = kinds.Fold(tag)
	}
	slices.Sort(folded)
	return slices.Compact(folded)
}

// Blank reports whether the card asks for nothing.
func (c Card) Blank() bool { return c.Name == "" && len(c.Tags)+len(c.Languages) == 0 }

// Meets reports whether a recipe's card has all that is wanted.
func (c Card) Meets(wanted Card) bool {
	return strings.Contains(c.Name, wanted.Name) && hasAll(c.Tags, wanted.Tags) && hasAll(c.Languages, wanted.Languages)
}

func hasAll(list, wanted []string) bool {
	return !slices.ContainsFunc(wanted, func(s string) bool { return !slices.Contains(list, s) })
}
