package sentence

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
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
	term, words := l.kinds.Term(typ, phrase), strings.Fields(kinds.Fold(phrase))
	// A dictionary form may shed words, and no word of a search is ever dropped.
	whole := strings.Count(term, " ") == len(words)-1
	return term, whole && l.stored[typedTerm{typ, term}] && !l.isSlip(typ, term, words)
}

var verbEnding = regexp.MustCompile(`(ed|ing|i[sz]e|ify|ate|[^a-z])$`)

// isSlip reports whether a stored term is more likely the parser's mistake than what the words mean.
func (l lexicon) isSlip(typ graph.ConceptType, term string, words []string) bool {
	switch {
	case slices.ContainsFunc(words, func(word string) bool { return wordlist.Has("never in a term", word) }):
		return true
	case typ == graph.Action:
		return !slices.ContainsFunc(words, verbEnding.MatchString)
	case typ == graph.Tool && unaskable(words[0]) != "" && l.isKind(typ, term, "heat source"):
		return true
	}
	return slices.ContainsFunc(classified, func(other graph.ConceptType) bool { return l.isEntry(other, term) })
}

func (l lexicon) isEntry(typ graph.ConceptType, phrase string) bool {
	_, ok := l.kinds.Lookup(typ, phrase)
	return ok
}

// plainTerm is term for words that stand in neither quotes nor brackets, where
// "roasted peppers" and "baked potatoes" say what is done to a food.
func (l lexicon) plainTerm(typ graph.ConceptType, phrase string) (string, bool) {
	term, known := l.term(typ, phrase)
	return term, known && (typ != graph.Food || !wordlist.SaysAction(l.kinds, phrase, term))
}

// alsoFound returns "fold" for "fold in": where a food stands between the two words, the parser finds the verb alone.
func (l lexicon) alsoFound(action string) (string, bool) {
	if others := wordlist.Get("also " + action); len(others) > 0 {
		return others[0], true
	}
	verb, ok := strings.CutSuffix(action, " in")
	entry, _ := l.kinds.Lookup(graph.Action, action)
	return verb, ok && slices.Contains(entry.Parents, verb)
}

func (l lexicon) isParticiple(t token) bool {
	entry, ok := l.kinds.Lookup(graph.Action, t.text)
	return ok && t.folded != entry.Name && !strings.HasSuffix(t.folded, "ing") && !strings.HasSuffix(t.folded, "s")
}

// nameInsides marks the places between tokens that lie inside the name of a food or tool, as in "olive oil".
func (l lexicon) nameInsides(tokens []token) []bool {
	inside := make([]bool, len(tokens)+1)
	for start := 0; start < len(tokens); start++ {
		end := start
		for end < min(start+longestTerm, len(tokens)) && tokens[end].isWord() && !isGrammar(tokens[end]) {
			end++
		}
		for ; end > start+1; end-- {
			text := phrase(tokens[start:end])
			_, isFood := l.plainTerm(graph.Food, text)
			_, isTool := l.term(graph.Tool, text)
			// The parser also takes "chopped onion" and "onions fried" for foods.
			isName := (isFood || isTool) && (l.isEntry(graph.Food, text) || l.isEntry(graph.Tool, text) || !slices.ContainsFunc(tokens[start:end], l.isParticiple))
			if isName || l.isEntry(graph.Action, text) {
				for ; start < end-1; start++ {
					inside[start+1] = isName
				}
			}
		}
	}
	return inside
}

// isVagueFood reports whether a food is named for what was done to it, as a slice or a stew is.
func (l lexicon) isVagueFood(term string) bool {
	return slices.ContainsFunc(l.kinds.Kinds(graph.Food, term), func(kind string) bool {
		return kind == "part" || kind == "dish" || kind == "mixture"
	})
}

func (l lexicon) isKind(typ graph.ConceptType, term, kind string) bool {
	return term == kind || slices.Contains(l.kinds.Kinds(typ, term), kind)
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
