// Package record makes a recipe out of keys and values: schema.org's, those of
// the recipe managers, a table's row or a document's front matter.
package record

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// Object is a decoded JSON or YAML object.
type Object = map[string]any

// Recipe returns what an object holds of a recipe, however little. A row
// number, which is no id outside its own file, becomes the Origin.
func Recipe(object Object) *graph.Recipe {
	fields := fieldsOf(object)
	r := &graph.Recipe{}
	for _, value := range fields[cue.Name] {
		if r.Name == "" {
			r.Name = tidy.Line(tidy.Unmarked(Text(value)))
		}
	}
	for _, value := range fields[cue.Steps] {
		if len(r.Steps) == 0 {
			r.Steps = steps(value, object["@type"] != nil)
		}
	}
	var lines []string
	for _, value := range fields[cue.Ingredients] {
		if len(lines) == 0 {
			lines = ingredients(value)
		}
	}
	if len(lines) == 0 {
		lines = ingredientsOfSteps(object["steps"])
	}
	r.Ingredients = Ingredients(lines)
	r.URL = firstAddress(append(fields[cue.URL], object["@id"]))
	if given, ok := object["url"].(string); ok && r.URL == "" && object["@type"] == nil {
		r.URL = strings.TrimSpace(given) // A user's own is kept whatever it looks like.
	}
	r.Tags = tags(fields[cue.Tags])
	if values := fields[cue.Language]; len(values) > 0 {
		r.Language = languageTag(values[0])
	}
	r.ID, r.Origin = identity(object, fields[cue.ID])
	return r
}

// Complete returns why a record is not yet a recipe, if it is not.
func Complete(r *graph.Recipe) error {
	switch {
	case len(r.Steps) == 0 && r.Name != "":
		return errors.New(Quote(r.Name) + " has no steps")
	case len(r.Steps) == 0:
		return errors.New("the recipe has no name and no steps")
	case r.Name == "":
		return errors.New("the recipe has no name")
	}
	return nil
}

// Quote shortens and quotes a user's text for a message.
func Quote(text string) string {
	const most = 60
	if runes := []rune(text); len(runes) > most {
		text = string(runes[:most]) + "…"
	}
	return `"` + text + `"`
}

// Ingredients makes an ingredient of each line.
func Ingredients(lines []string) []graph.Ingredient {
	var list []graph.Ingredient
	for _, line := range lines {
		if line != "" {
			list = append(list, graph.Ingredient{Text: line})
		}
	}
	return list
}

// fieldsOf returns the values of each field, the surest first.
func fieldsOf(object Object) map[cue.Field][]any {
	type entry struct {
		cue.Meaning
		value any
	}
	var entries []entry
	for _, key := range slices.Sorted(maps.Keys(object)) {
		if meaning, ok := cue.MeaningOf(key); ok && object[key] != nil && key != "@id" && key != "@language" {
			entries = append(entries, entry{meaning, object[key]})
		}
	}
	slices.SortStableFunc(entries, func(a, b entry) int { return a.Rank - b.Rank })
	fields := map[cue.Field][]any{}
	for _, e := range entries {
		if text, ok := e.value.(string); ok { // JSON that was made from a table keeps its cells.
			if list, err := Cell(text, e.Field); err == nil {
				e.value = list
			}
		}
		fields[e.Field] = append(fields[e.Field], e.value)
	}
	for _, field := range []cue.Field{cue.Ingredients, cue.Steps} {
		if fields[field] == nil {
			fields[field] = []any{series(object, field)}
		}
	}
	return fields
}
