package collection

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline"
)

// Add stores a recipe, and takes nothing from one that is stored. If that has the same text, it
// only gains the new tags. One with another text is replaced only if ifVersion is its version.
func (c *Collection) Add(ctx context.Context, text *graph.Recipe, ifVersion *string) (*graph.Recipe, error) {
	parsed, err := c.Parse(ctx, text)
	if err != nil {
		return nil, err
	}
	return c.rewrite(ctx, Target{parsed.ID, ifVersion}, func(stored *graph.Recipe) (*graph.Recipe, error) {
		if stored == nil {
			return parsed, nil
		}
		if stored.DerivedID() != parsed.DerivedID() {
			if ifVersion == nil {
				return nil, conflict(stored, "another text is stored under the id %.60q; give its version to replace it", stored.ID)
			}
			return asEditOf(stored, merge(parsed, stored)), nil
		}
		added := *stored
		if len(parsed.Marks) > 0 || text.Language != "" && len(stored.Marks) == 0 {
			added = *asEditOf(stored, merge(parsed, stored))
		}
		added.Tags = slices.Clone(stored.Tags)
		for _, tag := range parsed.Tags {
			if !slices.ContainsFunc(added.Tags, func(had string) bool { return strings.EqualFold(had, tag) }) {
				added.Tags = append(added.Tags, tag)
			}
		}
		return &added, c.checkLimits(ctx, &added)
	})
}

// Changes are new values for a recipe's text. What is nil stays as it is.
type Changes struct {
	Name, URL, Language      *string
	Ingredients, Steps, Tags []string
}

// Edit changes the text of a stored recipe, which keeps its id. New words are parsed, and that drops any corrections.
func (c *Collection) Edit(ctx context.Context, t Target, changes Changes) (*graph.Recipe, error) {
	return c.rewrite(ctx, t, func(stored *graph.Recipe) (*graph.Recipe, error) {
		if stored == nil {
			return nil, notFound(t.ID, fmt.Sprintf("no recipe has the id %.100q", t.ID))
		}
		edited := changes.of(stored)
		if edited.Language != "" && sameWords(edited, stored) {
			edited.Ingredients = stored.Ingredients
			return asEditOf(stored, edited), c.checkLimits(ctx, edited)
		}
		edited.Marks = marksOfUnchangedLines(stored, edited)
		parsed, err := c.Parse(ctx, edited)
		if err != nil {
			return nil, err
		}
		return asEditOf(stored, merge(parsed, stored)), nil
	})
}

// checkLimits holds a recipe that keeps its graph to the parser's limits all the same, so that it can be parsed again.
func (c *Collection) checkLimits(ctx context.Context, r *graph.Recipe) error {
	if _, err := c.Parse(ctx, r); err != nil && !errors.Is(err, pipeline.ErrLanguage) {
		return err
	}
	return nil
}

func (changes Changes) of(stored *graph.Recipe) *graph.Recipe {
	r := *stored
	r.Name, r.URL, r.Language = *cmp.Or(changes.Name, &r.Name), *cmp.Or(changes.URL, &r.URL), *cmp.Or(changes.Language, &r.Language)
	if changes.Tags != nil {
		r.Tags = changes.Tags
	}
	if changes.Steps != nil {
		r.Steps = changes.Steps
	}
	if lines := changes.Ingredients; lines != nil {
		r.Ingredients = each(len(lines), func(i int) graph.Ingredient { return graph.Ingredient{Text: lines[i]} })
	}
	return &r
}

// marksOfUnchangedLines moves each mark with its line.
func marksOfUnchangedLines(stored, edited *graph.Recipe) (marks []graph.Mark) {
	if len(stored.Marks) == 0 {
		return nil
	}
	type line struct {
		part graph.Part
		text string
	}
	first, inLine := map[line]int{}, map[line][]graph.Mark{}
	for _, mark := range stored.Marks {
		text, _ := stored.Line(mark.Span)
		key := line{mark.Span.Part, text}
		if index, seen := first[key]; !seen || index == mark.Span.Index {
			first[key], inLine[key] = mark.Span.Index, append(inLine[key], mark)
		}
	}
	for _, part := range []graph.Part{graph.PartIngredient, graph.PartStep} {
		for index := 0; ; index++ {
			text, ok := edited.Line(graph.Span{Part: part, Index: index})
			if !ok {
				break
			}
			for _, mark := range inLine[line{part, text}] {
				mark.Span.Index = index
				marks = append(marks, mark)
			}
		}
	}
	return marks
}
