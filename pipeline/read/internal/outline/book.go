package outline

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
)

// recipesOf returns the parts of a document that holds several recipes, or else nil.
func recipesOf(lines []line, knownName string) [][]line {
	for _, starts := range [][]int{
		wholeParts(lines, func(l *line) bool { return l.Kind == Heading && l.Level == 1 && !l.exact }),
		titleFields(lines),
		wholeParts(lines, func(l *line) bool { return l.Kind == Rule }),
		repeatedSections(lines, knownName),
		repeatedShapes(lines, knownName),
	} {
		if len(starts) > 1 {
			parts := make([][]line, len(starts))
			end := len(lines)
			for i, start := range slices.Backward(starts) {
				parts[i], end = lines[start:end], start
			}
			return parts
		}
	}
	return nil
}

// wholeParts returns the lines that open a part with ingredients and steps of its own.
func wholeParts(lines []line, opens func(*line) bool) (starts []int) {
	from := 0
	for i := 1; i <= len(lines); i++ {
		if i == len(lines) || opens(&lines[i]) {
			if part := lines[from:i]; hasLabel(part, Ingredients) && hasLabel(part, Steps) || isBareRecipe(part) {
				starts = append(starts, from)
			}
			from = i
		}
	}
	return starts
}

// isBareRecipe reports whether a top-level heading has a list and steps under it, though no labels.
func isBareRecipe(part []line) bool {
	if part[0].Kind != Heading || part[0].Level != 1 || part[0].label != None || IsComponent(part[0].Text) {
		return false
	}
	list := slices.IndexFunc(part, func(l line) bool { return l.measured() })
	return list > 0 && slices.ContainsFunc(part[list:], func(l line) bool { return l.commands() && l.Kind != Heading })
}

// titleFields returns the lines such as "Title: Apple crisp".
func titleFields(lines []line) (starts []int) {
	for i := range lines {
		if l := &lines[i]; l.Kind == Paragraph && len(l.words) > 1 && strings.HasPrefix(strings.ToLower(l.Text), "title:") {
			starts = append(starts, i)
		}
	}
	return starts
}

// repeatedSections returns the titles of a document in which ingredients and
// steps take turns, unless they name the components of one dish.
func repeatedSections(lines []line, knownName string) (starts []int) {
	from, wanted := 0, Ingredients
	var names []string
	for i := range lines {
		switch l := &lines[i]; {
		case l.label != wanted:
		case wanted == Steps:
			from, wanted = i+1, Ingredients
		default:
			title := nearestTitle(lines[from:i], from == 0)
			if title < 0 {
				return nil
			}
			starts, names, wanted = append(starts, from+title), append(names, lines[from+title].Text), Steps
		}
	}
	if len(starts) < 2 || wanted == Steps {
		return nil
	}
	if starts[0] > 0 && lines[0].titleLike() {
		knownName = lines[0].Text
	}
	if AreRecipes(knownName, names) {
		return starts
	}
	return nil
}

// repeatedShapes returns the titles of a text with no labels in which a title, a list and
// steps take turns, unless a recipe mentions a later title, as it would one of its components.
func repeatedShapes(lines []line, knownName string) (starts []int) {
	if knownName != "" || hasLabel(lines, Ingredients) || hasLabel(lines, Steps) {
		return nil
	}
	told, said := true, map[string]bool{}
	for i := range lines {
		l := &lines[i]
		switch {
		case i == 0 && l.Kind == Heading:
			return nil
		case told && l.titleLike() && !l.commands() && (i == 0 || lines[i-1].Apart) && i+1 < len(lines) && lines[i+1].measured():
			if said[l.words[len(l.words)-1]] || IsComponent(l.Text) || i > 0 && starts == nil {
				return nil
			}
			starts, told, said = append(starts, i), false, map[string]bool{}
		case l.commands():
			told = true
		}
		for _, word := range l.words {
			said[word] = true
		}
	}
	if !told {
		return nil
	}
	return starts
}

// AreRecipes tells the names of recipes from those of one dish's components, by them and by any title above them.
func AreRecipes(above string, names []string) bool {
	const mostComponents = 4
	components := 0
	for _, name := range names {
		if IsComponent(name) {
			components++
		}
	}
	title := cue.Words(above)
	return len(names) > mostComponents || cue.Collections.Within(title) || (len(title) == 0 || above == names[0] && components == 0) && 2*components < len(names)
}

// IsComponent reports whether a name is such as "For the top" or "Lemon glaze".
func IsComponent(name string) bool {
	words := cue.Words(name)
	return len(words) > 0 && (words[0] == "for" || cue.Components.Has(words[len(words)-1]))
}

// nearestTitle returns the last heading among the lines, or else the last title after a blank line, or -1.
func nearestTitle(lines []line, atStart bool) int {
	found := -1
	for i := len(lines) - 1; i >= 0; i-- {
		switch l := &lines[i]; {
		case l.titleLike() && l.Kind == Heading:
			return i
		case l.titleLike() && found < 0 && (i == 0 && atStart || i > 0 && (lines[i-1].Apart || lines[i-1].Kind == Rule)):
			found = i
		case l.Kind == Item && !l.fact(), l.commands() && l.prose():
			return found
		}
	}
	return found
}
