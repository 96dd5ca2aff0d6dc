package webpage

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/outline"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/record"
)

// preferFuller mends the usual faults of a page's markup from what the page
// shows: ingredients without amounts, lines run together, and steps cut short.
func preferFuller(r, visible *graph.Recipe) {
	marked, shown := ingredientTexts(r), slices.DeleteFunc(ingredientTexts(visible), isHeading)
	if lacksAmounts(marked, shown) && covered(marked, shown) >= 0.85 && len(shown) <= 2*len(marked) || runTogether(marked, shown) ||
		(len(marked) == 1 || len(marked) == len(shown)) && cutShort(marked, shown) {
		r.Ingredients = visible.Ingredients
	}
	// "See the site for the full recipe"
	stub := len(r.Steps) == 1 && len(cue.Words(r.Steps[0])) <= 12 && !outline.HasCommand(r.Steps) && outline.HasCommand(visible.Steps)
	teasers := slices.ContainsFunc(r.Steps, func(step string) bool { return strings.HasSuffix(step, "...") || strings.HasSuffix(step, "…") })
	if stub || len(r.Steps) == 1 && (cutShort(r.Steps, visible.Steps) || runTogether(r.Steps, visible.Steps)) ||
		teasers && len(r.Steps) == len(visible.Steps) && covered(r.Steps, visible.Steps) >= 0.9 {
		r.Steps = visible.Steps
	}
	r.Steps = slices.Concat(r.Steps, following(r.Steps, visible.Steps, func(step string) bool { return outline.HasCommand([]string{step}) }))
	lines := ingredientTexts(r)
	r.Ingredients = slices.Concat(r.Ingredients, record.Ingredients(following(lines, ingredientTexts(visible), outline.IsMeasured)))
}

// following returns the lines that a page shows after those that its markup
// holds, if it holds just the first. They end with the last that is sure to be one.
func following(marked, shown []string, sure func(string) bool) []string {
	next := 0
	for _, line := range marked {
		for next < len(shown) && isHeading(shown[next]) && !isHeading(line) {
			next++
		}
		if next == len(shown) || min(covered([]string{line}, shown[next:next+1]), covered(shown[next:next+1], []string{line})) < 0.7 {
			return nil
		}
		next++
	}
	rest := shown[next:]
	for len(rest) > 0 && len(marked) > 0 && strings.HasSuffix(cue.Key(marked[len(marked)-1]), cue.Key(rest[0])) {
		rest = rest[1:] // The page only breaks the last in two.
	}
	for len(rest) > 0 && !sure(rest[len(rest)-1]) {
		rest = rest[:len(rest)-1]
	}
	// The same again is a list in other units, or for another screen.
	if len(marked) == 0 || len(rest) >= len(marked) && covered(marked, rest) >= 0.6 {
		return nil
	}
	return rest
}

func cutShort(marked, shown []string) bool {
	return covered(marked, shown) >= 0.95 && covered(shown, marked) < 0.6
}

// runTogether reports whether marked has the letters of shown, but not its lines.
func runTogether(marked, shown []string) bool {
	letters, lines := cue.Key(strings.Join(marked, "")), map[string]bool{}
	for _, line := range marked {
		lines[cue.Key(line)] = true
	}
	const longest = 1 << 16 // which bounds the search
	inside, whole := 0, 0
	for _, line := range shown {
		if key := cue.Key(line); lines[key] {
			whole++
		} else if len(letters) < longest && strings.Contains(letters, key) {
			inside += len(key)
		}
	}
	return 2*whole < len(shown) && 10*inside >= 9*len(letters)
}

func isHeading(line string) bool { return strings.HasSuffix(line, ":") }

func ingredientTexts(r *graph.Recipe) []string {
	lines := make([]string, len(r.Ingredients))
	for i := range r.Ingredients {
		lines[i] = r.Ingredients[i].Text
	}
	return lines
}

func lacksAmounts(marked, shown []string) bool {
	const digits = "0123456789½¼¾"
	return !strings.ContainsAny(strings.Join(marked, ""), digits) && strings.ContainsAny(strings.Join(shown, ""), digits)
}

// covered returns the share of the words of part that whole has too.
func covered(part, whole []string) float64 {
	available := map[string]int{}
	for _, word := range cue.Words(strings.Join(whole, " ")) {
		available[word]++
	}
	words, found := cue.Words(strings.Join(part, " ")), 0
	for _, word := range words {
		if available[word]--; available[word] >= 0 {
			found++
		}
	}
	return float64(found) / float64(max(len(words), 1))
}
