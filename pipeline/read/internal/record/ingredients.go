package record

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

func ingredients(value any) []string {
	if text, ok := value.(string); ok {
		return tidy.Ingredients(text)
	}
	if list := asList(value); len(list) == 1 {
		if text, ok := list[0].(string); ok && (len(tidy.SplitItem(text, true)) > 1 || strings.Contains(text, `\n`)) {
			return tidy.Ingredients(text)
		}
	}
	return ingredientLines(value)
}

func ingredientLines(value any) []string {
	var lines []string
	switch value := value.(type) {
	case string:
		for _, item := range tidy.SplitItem(value, false) {
			for _, line := range tidy.Items(item) {
				lines = append(lines, tidy.AsHeadingIfMarked(line))
			}
		}
	case []any:
		for _, item := range byPosition(value) {
			lines = append(lines, ingredientLines(item)...)
		}
	case Object:
		lines = linesOfIngredient(value)
	}
	return lines
}

// linesOfIngredient reads a group of ingredients, or one whose parts are kept apart.
func linesOfIngredient(object Object) []string {
	if isSubrecipe(object) {
		return tidy.Items(tidy.Subrecipe(Text(object["name"])))
	}
	if inner := object["item"]; hasType(object, "ListItem") && inner != nil {
		if lines := ingredientLines(inner); len(lines) > 0 {
			return lines
		}
	}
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
	food := Text(get(object, "food", "name", "ingredient", "item", "referencedRecipe", "referenced_recipe", "recipe"))
	note := Text(get(object, "note", "notes", "preparation", "comment"))
	amount, unit := amountOf(object)
	// Mealie keeps an unparsed line in the note, beside a quantity of 1 that means nothing.
	if isTrue(object, "no_amount", "disable_amount", "disableAmount") || food == "" && unit == "" && (amount == "1" || note == "") {
		amount, unit = "", ""
	}
	// Apps keep the unit of an amount that was left empty, and "gram flour" would be one gram.
	if amount == "" && food != "" && cue.Measures.Has(cue.Words(unit)...) {
		unit = ""
	}
	if amount == "" && get(object, "food", "name", "ingredient", "item") == nil {
		food = tidy.Subrecipe(food)
	}
	if food != "" && note != "" {
		food += ","
	}
	return tidy.Line(strings.Join([]string{tidy.Amount(amount, unit), food, note}, " "))
}

// Parts returns the amount that an object gives, if any, and the line that it would make as an ingredient, if any.
func Parts(object Object) (amount, line string) {
	if get(object, "quantity", "amount", "qty", "requiredQuantity", "unitCode") != nil {
		amount, _ = amountOf(object)
	}
	if lines := linesOfIngredient(object); len(lines) > 0 {
		line = lines[len(lines)-1]
	}
	return amount, line
}

// amountOf reads the amount and unit of an ingredient, or of the QuantitativeValue in it.
func amountOf(object Object) (amount, unit string) {
	value := get(object, "quantity", "amount", "value", "qty", "requiredQuantity", "amountOfThisGood")
	if inner, ok := value.(Object); ok {
		amount, unit = amountOf(inner)
	}
	if amount == "" {
		amount = amountText(value)
	}
	if low, high := amountText(object["minValue"]), amountText(object["maxValue"]); amount == "" {
		amount = strings.Trim(low+"-"+high, "-")
	}
	code := Text(object["unitCode"])
	coded, known := cue.UnitCodes.After(cue.Key(code[strings.LastIndexAny(code, "/:#")+1:]))
	if !known { // Sites also put the unit's name there.
		coded = code
	}
	return amount, cmp.Or(Text(get(object, "unit", "unitText", "units")), coded, unit)
}

// isSubrecipe tells a recipe that is an ingredient of another from a group of ingredients.
func isSubrecipe(object Object) bool {
	return hasType(object, "Recipe") && get(object, "name") != nil && (get(object, "recipeInstructions") != nil || get(object, "recipeIngredient") == nil)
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
		if object, ok := step.(Object); ok {
			lines = append(lines, tidy.Items(tidy.Subrecipe(Text(object["step_recipe_data"])))...)
		}
	}
	// A step's name and its first row may give the same heading.
	return slices.CompactFunc(lines, func(a, b string) bool { return a == b && strings.HasSuffix(a, ":") })
}
