package keyword

import (
	"slices"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// indexer collects the keys of one recipe.
type indexer struct {
	taxonomy *kinds.Taxonomy
	keys     map[string]bool
}

// Of returns a recipe's keys. kindsOf gives the kinds of a concept under the taxonomy.
func Of(r *graph.Recipe, taxonomy *kinds.Taxonomy, kindsOf func(*graph.Concept) []string) Set {
	const usualKeys = 400
	ix := &indexer{taxonomy, make(map[string]bool, usualKeys)}
	ix.add(Every.Key())
	if dish := ix.addName(r.Name); !slices.ContainsFunc(r.Ingredients, func(in graph.Ingredient) bool { return ix.isBought(&in, dish) }) {
		ix.add(Scratch.Key())
	}
	for _, tag := range r.Tags {
		ix.addTag(tag)
	}
	for i := range r.Ingredients {
		ix.addIngredient(&r.Ingredients[i])
	}
	seen := map[string]bool{}
	for _, step := range r.Steps {
		for _, w := range Words(step) {
			if !seen[w.Text] {
				seen[w.Text] = true
				ix.addGrams(Anywhere, w)
			}
		}
	}
	ix.addConcepts(r, kindsOf)
	keys := make([]string, 0, len(ix.keys))
	for key := range ix.keys {
		keys = append(keys, key)
	}
	slices.Sort(keys)
	return Set(" " + strings.Join(keys, " ") + " ")
}

func (ix *indexer) add(keys ...string) {
	for _, key := range keys {
		ix.keys[key] = true
	}
}

// addGrams also adds each kanji by itself, as one may be a whole word.
func (ix *indexer) addGrams(class Class, w Word) {
	if roles()[w.Text] == Joiner {
		return
	}
	for _, gram := range Grams(w.Text) {
		ix.add(class.Key(gram))
	}
	for _, r := range w.Text {
		if r > unicode.MaxLatin1 && unicode.Is(unicode.Han, r) {
			ix.add(class.Key(string(r)))
		}
	}
}

func (ix *indexer) addSpellings(words []Word) {
	for _, w := range words {
		if ix.addGrams(Anywhere, w); len(w.Text) > 2 && !IsJapanese(w.Text) {
			ix.add(Spelling.Key(w.Text))
		}
	}
}

func (ix *indexer) addIngredient(in *graph.Ingredient) {
	line := Words(in.Text)
	for _, w := range line {
		ix.addGrams(Anywhere, w)
	}
	if !in.Heading {
		ix.addNamedFoods(line)
	}
	words := Words(in.Food)
	ix.addSpellings(words)
	for i, w := range words {
		// "Gluten-free flour" has no gluten.
		if i+1 == len(words) || words[i+1].Text != "free" {
			ix.addGrams(InFood, w)
		}
	}
}

// isBought is true of a cake mix, and of the frozen meatballs in a recipe for meatballs.
func (ix *indexer) isBought(in *graph.Ingredient, dish string) bool {
	if in.Heading || in.Food == "" {
		return false
	}
	return wordlist.Has("bought", in.Food[strings.LastIndexByte(in.Food, ' ')+1:]) ||
		dish != "" && slices.ContainsFunc(Phrases(Words(in.Food), ix.taxonomy), func(p Phrase) bool { return p.Name == dish })
}

// addSources adds the foods that another is named for: the almonds, and so the nuts, of almond flour.
func (ix *indexer) addSources(food string) {
	if words := Words(food); len(words) > 1 && words[len(words)-1].Text != "substitute" && words[len(words)-1].Text != "free" {
		ix.addNamedFoods(words[:len(words)-1])
	}
}

func (ix *indexer) addNamedFoods(words []Word) {
	for _, p := range Phrases(words, ix.taxonomy) {
		if p.Type == graph.Food && !p.Denied {
			ix.add(sources.get(lookup{ix.taxonomy, p.Name}, func() (keys []string) {
				for _, name := range append(ix.taxonomy.Kinds(graph.Food, p.Name), p.Name) {
					keys = append(keys, MadeOf.Key(name))
				}
				return keys
			})...)
		}
	}
}

var sources memo[lookup, []string]
