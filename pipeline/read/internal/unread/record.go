package unread

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/outline"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

var (
	camelCase = regexp.MustCompile(`([a-z])([A-Z])`)
	template  = regexp.MustCompile(`\{\{[^{}]*\}\}|\{%[^{}]*%\}`)
)

// InRecord checks the keys of an object, or the columns of a row, against its recipe and any that it holds.
// The noun is what a message calls a key.
func InRecord(object record.Object, noun string, recipes ...*graph.Recipe) []Finding {
	var findings []Finding
	all := &used{recipes: recipes}
	for _, key := range slices.Sorted(maps.Keys(object)) {
		meaning, known := cue.MeaningOf(key)
		if known && meaning.Field != cue.Ingredients && meaning.Field != cue.Steps || isReadWhole(object[key], meaning.Field, recipes[0]) {
			continue
		}
		for _, finding := range inValue(key, object[key], meaning.Field, all) {
			finding.Message = fmt.Sprintf("%s %s: %s", noun, record.Quote(key), finding.Message)
			findings = append(findings, finding)
		}
	}
	for _, step := range recipes[0].Steps {
		if !strings.Contains(step, "{") {
			continue
		}
		if left := template.FindString(step); left != "" {
			return append(findings, Finding{Text: left, Message: fmt.Sprintf("the template %s was not filled in", record.Quote(left))})
		}
	}
	return findings
}

// isReadWhole spares the usual list of strings a closer look.
func isReadWhole(value any, field cue.Field, r *graph.Recipe) bool {
	list, _ := value.([]any)
	if len(list) == 0 {
		return false
	}
	first, isText := list[0].(string)
	return isText && (field == cue.Steps && len(list) == len(r.Steps) && first == r.Steps[0] ||
		field == cue.Ingredients && len(list) == len(r.Ingredients) && first == r.Ingredients[0].Text)
}

func inValue(key string, value any, field cue.Field, all *used) (findings []Finding) {
	var c contents
	c.gather(key, value, field)
	if lost := missing(c.ingredients, all.lists); len(lost) > 1 || len(lost) == 1 && c.named[cue.Ingredients] {
		findings = append(findings, leftOut(lost, anIngredient))
	}
	if lost := missing(c.steps, all.says); len(lost) > 0 {
		findings = append(findings, leftOut(lost, aStep))
	}
	if c.nameless != "" {
		findings = append(findings, Finding{Message: fmt.Sprintf("an ingredient has %s, but no name that could be read", c.nameless)})
	}
	return findings
}

// contents are the texts within a value that look like ingredients or steps.
type contents struct {
	ingredients, steps []string
	named              map[cue.Field]bool // some key says that it holds these
	nameless           string             // all that is known of an ingredient with no name
}

func (c *contents) gather(key string, value any, field cue.Field) {
	words := keyWords(key)
	switch {
	case cue.AsideKeys.Within(words):
		return
	case cue.IngredientHints.Within(words):
		field = cue.Ingredients
	case cue.StepHints.Within(words):
		field = cue.Steps
	}
	if c.named == nil {
		c.named = map[cue.Field]bool{}
	}
	c.named[field] = true
	switch value := value.(type) {
	case string:
		c.gatherText(value, field)
	case []any:
		var texts []string
		for _, item := range value {
			if text, ok := item.(string); ok && field == cue.Steps {
				texts = append(texts, text) // A heading among them may make notes of the rest.
			} else {
				c.gather("", item, field)
			}
		}
		c.gatherText(strings.Join(texts, "\n\n"), field)
	case record.Object:
		if !record.IsAside(value) {
			c.gatherObject(value, field, key == "")
		}
	}
}

func (c *contents) gatherObject(object record.Object, field cue.Field, inList bool) {
	var written []string // what it holds but for ids and dates
	for _, key := range slices.Sorted(maps.Keys(object)) {
		text, isText := object[key].(string)
		if !isText || field != cue.Ingredients && key != "name" && key != "title" {
			c.gather(key, object[key], field)
		}
		if key != "@type" && !slices.Contains(keyWords(key), "id") && (text != "" && !strings.ContainsAny(text, "0123456789") || outline.IsAmount(text) && len(text) < 8) {
			written = append(written, text)
		}
	}
	switch amount, line := record.Parts(object); {
	case line != "":
		if amount != "" && (field == cue.Ingredients || outline.IsMeasured(line)) {
			c.ingredients = append(c.ingredients, line)
		}
	case field != cue.Ingredients || !inList:
	case len(object) == 1 && object["@id"] != nil: // a reference to nothing
		c.nameless = "the id " + record.Quote(record.Text(object["@id"]))
	case slices.ContainsFunc(written, func(text string) bool { return len(names(text)) > 0 }):
		c.ingredients = append(c.ingredients, strings.Join(written, " "))
	case amount != "" && (amount != "1" || object["referenced_recipe"] != nil): // Mealie gives an empty row the amount 1.
		c.nameless = "the amount " + amount
	}
}

func keyWords(key string) []string { return cue.Words(camelCase.ReplaceAllString(key, "$1 $2")) }

func (c *contents) gatherText(text string, field cue.Field) {
	if list, _ := record.Cell(text, cue.Ingredients); list != nil {
		if _, isText := list.(string); !isText {
			c.gather("", list, field)
			return
		}
	}
	if field == cue.Steps {
		c.steps = append(c.steps, slices.DeleteFunc(tidy.Steps(text), func(step string) bool {
			return !tidy.EndsSentence(step) || tidy.IsRemark(step) || !outline.HasCommand([]string{step}) || template.MatchString(step)
		})...)
		return
	}
	for _, line := range tidy.Ingredients(text) {
		if outline.IsMeasured(line) && !tidy.EndsSentence(line) && (field == cue.Ingredients || len(line) < len(text) || outline.HasUnit(cue.Words(line)) || len(c.ingredients) > 0) {
			c.ingredients = append(c.ingredients, line)
		}
	}
}
