package record

import (
	"maps"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

// steps reads a string, or a list of strings, steps and sections. A plain
// list's items stay as they are; a site's are often numbered, or all in one.
func steps(value any, fromSite bool) []string {
	if text, ok := value.(string); ok {
		return tidy.Steps(text)
	}
	texts := stepTexts(value)
	if len(texts) == 1 && (fromSite || len(tidy.SplitNumbered(texts[0])) > 1 && strings.HasPrefix(texts[0], "1")) {
		return tidy.Steps(texts[0])
	}
	var all []string
	for _, text := range texts {
		for _, step := range tidy.Items(text) {
			if fromSite {
				step, _ = tidy.CutNumber(tidy.Line(step))
			}
			if step != "" {
				all = append(all, step)
			}
		}
	}
	return all
}

func stepTexts(value any) []string {
	switch value := value.(type) {
	case string:
		if strings.TrimSpace(value) != "" {
			return []string{value}
		}
	case []any:
		var texts []string
		for _, item := range value {
			texts = append(texts, stepTexts(item)...)
		}
		return texts
	case Object:
		return textsOfStep(value)
	}
	return nil
}

func textsOfStep(step Object) []string {
	if paragraphs, ok := step["instruction"].(string); ok { // Tandoor: one step often holds them all.
		return tidy.Steps(strings.ReplaceAll(paragraphs, "**", ""))
	}
	inner := stepTexts(get(step, "itemListElement", "steps", "step", "instructions", "recipeInstructions", "item", "@list"))
	own := stepTexts(get(step, "text", "@value", "description", "direction"))
	switch {
	case len(inner) > 0 && (len(own) == 0 || !hasType(step, "HowToStep")):
		return inner
	case len(own) > 0:
		return own
	case hasType(step, "HowToSection"):
		return nil
	case step["name"] != nil || step["@type"] != nil || step["@id"] != nil:
		return stepTexts(step["name"])
	}
	return stepTexts(numberedValues(step))
}

// numberedValues returns the values of an object with the keys "1", "2", ...,
// which is how PHP writes a list that has lost an item.
func numberedValues(object Object) []any {
	keys := slices.SortedFunc(maps.Keys(object), func(a, b string) int {
		if len(a) != len(b) {
			return len(a) - len(b)
		}
		return strings.Compare(a, b)
	})
	var values []any
	for _, key := range keys {
		if strings.Trim(key, "0123456789") != "" {
			return nil
		}
		values = append(values, object[key])
	}
	return values
}
