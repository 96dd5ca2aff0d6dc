// Package record makes a recipe out of keys and values: schema.org's, those of
// the recipe managers, a table's row or a document's front matter.
package record

import (
	"errors"
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/language"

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

func identity(object Object, values []any) (id, origin string) {
	if len(values) == 0 {
		return "", ""
	}
	id = strings.TrimSpace(Text(values[0]))
	_, isString := object["id"].(string)
	_, hasSteps := object["steps"].([]any)
	isRecipeInput := isString && hasSteps
	if id == "" || get(object, "identifier") != nil || isRecipeInput || strings.Trim(id, "0123456789.,") != "" {
		return id, ""
	}
	return "", "number " + strings.TrimSuffix(id, ".0")
}

func firstAddress(values []any) string {
	for i, value := range values {
		if object, ok := value.(Object); ok {
			value = get(object, "@id", "url")
		}
		address := strings.TrimSpace(Text(value))
		if _, target, isLink := strings.Cut(address, "]("); isLink {
			address = strings.TrimSuffix(target, ")")
		}
		if i == len(values)-1 { // JSON-LD's @id names a part of its page.
			address, _, _ = strings.Cut(address, "#")
		}
		if isAddress(address) {
			return address
		}
	}
	return ""
}

// isAddress tells "example.org/soup" from a source such as "Grandma's book".
func isAddress(text string) bool {
	host, _, hasPath := strings.Cut(text, "/")
	lower := strings.ToLower(text)
	if strings.HasPrefix(lower, "http://") || strings.HasPrefix(lower, "https://") {
		return true
	}
	return hasPath && strings.Contains(strings.Trim(host, "."), ".") && !strings.ContainsAny(host, " :")
}

func tags(values []any) []string {
	var all []string
	seen := map[string]bool{}
	for _, value := range values {
		var found []string
		if text, ok := value.(string); ok {
			found = tidy.Tags(text)
		} else {
			for _, item := range asList(value) {
				found = append(found, tidy.Line(tidy.Unmarked(Text(item))))
			}
		}
		for _, tag := range found {
			if len(tag) > 1 && tag[0] == '#' && tag[1] > '9' {
				tag = tag[1:]
			}
			if key := strings.ToLower(tag); tag != "" && !seen[key] {
				all, seen[key] = append(all, tag), true
			}
		}
	}
	return all
}

// languageTag reads "en_US", "English" and schema.org's Language. What it cannot read is left to detection.
func languageTag(value any) string {
	if object, ok := value.(Object); ok {
		value = get(object, "alternateName", "name")
	}
	text := strings.TrimSpace(Text(value))
	for _, phrase := range cue.Languages.Phrases() {
		if name, tag, _ := strings.Cut(phrase, " "); name == cue.Key(text) {
			return tag
		}
	}
	if tag, err := language.Parse(text); err == nil && tag != language.Und {
		return tag.String()
	}
	return ""
}
