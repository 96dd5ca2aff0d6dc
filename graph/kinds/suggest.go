package kinds

import (
	"cmp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// Suggest returns at most n names and aliases that a misspelt word may have
// meant, nearest first and in their dictionary form: "simmer" for "simered".
func (t *Taxonomy) Suggest(word string, n int) []string { return suggest(t.spaces(), word, n) }

func suggest(spaces []*space, word string, n int) []string {
	type candidate struct {
		name           string
		edits, closest int
	}
	typed := []rune(phrase(split(word)))
	if len(typed) == 0 {
		return nil
	}
	limit, japanese := min(3, 1+len(typed)/5), isJapanese(word)
	var found []candidate
	for _, s := range spaces {
		for _, entry := range s.nodes {
			for _, name := range append([]string{entry.name}, entry.aliases...) {
				if isJapanese(name) != japanese {
					continue
				}
				edits := limit + 1
				for _, form := range inflections(s.typ, name) {
					edits = min(edits, distance(typed, []rune(form), limit))
				}
				if edits <= limit {
					found = append(found, candidate{name, edits, closeness(string(typed), name, entry)})
				}
			}
		}
	}
	slices.SortFunc(found, func(a, b candidate) int {
		return cmp.Or(a.edits-b.edits, b.closest-a.closest, strings.Compare(a.name, b.name))
	})
	var words []string
	for _, c := range found {
		if len(words) < n && !slices.Contains(words, c.name) {
			words = append(words, c.name)
		}
	}
	return words
}

// closeness breaks ties: people seldom mistype the first letter, and mostly mean a broad word.
func closeness(typed, name string, entry *node) int {
	const broad = 20
	score := min(len(entry.children), broad)
	if typed[0] == name[0] {
		score += broad + 1
	}
	return score
}

func inflections(typ graph.ConceptType, name string) []string {
	if !isLatin(name) {
		return []string{name}
	}
	forms := []string{name, withEnding(name, "s")}
	if typ == graph.Action {
		forms = append(forms, Participle(name), withEnding(name, "ed"), withEnding(name, "ing"))
	}
	return forms
}

// distance counts the letters to insert, delete, replace or swap. Beyond limit it is not exact.
func distance(a, b []rune, limit int) int {
	if len(a)-len(b) > limit || len(b)-len(a) > limit {
		return limit + 1
	}
	older, above, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := 1; i <= len(a); i++ {
		older, above, row = above, row, older
		row[0] = i
		for j := 1; j <= len(b); j++ {
			row[j] = min(above[j], row[j-1], above[j-1]) + 1
			if a[i-1] == b[j-1] {
				row[j] = above[j-1]
			} else if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], older[j-2]+1)
			}
		}
	}
	return row[len(b)]
}
