package record

import (
	"regexp"
	"strconv"
)

var placeholder = regexp.MustCompile(`\{\{\s*(?:ingredients\[(\d+)\](?:\.(\w+))?|scale\(([\d.]+)\))\s*\}\}`)

// fillIn replaces Tandoor's "{{ ingredients[0] }}" and "{{ scale(200) }}" by what the app shows.
func fillIn(text string, ingredients []any) string {
	return placeholder.ReplaceAllStringFunc(text, func(written string) string {
		match := placeholder.FindStringSubmatch(written)
		index, err := strconv.Atoi(match[1])
		if match[3] != "" {
			return match[3]
		}
		if err != nil || index >= len(ingredients) {
			return written
		}
		ingredient, _ := ingredients[index].(Object)
		value := amountText(ingredient[match[2]])
		if match[2] == "" {
			value = assemble(Object{"amount": ingredient["amount"], "unit": ingredient["unit"], "food": ingredient["food"]})
		}
		const longest = 200 // so that placeholders cannot multiply a text
		if len(value) > longest {
			return written
		}
		return value
	})
}
