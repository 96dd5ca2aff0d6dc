package webpage

import (
	"slices"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
)

// completed puts in the lines that a page shows and its markup lacks, if the page
// shows all of the markup's in their order. A gap counts if it has a line that is sure to be one.
func completed(marked, shown []string, sure func(string) bool) []string {
	const mostLines = 2000 // which bounds the search
	if len(marked) == 0 || len(shown) > mostLines {
		return marked
	}
	letters := cue.Key(withoutNumbers(strings.Join(marked, " ")))
	var all []string
	fill := func(gap []string) {
		// The page may only break a line in two, or give the list again in other units.
		gap = slices.DeleteFunc(slices.Clone(gap), func(line string) bool {
			return !isHeading(line) && strings.Contains(letters, cue.Key(withoutNumbers(line)))
		})
		if slices.ContainsFunc(gap, sure) && (len(gap) < len(marked) || covered(marked, gap) < 0.6) {
			all = append(all, gap...)
		}
	}
	for i, line := range marked {
		at := slices.IndexFunc(shown, func(other string) bool { return alike(line, other) })
		if at < 0 {
			return marked
		}
		if i > 0 { // What comes before the first is more often a preface.
			fill(shown[:at])
		}
		all, shown = append(all, line), shown[at+1:]
	}
	for len(shown) > 0 && !sure(shown[len(shown)-1]) {
		shown = shown[:len(shown)-1]
	}
	fill(shown)
	return all
}

// alike leaves numbers aside, which a page writes "½" where its markup has "0.5".
func alike(a, b string) bool {
	first, second := []string{withoutNumbers(a)}, []string{withoutNumbers(b)}
	return min(covered(first, second), covered(second, first)) >= 0.7
}

func withoutNumbers(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsNumber(r) {
			return ' '
		}
		return r
	}, text)
}
