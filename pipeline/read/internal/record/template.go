package record

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var (
	placeholder = regexp.MustCompile(`\{\{([^{}]{1,200})\}\}`)
	reference   = regexp.MustCompile(`^ingredients\[(\d+)\](?:\.(\w+))?$`)
	factor      = regexp.MustCompile(`([*/]?)([^*/]+)`)
)

// fillIn replaces Tandoor's "{{ ingredients[0] }}" and "{{ scale(200) }}" by what the app shows.
// What it cannot work out stays as it is written.
func fillIn(text string, ingredients []any) string {
	return placeholder.ReplaceAllStringFunc(text, func(written string) string {
		expression := strings.Join(strings.Fields(written[2:len(written)-2]), "")
		value, ok := partOf(expression, ingredients)
		if !ok {
			value, ok = product(expression, ingredients)
		}
		const longest = 200 // so that placeholders cannot multiply a text
		if !ok || len(value) > longest {
			return written
		}
		return value
	})
}

// partOf returns the ingredient, or the part of one, that an expression names.
func partOf(expression string, ingredients []any) (value string, ok bool) {
	match := reference.FindStringSubmatch(expression)
	if match == nil {
		return "", false
	}
	index, err := strconv.Atoi(match[1])
	if err != nil || index >= len(ingredients) {
		return "", false
	}
	ingredient, _ := ingredients[index].(Object)
	switch part := strings.TrimPrefix(match[2], "numeric_"); {
	case part == "":
		return assemble(Object{"amount": ingredient["amount"], "unit": ingredient["unit"], "food": ingredient["food"], "no_amount": ingredient["no_amount"]}), true
	case part == "amount" && isTrue(ingredient, "no_amount"):
		return "", true
	default:
		return amountText(ingredient[part]), slices.Contains([]string{"amount", "unit", "food", "note"}, part)
	}
}

// product works out "scale(ingredients[0].numeric_amount/2)" and its like.
func product(expression string, ingredients []any) (value string, ok bool) {
	result := 1.0
	for _, match := range factor.FindAllStringSubmatch(expression, -1) {
		operand := strings.TrimSuffix(strings.TrimPrefix(match[2], "scale("), ")")
		if part, ok := partOf(operand, ingredients); ok {
			operand = part
		}
		number, err := strconv.ParseFloat(operand, 64)
		if err != nil || number == 0 {
			return "", false
		}
		if match[1] == "/" {
			number = 1 / number
		}
		result *= number
	}
	return amountText(result), expression != ""
}
