package webpage

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
)

// preferFuller mends the usual gaps in a page's markup from what the page
// shows: ingredients without amounts or group headings, and steps cut short.
func preferFuller(r, visible *graph.Recipe) {
	marked, shown := ingredientTexts(r), ingredientTexts(visible)
	foods := slices.DeleteFunc(slices.Clone(shown), isHeading)
	switch {
	case len(foods) == len(marked) && lacksAmounts(marked, foods) && covered(marked, foods) >= 0.9:
		r.Ingredients = visible.Ingredients
	case len(foods) == len(marked) && len(foods) < len(shown) && covered(marked, foods) >= 0.8:
		r.Ingredients = withHeadings(r.Ingredients, shown)
	}
	if covered(r.Steps, visible.Steps) >= 0.95 && covered(visible.Steps, r.Steps) < 0.4 && len(r.Steps) == 1 {
		r.Steps = visible.Steps
	}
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

// withHeadings puts the headings of shown among as many ingredients.
func withHeadings(ingredients []graph.Ingredient, shown []string) []graph.Ingredient {
	var all []graph.Ingredient
	for _, line := range shown {
		if isHeading(line) {
			all = append(all, graph.Ingredient{Text: line})
		} else {
			all, ingredients = append(all, ingredients[0]), ingredients[1:]
		}
	}
	return all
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
