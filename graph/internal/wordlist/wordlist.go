// Package wordlist holds what searches know of words beyond the taxonomy. words.txt says what each list is for.
package wordlist

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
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
