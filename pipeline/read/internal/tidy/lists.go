package tidy

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
)

// markedHeading matches the ways in which recipe managers set a group's name apart.
var markedHeading = regexp.MustCompile(`^(?:#+ (.+)|, (.+)|\*\*([^*]+)\*\*:?|\[([^\]]+)\]|[-=]{2,} ?([^-=]+?) ?[-=]{2,}|[【＜〈《]([^】＞〉》]+)[】＞〉》])$`)

// Ingredients splits a string that holds a whole ingredient list.
func Ingredients(text string) []string {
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
