package sentence

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
)

// longestTerm is the most words that a term has without brackets: "reduce the heat to a simmer".
const longestTerm = 7

// lexicon knows the terms that a sentence may use.
type lexicon struct {
	kinds  *kinds.Taxonomy
	stored map[typedTerm]bool
}

type typedTerm struct {
	typ  graph.ConceptType
	term string
}

// term returns the dictionary form of a phrase that is known as a whole.
func (l lexicon) term(typ graph.ConceptType, phrase string) (string, bool) {
	if entry, ok := l.kinds.Lookup(typ, phrase); ok {
		return entry.Name, typ != graph.Action || !l.hasIdleWord(phrase, entry)
	}
	if l.stored == nil {
		return "", false
	}
	term := l.kinds.Term(typ, phrase)
	// A dictionary form may shed words, and no word of a search is ever dropped.
	whole := strings.Count(term, " ") == strings.Count(kinds.Fold(phrase), " ")
	return term, whole && l.stored[typedTerm{typ, term}]
}

// isVagueFood reports whether a food is named for what was done to it, as a slice or a stew is.
func (l lexicon) isVagueFood(term string) bool {
	return slices.ContainsFunc(l.kinds.Kinds(graph.Food, term), func(kind string) bool {
		return kind == "part" || kind == "dish" || kind == "mixture"
	})
}

// hasIdleWord reports whether the taxonomy passed over a word, such as an adverb, to find an action.
func (l lexicon) hasIdleWord(phrase string, entry kinds.Entry) bool {
	words := strings.Fields(kinds.Fold(phrase))
	spelled := strings.Fields(entry.Name + " " + strings.Join(entry.Aliases, " "))
	for i, word := range words {
		joins := i > 0 && (slices.Contains(articles, word) || word == "to" || word == "into" || word == "in")
		_, isVerb := l.kinds.Lookup(graph.Action, word)
		if len(words) > 1 && !joins && (i > 0 || !isVerb) && !slices.Contains(spelled, word) {
			rest := strings.Join(slices.Delete(slices.Clone(words), i, i+1), " ")
			if same, ok := l.kinds.Lookup(graph.Action, rest); ok && same.Name == entry.Name {
				return true
			}
		}
	}
	return false
}

// learn asks the store which runs of the sentence's words are terms in it.
func (l *lexicon) learn(ctx context.Context, vocabulary Vocabulary, tokens []token) error {
	var names []string
	for start := range tokens {
		for length := 1; length <= longestTerm && start+length <= len(tokens); length++ {
			if run := tokens[start : start+length]; !slices.ContainsFunc(run, isGrammar) {
				for _, typ := range classified {
					names = append(names, l.kinds.Term(typ, phrase(run)))
				}
			}
		}
	}
	return l.learnNames(ctx, vocabulary, names)
}

// learnNames notes which of some names are terms in the store.
func (l *lexicon) learnNames(ctx context.Context, vocabulary Vocabulary, names []string) error {
	l.stored = map[typedTerm]bool{}
	if len(names) == 0 {
		return nil
	}
	slices.Sort(names)
	counts, err := vocabulary.Terms(ctx, store.TermQuery{Names: slices.Compact(names)})
	if err != nil {
		return fmt.Errorf("looking up the search's words: %w", err)
	}
	for _, count := range counts {
		l.stored[typedTerm{count.Type, count.Name}] = true
	}
	return nil
}

// terms puts a pattern's words in dictionary form. With no type to go by, a
// word takes its form under every type that knows it, or else as a noun and as it is.
func (l lexicon) terms(typ graph.ConceptType, words []string) []string {
	var terms []string
	for _, word := range words {
		types := []graph.ConceptType{typ}
		if typ == "" {
			types = slices.DeleteFunc(slices.Clone(classified), func(t graph.ConceptType) bool {
				_, known := l.kinds.Lookup(t, word)
				return !known
			})
		}
		if len(types) == 0 {
			types = []graph.ConceptType{graph.Food, graph.FoodState}
		}
		for _, t := range types {
			if term := l.kinds.Term(t, word); !slices.Contains(terms, term) {
				terms = append(terms, term)
			}
		}
	}
	return terms
}

func phrase(tokens []token) string {
	words := make([]string, len(tokens))
	for i, t := range tokens {
		words[i] = t.text
	}
	return strings.Join(words, " ")
}
