package cook

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"github.com/recipeflow/recipeflow/graph"
)

//go:embed cues.txt
var cueText string

var cueLists = sync.OnceValue(func() map[string][]string {
	lists := map[string][]string{}
	for line := range strings.Lines(cueText) {
		name, rest, ok := strings.Cut(strings.TrimSpace(line), ": ")
		switch {
		case !ok || strings.HasPrefix(name, "#"):
		case rest[0] >= 'a' && rest[0] <= 'z':
			lists[name] = strings.Split(rest, ", ")
		default:
			lists[name] = strings.Fields(rest)
		}
	}
	return lists
})

func cues(list string) []string { return cueLists()[list] }

func isCue(list, word string) bool { return slices.Contains(cues(list), word) }

func hasCue(list, text string) bool {
	return slices.ContainsFunc(cues(list), func(cue string) bool { return strings.Contains(text, cue) })
}

func endsWithCue(list, text string) bool {
	return slices.ContainsFunc(cues(list), func(cue string) bool { return strings.HasSuffix(text, cue) })
}

// among reports whether a concept is of any kind in a list.
func among(list string, c *graph.Concept) bool { return slices.ContainsFunc(cues(list), c.Is) }
