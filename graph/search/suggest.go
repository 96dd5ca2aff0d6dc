package search

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/store"
)

// MaxSuggestions is the most that [Engine.Suggest] returns.
const MaxSuggestions = 10

// longestCompleted is the most words, up to the caret, that a suggestion completes as one phrase.
const longestCompleted = 4

// completion is a phrase that may take the place of the last words.
type completion struct {
	start   int // in the text
	phrase  string
	group   int // earlier groups fit the place better
	recipes int
}

// The groups of completions.
const (
	fitsPlace = iota
	endsPhrase
	endsWord
)

// Suggest completes the word at a caret, which is counted in code points. Each offer
// is the whole text with that word, or the phrase that it ends, completed to a dish, food, tool or action.
func (e Engine) Suggest(ctx context.Context, text string, caret, first int, count Counter) ([]Offer, error) {
	source := []rune(text)
	index, isIndex := e.Store.(store.KeywordIndex)
	caret, first = min(max(caret, 0), len(source)), min(first, MaxSuggestions)
	words := keyword.Words(string(source[:caret]))
	if !isIndex || len(source) > sentence.MaxLength || len(words) == 0 || len(words) > mostWords || words[len(words)-1].End < caret || first <= 0 {
		return nil, nil
	}
	// The rest of a word that the caret is in goes too.
	end, last := caret, words[len(words)-1]
	if whole := keyword.Words(string(source[last.Start:])); !keyword.IsJapanese(last.Text) {
		end = last.Start + whole[0].End
	}
	completions, err := e.completions(ctx, index, words)
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(completions, func(a, b completion) int {
		return cmp.Or(a.group-b.group, b.recipes-a.recipes, cmp.Compare(a.phrase, b.phrase))
	})
	var texts []string
	seen := map[string]bool{}
	for _, c := range completions {
		whole := string(source[:c.start]) + c.phrase + string(source[end:])
		if next := keyword.Words(string(source[end:])); len(next) > 0 && strings.Contains(c.phrase+" ", " "+next[0].Text+" ") {
			continue
		}
		// Some will find nothing beside the other words, so a few more are tried.
		if key := wholeName(keyword.Words(whole)); !seen[key] && len(texts) < first+first/2 {
			seen[key], texts = true, append(texts, whole)
		}
	}
	offers, err := e.offer(ctx, texts, count, func(*Reading) bool { return true })
	return offers[:min(len(offers), first)], err
}

func (e Engine) completions(ctx context.Context, index store.KeywordIndex, words []keyword.Word) (all []completion, err error) {
	if last := words[len(words)-1]; keyword.IsJapanese(last.Text) {
		words = words[:len(words)-1]
		for _, p := range keyword.Phrases([]keyword.Word{last}, e.taxonomy()) {
			words = append(words, p.Words...)
		}
	}
	for start := len(words) - 1; start >= max(0, len(words)-longestCompleted); start-- {
		before := keyword.Phrases(words[:start], e.taxonomy())
		typed, place := keyword.Texts(words[start:]), placeAfter(before, words[:start])
		group := endsPhrase
		if start == len(words)-1 && start > 0 {
			group = endsWord
		}
		var found []completion
		if found, err = e.entries(ctx, typed, place, group); err != nil {
			return nil, err
		}
		if place.takesDish {
			dishes, err := index.Keywords(ctx, store.KeywordQuery{Prefixes: []string{keyword.Dish.Key(typed)}, First: 2 * MaxSuggestions})
			if err != nil {
				return nil, err
			}
			for _, dish := range dishes {
				// A dish is what a visitor most often wants, though fewer recipes are one than use a food.
				const dishWeight = 10
				found = append(found, completion{phrase: keyword.Spelt(dish.Key), group: group, recipes: dishWeight * dish.Recipes})
			}
		}
		for _, c := range found {
			c.start = words[start].Start
			all = append(all, c)
		}
		if words[start].AfterBreak() {
			break
		}
	}
	return all, nil
}

// place says what may come next.
type place struct {
	takesDish, takesNoun bool
	wantsVerb, wantsTool bool
}

func placeAfter(phrases []keyword.Phrase, words []keyword.Word) place {
	if len(phrases) == 0 {
		return place{takesDish: true, takesNoun: true}
	}
	word, last := words[len(words)-1].Text, phrases[len(phrases)-1]
	hasVerb := slices.ContainsFunc(phrases, func(p keyword.Phrase) bool { return p.Type == graph.Action })
	switch {
	case wordlist.Has("flow", word) || hasVerb && (word == "or" || word == "and"):
		return place{wantsVerb: true, takesNoun: word == "and"}
	case word == "a" || word == "an":
		return place{takesNoun: true, wantsTool: true}
	case wordlist.Has("without", word) || wordlist.Has("no", word) || word == "with" || word == "in":
		return place{takesNoun: true}
	}
	// After "onions" a verb is likelier than after "onion".
	return place{takesDish: true, takesNoun: true, wantsVerb: last.Type == graph.Food && !last.Denied && strings.HasSuffix(word, "s")}
}

// entries returns the foods, tools and actions of the taxonomy that begin with some letters and that recipes have.
func (e Engine) entries(ctx context.Context, typed string, place place, group int) ([]completion, error) {
	type term struct {
		typ  graph.ConceptType
		name string
	}
	spelt, names := map[term]string{}, []string{}
	for _, entry := range e.taxonomy().Complete(typed) {
		for _, name := range append([]string{entry.Name}, entry.Aliases...) {
			// An alias is offered only in Japanese, where the entries' own names are of no use.
			if strings.HasPrefix(name, typed) && (name == entry.Name || keyword.IsJapanese(name)) && (entry.Type != graph.Action || keyword.IsJapanese(name)) && place.takesNoun {
				spelt[term{entry.Type, entry.Name}] = name
				break
			}
		}
	}
	for name, participle := range e.vocabulary().participles {
		if (strings.HasPrefix(participle, typed) || strings.HasPrefix(name, typed)) && (place.wantsVerb || place.takesDish) {
			spelt[term{graph.Action, name}] = participle
		}
	}
	for t, phrase := range spelt {
		// What a search would take as something else is left out, such as "side", or "riced" for the rice.
		if p := keyword.Phrases(keyword.Words(phrase), e.taxonomy()); len(p) != 1 || p[0].Type != t.typ || p[0].Name != t.name {
			delete(spelt, t)
		} else {
			names = append(names, t.name)
		}
	}
	if len(names) == 0 {
		return nil, nil
	}
	counts, err := e.Store.Terms(ctx, store.TermQuery{Names: names})
	var found []completion
	for _, count := range counts {
		c := completion{phrase: spelt[term{count.Type, count.Name}], group: group, recipes: count.Recipes}
		switch isVerb := count.Type == graph.Action; {
		case isVerb && place.wantsVerb || count.Type == graph.Tool && place.wantsTool:
			c.group = fitsPlace
		case isVerb || count.Type == graph.Tool:
			const rarelyAskedFor = 10
			c.recipes /= rarelyAskedFor
		}
		if c.phrase != "" {
			found = append(found, c)
		}
	}
	return found, err
}
