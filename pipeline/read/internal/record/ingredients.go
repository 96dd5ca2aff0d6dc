package record

import (
	"math"
	"strconv"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

func ingredients(value any) []string {
	if text, ok := value.(string); ok {
		return tidy.Ingredients(text)
	}
	if list := asList(value); len(list) == 1 {
		if text, ok := list[0].(string); ok && len(tidy.Lines(text)) > 2 {
			return tidy.Ingredients(text)
		}
	}
	return ingredientLines(value)
}

func ingredientLines(value any) []string {
	var lines []string
	switch value := value.(type) {
	case string:
		for _, line := range tidy.Items(value) {
			lines = append(lines, tidy.AsHeadingIfMarked(line))
		}
	case []any:
		for _, item := range value {
			lines = append(lines, ingredientLines(item)...)
		}
	case Object:
		lines = linesOfIngredient(value)
	}
	return lines
}

// linesOfIngredient reads a group of ingredients, or one whose parts are kept apart.
func linesOfIngredient(object Object) []string {
	if inner := get(object, "ingredients", "itemListElement", "items", "recipeIngredient", "@list"); inner != nil {
		return append(heading(get(object, "name", "title", "heading", "group", "purpose")), ingredientLines(inner)...)
	}
	if numbered := numberedValues(object); len(numbered) > 0 {
		return ingredientLines(numbered)
	}
	if key, value, ok := onlyEntry(object); ok {
		switch value.(type) {
		case []any, Object:
			return append(heading(key), ingredientLines(value)...)
		}
		if tidy.Unspaced(key) {
			return tidy.Items(key + " " + Text(value))
		}
		return tidy.Items(Text(value) + " " + key)
	}
	if isTrue(object, "is_header") {
		return heading(get(object, "note", "food"))
	}
	line := Text(get(object, "text", "@value", "raw"))
	if line == "" {
		line = assemble(object)
	}
	if line == "" {
		line = Text(get(object, "originalText", "original_text", "original", "display"))
	}
	if line == "" && object["title"] == nil {
		line = wordiest(object)
	}
	return append(heading(object["title"]), tidy.Items(line)...)
}

func heading(value any) []string {
	if line := tidy.Heading(tidy.Unmarked(Text(value))); line != "" {
		return []string{line}
	}
	return nil
}

func assemble(object Object) string {
	food := Text(get(object, "food", "name", "ingredient", "item"))
	note := Text(get(object, "note", "notes", "preparation", "comment"))
	unit := Text(get(object, "unit", "unitText", "units"))
	amount := amountText(get(object, "quantity", "amount", "value", "qty", "requiredQuantity"))
	// Mealie keeps an unparsed line in the note, beside a quantity of 1 that means nothing.
	if isTrue(object, "no_amount", "disable_amount", "disableAmount") || food == "" && unit == "" && (amount == "1" || note == "") {
		amount, unit = "", ""
	}
	if food != "" && note != "" {
		food += ","
	}
	return tidy.Line(strings.Join([]string{amount, unit, food, note}, " "))
}

func amountText(value any) string {
	text := Text(value)
	number, err := strconv.ParseFloat(text, 64)
	switch {
	case err != nil:
		return text
	case number == 0:
		return ""
	}
	return strconv.FormatFloat(math.Round(number*1000)/1000, 'g', 10, 64)
}

// ingredientsOfSteps gathers the ingredients that Tandoor keeps with each step.
func ingredientsOfSteps(steps any) []string {
	var lines []string
	for _, step := range asList(steps) {
		if object, ok := step.(Object); ok && get(object, "ingredients") != nil {
			lines = append(lines, linesOfIngredient(object)...)
		}
	}
	return lines
}
