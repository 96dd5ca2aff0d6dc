package search

import (
	"maps"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// vocabulary is the words that are spelt right whatever a store holds.
type vocabulary struct {
	taxonomy  *kinds.Taxonomy
	words     map[string]bool
	byInitial map[byte][]string
	// participles has that of each action that a search may ask for, by its name.
	participles map[string]string
}

// lastVocabulary is enough, as a process has one taxonomy.
var lastVocabulary atomic.Pointer[vocabulary]

var meanings = sync.OnceValue(func() map[string][]string { return wordlist.Named("means") })

func (e Engine) vocabulary() *vocabulary {
	if v := lastVocabulary.Load(); v != nil && v.taxonomy == e.taxonomy() {
		return v
	}
	v := &vocabulary{e.taxonomy(), map[string]bool{}, map[byte][]string{}, map[string]string{}}
	add := func(phrases ...string) {
		for _, phrase := range phrases {
			for word := range strings.FieldsSeq(phrase) {
				v.words[word] = true
			}
		}
	}
	for _, list := range wordlist.Named("") {
		add(list...)
	}
	for _, typ := range []graph.ConceptType{graph.Food, graph.Tool, graph.Action} {
		for _, entry := range v.taxonomy.Entries(typ) {
			for _, name := range append(entry.Aliases, entry.Name) {
				if keyword.IsJapanese(name) {
					continue
				}
				if add(name); typ == graph.Action {
					add(kinds.Participle(name), "un"+kinds.Participle(name))
				} else {
					add(plural(name))
				}
			}
			if typ == graph.Action && !keyword.IsJapanese(entry.Name) {
				v.participles[entry.Name] = kinds.Participle(entry.Name)
			}
		}
	}
	for _, word := range slices.Sorted(maps.Keys(v.words)) {
		v.byInitial[word[0]] = append(v.byInitial[word[0]], word)
	}
	lastVocabulary.Store(v)
	return v
}

// plural is right for most foods. A wrong one is only a word that nobody types.
func plural(noun string) string {
	switch {
	case strings.HasSuffix(noun, "s"):
		return noun
	case strings.HasSuffix(noun, "rry"):
		return strings.TrimSuffix(noun, "y") + "ies"
	case strings.HasSuffix(noun, "ato"), strings.HasSuffix(noun, "ch"), strings.HasSuffix(noun, "sh"):
		return noun + "es"
	}
	return noun + "s"
}

// use is an action that needs a tool.
type use struct {
	tool, action string
	isItsOnlyUse bool
}

var usesOfTools = sync.OnceValue(func() (uses []use) {
	needs := wordlist.Named("needs")
	for _, tool := range slices.Sorted(maps.Keys(needs)) {
		for _, action := range needs[tool] {
			uses = append(uses, use{tool, action, len(needs[tool]) == 1})
		}
	}
	return uses
})
