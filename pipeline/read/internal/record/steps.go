package record

import (
	"maps"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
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
		for _, step := range tidy.Items(tidy.HeadingsAsMarkdown(text)) {
			all = append(all, tidy.CutHeadings(step)...)
		}
	}
	if fromSite {
		written := all
		all = nil
		for _, step := range written {
			all = append(all, unnumbered(tidy.Line(step))...)
		}
	}
	return tidy.OnlySteps(all)
}

// RestoreSteps gives a recipe its steps as they are written, if its object lists them as strings.
func RestoreSteps(r *graph.Recipe, object Object) {
	var written []string
	list, _ := fieldsOf(object)[cue.Steps][0].([]any)
	for _, item := range list {
		text, ok := item.(string)
		if !ok {
			return
		}
		if text = strings.TrimSpace(text); text != "" {
			written = append(written, text)
		}
	}
	if written != nil {
		r.Steps = written
	}
}

// unnumbered returns a site's step without its number, or the steps that are numbered within it.
func unnumbered(text string) []string {
	var steps []string
	for _, part := range tidy.SplitNumbered(tidy.WithoutMarkdown(text)) {
		if step, _ := tidy.CutNumber(part); step != "" {
			steps = append(steps, step)
		}
	}
	return steps
}

func stepTexts(value any) []string {
	switch value := value.(type) {
	case string:
		if strings.TrimSpace(value) != "" {
			return []string{value}
		}
	case []any:
		var texts []string
		for _, item := range byPosition(value) {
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
		return tidy.Steps(tidy.WithoutMarkdown(fillIn(paragraphs, asList(step["ingredients"]))))
	}
	if IsAside(step) {
		return nil
	}
	if key, value, ok := onlyEntry(step); ok {
		if text, ok := value.(string); ok && !tidy.IsNumber(key) { // YAML reads "Toast: until golden" so.
			return []string{key + ": " + text}
		}
		return stepTexts(value)
	}
	inner := stepTexts(get(step, "itemListElement", "steps", "step", "instructions", "recipeInstructions", "item", "@list"))
	own := stepTexts(get(step, "text", "@value", "description", "direction", "content", "body", "value"))
	switch {
	case len(inner) > 0 && (len(own) == 0 || !hasType(step, "HowToStep")):
		return inner
	case len(own) > 0:
		for i := range own {
			own[i] = tidy.WithoutMarkdown(own[i])
		}
		return own
	case hasType(step, "HowToSection"):
		return nil
	case step["name"] != nil || step["@type"] != nil || step["@id"] != nil:
		return stepTexts(step["name"])
	}
	if numbered := numberedValues(step); numbered != nil {
		return stepTexts(numbered)
	}
	return stepTexts(wordiest(step))
}

// IsAside reports whether an item among the steps is a tip, a picture, or a section of notes.
func IsAside(step Object) bool {
	name := cue.Words(Text(step["name"]))
	return hasType(step, "HowToTip") || hasType(step, "ImageObject") || hasType(step, "VideoObject") ||
		hasType(step, "HowToSection") && (cue.Remarks.Has(name...) || cue.Notes.Has(name...))
}

// wordiest returns the text with the most words in a step whose keys are unknown.
func wordiest(step Object) (best string) {
	for _, key := range slices.Sorted(maps.Keys(step)) {
		if text, _ := step[key].(string); strings.Count(text, " ") > strings.Count(best, " ") {
			best = text
		}
	}
	return best
}

// numberedValues returns the values of an object with the keys "1", "2", ...,
// which is how PHP writes a list that has lost an item.
func numberedValues(object Object) []any {
	keys := slices.SortedFunc(maps.Keys(object), byNumber)
	var values []any
	for _, key := range keys {
		if strings.Trim(key, "0123456789") != "" {
			return nil
		}
		values = append(values, object[key])
	}
	return values
}
