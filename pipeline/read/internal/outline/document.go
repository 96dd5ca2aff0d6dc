package outline

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

var errNoSteps = errors.New(`no recipe found: nothing in it reads as steps; a heading such as "Directions" marks them`)

// Documents returns the recipes in a document that holds nothing else. The
// fields of known, such as front matter gives, win over the text's.
func Documents(blocks []Block, known *graph.Recipe) ([]*graph.Recipe, error) {
	lines := analyse(blocks)
	believeLabels(lines)
	var recipes []*graph.Recipe
	for _, part := range recipesOf(lines, known.Name) {
		recipes = append(recipes, document(part, &graph.Recipe{Tags: known.Tags, Language: known.Language}))
	}
	if recipes != nil {
		return recipes, nil
	}
	r := document(lines, known)
	if len(r.Steps) == 0 {
		return nil, errNoSteps
	}
	return []*graph.Recipe{r}, nil
}

func document(lines []line, known *graph.Recipe) *graph.Recipe {
	r := *known
	lines = slices.DeleteFunc(slices.Clone(lines), func(l line) bool { return l.Kind == Rule || takeField(&l, &r) })
	if lines = unwrapped(lines); r.Name == "" {
		lines = fromTitle(lines)
	}
	if len(lines) > 0 && isTitle(lines, r.Name) {
		if r.Name == "" {
			r.Name = strings.TrimRightFunc(strings.TrimSuffix(lines[0].Text, ":"), isOrnament)
		}
		lines = lines[1:]
	}
	found := sortLines(lines)
	if len(r.Ingredients) == 0 {
		r.Ingredients = record.Ingredients(found.ingredients)
	}
	if len(r.Steps) == 0 && (found.convincing || len(known.Ingredients) > 0) {
		r.Steps = found.steps
	}
	return &r
}

// takeField reads a line such as "Tags: quick, vegan" into the recipe.
func takeField(l *line, r *graph.Recipe) bool {
	key, value, _ := strings.Cut(l.Text, ":")
	meaning, known := cue.MeaningOf(key)
	if !known || l.Numbered || !tidy.HasWord(value) {
		return false
	}
	given := record.Recipe(record.Object{key: value})
	switch meaning.Field {
	case cue.Name:
		if r.Name != "" {
			return false
		}
		r.Name = given.Name
	case cue.URL:
		if r.URL == "" {
			r.URL = given.URL
		}
	case cue.Tags:
		r.Tags = slices.Concat(r.Tags, given.Tags)
	default:
		return false
	}
	return true
}

func isOrnament(r rune) bool {
	return r == ' ' || r == '\uFE0F' || r > '\u2600' && unicode.Is(unicode.So, r)
}

func isTitle(lines []line, knownName string) bool {
	first := &lines[0]
	switch {
	case first.exact || first.label == Ingredients && cue.IngredientLabels.Opens(first.words) > 0:
		return false
	case knownName != "":
		return first.Kind == Heading && first.Level == 1 || strings.EqualFold(first.Text, knownName)
	case first.Kind == Heading:
		return true
	case first.Kind == Item && (first.Numbered || !first.Apart || first.measured() || first.commands()) || len(lines) == 1 || len(first.words) > 2*shortLine || first.fact():
		return false
	case first.measured():
		return lines[1].label != None || first.Apart && lines[1].measured() && !lines[1].Apart
	case first.commands():
		return !tidy.EndsSentence(first.Text) && (first.Apart || !lines[1].commands() || tidy.EndsSentence(lines[1].Text))
	}
	return !first.prose()
}
