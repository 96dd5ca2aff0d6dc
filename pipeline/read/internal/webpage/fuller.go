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
	r.Steps = completed(r.Steps, visible.Steps, func(step string) bool { return outline.HasCommand([]string{step}) })
	r.Ingredients = record.Ingredients(completed(ingredientTexts(r), ingredientTexts(visible), outline.IsMeasured))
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
