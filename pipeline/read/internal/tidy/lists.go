package tidy

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/recipeflow/recipeflow/graph/measure"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
)

// markedHeading matches the ways in which recipe managers set a group's name apart.
var markedHeading = regexp.MustCompile(`^(?:#+ (.+)|, (.+)|\*\*([^*]+)\*\*:?|\[([^\]]+)\]|[-=]{2,} ?([^-=]+?) ?[-=]{2,}|[【＜〈《]([^】＞〉》]+)[】＞〉》])$`)

// loneLink matches a line that is nothing but Paprika's link to another recipe.
var loneLink = regexp.MustCompile(`(?m)^[ \t]*\[recipe:[^\]\n]+\][ \t\r]*$`)

// Subrecipe returns the line for an ingredient that is another recipe. "Dough" alone would pass for a heading.
func Subrecipe(name string) string {
	if cue.BareHeadings.Has(cue.Words(name)...) {
		return "1 recipe " + strings.TrimSpace(name)
	}
	return name
}

// Ingredients splits a string that holds a whole ingredient list.
func Ingredients(text string) []string {
	if strings.Contains(text, "[recipe:") {
		text = loneLink.ReplaceAllStringFunc(text, func(link string) string { return Subrecipe(Unmarked(link)) })
	}
	lines := Lines(strings.NewReplacer(`\r\n`, "\n", `\n`, "\n").Replace(Unmarked(text)))
	if len(lines) == 1 {
		lines = SplitInline(lines[0])
	}
	var ingredients []string
	for _, line := range lines {
		line = AsHeadingIfMarked(line)
		line, _ = CutBullet(line)
		if HasWord(line) && !cue.IngredientLabels.Has(cue.Words(line)...) {
			ingredients = append(ingredients, line)
		}
	}
	return ingredients
}

// SplitItem splits an item of a list that holds several ingredients, a line each. One that is only wrapped stays as it is.
func SplitItem(item string, alone bool) []string {
	if !strings.Contains(item, "\n") {
		return []string{item}
	}
	var items []string
	amounts, indent := 0, 0
	for raw := range strings.Lines(item) {
		line, bulleted := CutBullet(Line(raw))
		depth := len(raw) - len(strings.TrimLeft(raw, " \t"))
		first, _ := utf8.DecodeRuneInString(line)
		switch last := len(items) - 1; {
		case !HasWord(line):
		case last >= 0 && !bulleted && (isOpen(items[last]) || !unicode.IsNumber(first) && (depth > indent || first == '(' || cue.Afterthoughts.Opens(cue.Words(line)) > 0 && !strings.HasSuffix(line, ":") && unicode.IsLower(first))):
			items[last] += " " + line
		default:
			if items, indent = append(items, line), depth; unicode.IsNumber(first) || bulleted || strings.HasSuffix(line, ":") {
				amounts++
			}
		}
	}
	if len(items) < 2 || amounts < 2 && !alone && len(items) < 3 {
		return []string{item}
	}
	return items
}

// isOpen reports whether a line cannot be the whole of an ingredient.
func isOpen(line string) bool {
	words := cue.Words(line)
	onlyAmount := !slices.ContainsFunc(words, func(word string) bool { return strings.ContainsFunc(word, unicode.IsLetter) && !cue.Units.Has(word) })
	return onlyAmount || strings.Count(line, "(") > strings.Count(line, ")") || strings.HasSuffix(line, ",") || strings.HasSuffix(line, "-") || cue.Joiners.Has(words[len(words)-1])
}

// Amount joins a number with a decimal point to its unit, so that "1.125 g" is not taken for a thousand.
func Amount(number, unit string) string {
	text := strings.TrimSpace(number + " " + unit)
	if value, err := strconv.ParseFloat(number, 64); err == nil && strings.Contains(number, ".") {
		if read, _, ok := measure.Number(text); ok && read.Min != value {
			return number + "0 " + unit
		}
	}
	return text
}

// AsHeadingIfMarked turns "## Sauce" and its like into "Sauce:".
func AsHeadingIfMarked(line string) string {
	if match := markedHeading.FindStringSubmatch(line); match != nil {
		return Heading(strings.Join(match[1:], ""))
	}
	return line
}

// SplitInline splits ingredients that share a line, but not "1 onion, diced".
func SplitInline(line string) []string {
	for _, separator := range "|;•、" {
		if parts := splitOutsideBrackets(line, separator); len(parts) > 1 {
			return parts
		}
	}
	var groups [][]string
	for _, part := range splitOutsideBrackets(line, ',') {
		words := cue.Words(part)
		// "chopped" alone goes on with the ingredient before it; "chopped parsley" is one of its own.
		goesOn := cue.Afterthoughts.Opens(words) > 0 && (len(words) != 2 || !strings.HasSuffix(words[0], "ed"))
		if len(groups) > 0 && goesOn {
			groups[len(groups)-1] = append(groups[len(groups)-1], part)
		} else {
			groups = append(groups, []string{part})
		}
	}
	items := make([]string, len(groups))
	for i, group := range groups {
		items[i] = strings.Join(group, ", ")
	}
	return items
}

// Tags splits a string of tags.
func Tags(text string) []string {
	var tags []string
	for _, line := range Lines(strings.NewReplacer(";", "\n", "|", "\n", "、", "\n").Replace(Unmarked(text))) {
		tags = append(tags, SplitCommas(line)...)
	}
	return tags
}

// SplitCommas splits at commas, but for those in brackets or inside a number.
func SplitCommas(line string) []string { return splitOutsideBrackets(line, ',') }

func splitOutsideBrackets(line string, separator rune) []string {
	var parts []string
	runes := []rune(line)
	start, depth := 0, 0
	cut := func(end int) {
		if part := strings.TrimSpace(string(runes[start:end])); part != "" {
			parts = append(parts, part)
		}
		start = end + 1
	}
	for i, r := range runes {
		inNumber := r == ',' && i > 0 && i+1 < len(runes) && unicode.IsDigit(runes[i-1]) && unicode.IsDigit(runes[i+1])
		switch {
		case r == '(' || r == '（':
			depth++
		case r == ')' || r == '）':
			depth = max(depth-1, 0)
		case r == separator && depth == 0 && !inNumber:
			cut(i)
		}
	}
	cut(len(runes))
	return parts
}
