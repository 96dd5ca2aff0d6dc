package enrich

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// retype believes the taxonomy about a word that it knows as one thing only.
func (c *corrector) retype(word int) {
	concept := c.byWord[word]
	if concept == nil || concept.Start != word || !isNounType(concept.Type) && concept.Type != graph.Action {
		return
	}
	for concept.Type != graph.Action && concept.End > word+1 && isAdverb(c.folded[concept.End-1]) && !c.listed[stem(c.folded[concept.End-1])] {
		concept.End--
		c.byWord[concept.End] = nil
	}
	phrase := c.phrase(word, concept.End)
	knows := func(typ graph.ConceptType) bool { return c.kinds.Knows(typ, c.kinds.Term(typ, phrase)) }
	switch {
	case mannerWords.has(phrase) && slices.Contains(c.before(word, 6), "in"):
		concept.Type = graph.FoodState // "in a slow stream"
	case phrase == "well" && concept.Type == graph.Tool:
		concept.Type = graph.Food // a hollow in the flour
	case concept.Type == graph.Action && c.next(span{word, concept.End}) == "peaks" && concept.End == word+1 && !makingWords.has(phrase):
		concept.Type = graph.FoodState // "to firm peaks"
	case concept.Type == graph.Action && c.previous(word) == "" && c.next(span{word, concept.End}) == ":" && formOf(phrase) == gerund && knows(graph.Food):
		concept.Type = graph.Food // "Icing: Beat the butter"
	case c.isAmount(concept):
		concept.Type = graph.Quantity
	case pronounWords.has(phrase) && concept.Type == graph.Tool && !c.followsOnlyTools(word):
		concept.Type = graph.Food
	case concept.Type == graph.Tool && strings.HasSuffix(stem(phrase), " sheet") && !c.isEntry(graph.Tool, phrase) && knows(graph.Food):
		concept.Type = graph.Food // "pastry sheets"
	case concept.Type == graph.Food && knows(graph.Tool) && !c.listed[stem(phrase)] && c.isWhereFoodGoes(word, phrase):
		concept.Type = graph.Tool
	case knows(concept.Type), pronounWords.has(phrase):
	case concept.Type != graph.Tool && !c.listed[stem(phrase)] && knows(graph.Tool):
		concept.Type = graph.Tool
	case concept.Type != graph.Food && (knows(graph.Food) || c.listed[stem(phrase)]):
		concept.Type = graph.Food
	case concept.Type == graph.Action && (!c.couldCommand(word) || formOf(c.folded[word]) != base || !startsWithLetter(phrase)):
		concept.Type = graph.FoodState
	}
}

// isWhereFoodGoes tells the vessel of "in a large casserole" from the dish of that name.
func (c *corrector) isWhereFoodGoes(word int, phrase string) bool {
	before := c.before(word, 4)
	article := slices.Index(before, "a")
	return article > 0 && (before[article-1] == "in" || before[article-1] == "into" || before[article-1] == "to") &&
		slices.Contains(c.kinds.Kinds(graph.Tool, c.kinds.Term(graph.Tool, phrase)), "vessel")
}

// followsOnlyTools reports whether a pronoun's sentence has named a tool before it, and no food.
func (c *corrector) followsOnlyTools(word int) bool {
	earlier := c.byWord[c.sentenceOf(word).start:word]
	has := func(typ graph.ConceptType) bool {
		return slices.ContainsFunc(earlier, func(other *doc.Concept) bool { return other != nil && other.Type == typ })
	}
	return has(graph.Tool) && !has(graph.Food)
}

// isAmount tells "a pinch of salt" and "half the butter" from pinching and halving.
func (c *corrector) isAmount(concept *doc.Concept) bool {
	previous, beforeOf := c.previous(concept.Start), c.next(span{concept.Start, concept.End}) == "of"
	if concept.Type == graph.Action && (beforeOf || c.typeAt(concept.End) == graph.Food && formOf(c.folded[concept.Start]) == base && c.folded[concept.Start] != "cut" && previous == "a") && (previous == "a" || startsWithDigit(previous)) {
		return true
	}
	if beforeOf && c.kinds.Term(graph.Food, c.folded[concept.End-1]) == "clove" {
		return true // "a clove of garlic"
	}
	isPortion := concept.End == concept.Start+1 && c.isPortion(concept.Start) && !prepositionWords.has(previous) && !articleWords.has(previous)
	return isPortion && concept.Type != graph.Tool && (concept.Type == graph.Action || beforeOf || c.typeAt(concept.End) == graph.Food)
}

// dropStray frees a lone "to", "not" or "can" that the tagger took for a concept.
func (c *corrector) dropStray(word int) {
	concept, folded := c.byWord[word], c.folded[word]
	if concept != nil && concept.End-concept.Start == 1 && concept.Type != graph.Quantity && !pronounWords.has(folded) &&
		(negationWords.has(folded) || folded == "can" && concept.Type == graph.Action && subjectWords.has(c.previous(word)) && c.previous(word) != "to" || isFunctionWord(folded) && !verbParticles.has(folded)) {
		c.byWord[word] = nil
	}
}

// dropLabel frees the words of "DO AHEAD:" and "Photograph by", which command nothing.
func (c *corrector) dropLabel(word int) {
	if sentence := c.sentenceOf(word); word == sentence.start && c.typeAt(word) == graph.Action &&
		(aheadWords.opening(c.folded[word:sentence.end]) > 0 || creditWords.opening(c.folded[word:sentence.end]) > 0) {
		c.clear(c.byWord[word])
	}
}

// dropSimile makes a state of a food that something only looks like: "the size of peas".
func (c *corrector) dropSimile(word int) {
	concept := c.byWord[word]
	if concept == nil || concept.Start != word || concept.Type != graph.Food {
		return
	}
	const reach = 5
	before := c.before(word, reach)
	cue := simileWords.find(before)
	compared := cue >= 0 && !slices.ContainsFunc(before[cue+simileWords.opening(before[cue:]):], func(between string) bool {
		return between == "the" || boundaryWords.has(between) || prepositionWords.has(between)
	})
	if next := c.next(span{word, concept.End}); compared || next == "size" || next == "sized" {
		concept.Type = graph.FoodState
	}
}

// dropHomonym retypes what only sounds like a food: "against the grain", "a few pulses", and the beans that weigh down pastry.
func (c *corrector) dropHomonym(word int) {
	concept := c.byWord[word]
	if concept == nil || concept.Start != word || concept.Type != graph.Food {
		return
	}
	sentence := c.sentenceOf(word)
	switch last := c.folded[concept.End-1]; {
	case last == "grain" && concept.End == word+1 && prepositionWords.within(c.before(word, 2)) && !slices.Contains(c.before(word, 2), "to"),
		last == "pulses" && c.previous(word) != "the" && !c.listed[stem(last)]:
		concept.Type = graph.FoodState
	case (last == "beans" || last == "rice") && weightWords.within(c.folded[sentence.start:sentence.end]):
		concept.Type = graph.Tool
	}
}
