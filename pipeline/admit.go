package pipeline

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/language"
)

// Limits on one recipe, about ten times the largest seen in use.
const (
	MaxTextLength  = 100_000 // code points of name, address, tags, ingredients and steps together
	MaxSteps       = 1000
	MaxIngredients = 1000

	maxTags        = 1000
	maxMarks       = 10_000
	maxLanguageTag = 255 // bytes
)

// Why a recipe is not parsed.
var (
	ErrEmpty    = errors.New("the recipe has neither steps nor ingredients")
	ErrTooLarge = errors.New("the recipe is too large")
	ErrLanguage = errors.New("no model for the recipe's language")
)

// admit returns a copy of the recipe's text, with an id and a language, if it can be parsed.
func admit(recipe *graph.Recipe) (*graph.Recipe, error) {
	r := *recipe
	r.Graph, r.ParsedBy, r.Corrections = graph.Flow{}, "", nil
	r.Tags, r.Steps, r.Marks = slices.Clone(r.Tags), slices.Clone(r.Steps), slices.Clone(r.Marks)
	if err := checkText(&r); err != nil {
		return nil, err
	}
	if r.ID == "" {
		r.ID = r.DerivedID()
	}
	if r.Language == "" {
		r.Language = language.Detect(&r)
	}
	if primaryLanguage(&r) != "en" && !isJapanese(&r) {
		return nil, fmt.Errorf("%w (%.35q); if it is English or Japanese, give its language as \"en\" or \"ja\"", ErrLanguage, r.Language)
	}
	return &r, r.Validate()
}

func checkText(r *graph.Recipe) error {
	lines := slices.Clone(r.Steps)
	for i := range r.Ingredients {
		lines = append(lines, r.Ingredients[i].Text)
	}
	if !slices.ContainsFunc(lines, func(line string) bool { return strings.TrimSpace(line) != "" }) {
		return ErrEmpty
	}
	length := 0
	for _, line := range slices.Concat(lines, r.Tags, []string{r.Name, r.URL}) {
		if !utf8.ValidString(line) {
			return fmt.Errorf("%w: %.40q is not UTF-8", graph.ErrInvalid, line)
		}
		length += utf8.RuneCountInString(line)
	}
	switch {
	case length > MaxTextLength:
		return fmt.Errorf("%w: it has %d characters, and the limit is %d", ErrTooLarge, length, MaxTextLength)
	case len(r.Steps) > MaxSteps:
		return fmt.Errorf("%w: it has %d steps, and the limit is %d", ErrTooLarge, len(r.Steps), MaxSteps)
	case len(r.Ingredients) > MaxIngredients:
		return fmt.Errorf("%w: it has %d ingredients, and the limit is %d", ErrTooLarge, len(r.Ingredients), MaxIngredients)
	case len(r.Tags) > maxTags:
		return fmt.Errorf("%w: it has %d tags, and the limit is %d", ErrTooLarge, len(r.Tags), maxTags)
	case len(r.Marks) > maxMarks:
		return fmt.Errorf("%w: it has %d marks, and the limit is %d", ErrTooLarge, len(r.Marks), maxMarks)
	case len(r.Language) > maxLanguageTag:
		return fmt.Errorf("%w: its language has %d bytes, and the limit is %d", ErrTooLarge, len(r.Language), maxLanguageTag)
	}
	return nil
}
