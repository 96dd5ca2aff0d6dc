package enrich

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// name is a food or tool as it can be referred to.
type name struct {
	term  string
	kinds []string
	words []string // stems of the words as written; the last is the head
	// plural is set if it is written in the plural.
	plural bool
}

func nameOf(c *graph.Concept, written string) name {
	n := name{term: c.Term, kinds: c.Kinds}
	for word := range strings.FieldsSeq(kinds.Fold(written)) {
		if word = strings.Trim(word, ",.()'®™"); word != "" && word != "of" && word != "and" && !articleWords.has(word) {
			n.words = append(n.words, stem(word))
			n.plural = formOf(word) == finite
		}
	}
	return n
}

// stem is crude, but serves to compare two words of one recipe.
func stem(word string) string {
	if formOf(word) == finite {
		word = word[:len(word)-1]
	}
	if strings.HasSuffix(word, "ve") && len(word) > len("olive") {
		return word[:len(word)-len("ve")] + "f"
	}
	return strings.TrimRight(word, "eiy")
}

func (n *name) head() string {
	if len(n.words) == 0 {
		return ""
	}
	return n.words[len(n.words)-1]
}

func (n *name) is(term string) bool { return n.term == term || slices.Contains(n.kinds, term) }

// How well a mention fits a food, from best to worst.
const (
	sameName     = 10 // "olive oil" for olive oil
	shorterName  = 9  // "the oil"
	sameHead     = 8  // "the pepper" for bell pepper, though pepper is a spice
	widerName    = 7  // "the pasta" for spaghetti
	partOfName   = 6  // "the chicken" for chicken stock
	narrowerName = 5  // "the yolks" for eggs
	longerName   = 4  // "the lemon zest" for lemons
	cousinName   = 3  // "the white sugar" for caster sugar
	sharedWord   = 2
	unrelated    = 0
)

// fit says how well the mention could refer to a food.
func (n *name) fit(food *name) int {
	shared := 0
	for _, word := range n.words {
		if slices.Contains(food.words, word) {
			shared++
		}
	}
	contained := shared > 0 && shared == len(n.words)
	switch {
	case n.term == food.term:
		return sameName
	case n.plural && n.is("vegetable") && food.is("seasoning"): // peppers are not black pepper
		return unrelated
	case contained && food.is(n.term):
		return shorterName
	case contained && n.head() == food.head():
		return sameHead
	case food.is(n.term):
		return widerName
	case contained:
		return partOfName
	case n.is(food.term):
		return narrowerName
	case shared > 0 && shared >= len(food.words):
		return longerName
	case shared > 0 && len(n.kinds) > 0 && food.is(n.kinds[0]), shared > 0 && n.head() == food.head():
		return cousinName
	case shared > 0:
		return sharedWord
	}
	return unrelated
}

// qualifies reports whether the mention's words before its head name the food, as "flour mixture" does.
func (n *name) qualifies(food *name) bool {
	for _, word := range n.words[:max(0, len(n.words)-1)] {
		if slices.Contains(food.words, word) || stem(food.term) == word || slices.ContainsFunc(food.kinds, func(kind string) bool { return stem(kind) == word }) {
			return true
		}
	}
	return false
}
