// Package wordlist holds what searches know of words beyond the taxonomy. words.txt says what each list is for.
package wordlist

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// Text is the lists as they are written. An index that depends on them is made anew when it changes.
//
//go:embed words.txt
var Text string

var lists = sync.OnceValue(func() map[string][]string {
	lists := map[string][]string{}
	for line := range strings.Lines(Text) {
		if name, phrases, ok := strings.Cut(strings.TrimSpace(line), ": "); ok && !strings.HasPrefix(name, "#") {
			lists[name] = append(lists[name], strings.Split(phrases, ", ")...)
		}
	}
	for name, list := range lists {
		lists[name] = slices.Clip(list)
	}
	return lists
})

// Get returns the phrases of a list, which must not be changed; none if there is no such list.
func Get(name string) []string { return lists()[name] }

// Has reports whether a list has a phrase.
func Has(name, phrase string) bool { return slices.Contains(Get(name), phrase) }

// Named returns the lists whose names begin with a word, by the rest of their names. With no word, it returns all.
func Named(word string) map[string][]string {
	named := map[string][]string{}
	for name, list := range lists() {
		if rest, ok := strings.CutPrefix(name, word); ok {
			named[strings.TrimSpace(rest)] = list
		}
	}
	return named
}

// SaysAction reports whether a phrase that the taxonomy knows as a food rather
// says what is done to one, as "roasted peppers" and "baked potatoes" do.
func SaysAction(taxonomy *kinds.Taxonomy, phrase, food string) bool {
	first, rest, isCompound := strings.Cut(kinds.Fold(phrase), " ")
	if !isCompound || !strings.HasSuffix(first, "ed") {
		return false
	}
	_, isAction := taxonomy.Lookup(graph.Action, first)
	return isAction && (Has("made on the way", food) || taxonomy.Term(graph.Food, rest) == food || rest+"s" == food)
}
