package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// recoverVerb finds a command that the tagger missed or took for a noun: "Julienne the carrots".
func (c *corrector) recoverVerb(word int) {
	old, folded := c.byWord[word], c.folded[word]
	if old != nil && old.Type == graph.Action && (old.Start == word || c.previous(word) != "and" && !forbiddingWords.has(c.previous(word))) {
		return
	}
	if formOf(folded) != base || boundaryWords.has(folded) || c.isPortion(word) || !c.couldCommand(word) && !c.followsFrontedPhrase(word) && !c.followsInnerPhrase(word) {
		return
	}
	entry, ok := c.kinds.Lookup(graph.Action, folded)
	if !ok || slices.Contains(entry.Parents, "allow") || !c.readsAsCommand(word) {
		return
	}
	end := word + 1
	if old != nil && old.Start < word && (old.Type == graph.Action || old.Type == graph.FoodAction) {
		// "do not boil" and "cover and simmer" are two things, not one.
		end = old.End
		c.release(old.Start, word)
	} else if old != nil && old.Type == graph.FoodAction {
		end = old.End
	}
	c.put(doc.Concept{Start: word, End: end, Type: graph.Action, Confidence: recovered})
}

// isPortion tells "the rest" and "half" from the verbs of "Rest, then carve" and "Pinch the edges".
func (c *corrector) isPortion(word int) bool {
	folded, next := c.folded[word], c.next(span{word, word + 1})
	isSeasoning := next == "black" || next == "ground" || slices.Contains(c.kinds.Kinds(graph.Food, c.kinds.Term(graph.Food, next)), "seasoning")
	return portionWords.has(folded) && (folded != "pinch" && folded != "rest" || next == "of" || isSeasoning || !c.couldCommand(word))
}

// recoverGoverned finds a verb that other words lead up to: "Don't forget to strain it".
func (c *corrector) recoverGoverned(word int) {
	if typ := c.typeAt(word); typ != "" && typ != graph.FoodState && typ != graph.ToolState || formOf(c.folded[word]) != base || isFunctionWord(c.folded[word]) {
		return
	}
	governed := false
	for before := c.before(word, 3); len(before) > 0 && !governed; before = before[1:] {
		governed = governingWords.opening(before) == len(before)
	}
	// "Let the chicken fry."
	governed = governed || c.typeAt(word-1) == graph.Food && c.previous(word) != "" && slices.Contains(c.before(c.byWord[word-1].Start, 2), "let")
	if !governed {
		return
	}
	if entry, ok := c.kinds.Lookup(graph.Action, c.folded[word]); ok && !slices.Contains(entry.Parents, "allow") && !slices.Contains(entry.Parents, "check") {
		c.put(doc.Concept{Start: word, End: word + 1, Type: graph.Action, Confidence: recovered})
	}
}

// recoverOmitted finds the verb of "without stirring", which the corpus leaves untagged.
func (c *corrector) recoverOmitted(word int) {
	folded := c.folded[word]
	if c.previous(word) != "without" || c.typeAt(word) != "" || formOf(folded) != gerund || c.isEntry(graph.Food, folded) {
		return
	}
	if c.isEntry(graph.Action, folded) {
		c.put(doc.Concept{Start: word, End: word + 1, Type: graph.Action, Confidence: recovered})
	}
}

// release frees the function words at the end of a concept's first part.
func (c *corrector) release(start, end int) {
	concept := c.byWord[start]
	isIdle := func(word string) bool { return forbiddingWords.has(word) || word == "and" || word == "do" }
	for concept.End = end; concept.End > start && isIdle(c.folded[concept.End-1]); concept.End-- {
		c.byWord[concept.End-1] = nil
	}
}

func (c *corrector) couldCommand(word int) bool {
	previous := c.previous(word)
	return c.opensClause(word) && previous != "to" || forbiddingWords.has(previous)
}

// followsFrontedPhrase reports whether a word stands where the verb of "In a blender purée the soup" does.
func (c *corrector) followsFrontedPhrase(word int) bool {
	start, previous := c.sentenceOf(word).start, c.previous(word)
	followsTool := c.typeAt(word-1) == graph.Tool && c.typeAt(word+1) == graph.Food && c.byWord[word-1] != c.byWord[word]
	if followsTool && c.folded[start] == "in" && !c.listed[stem(c.folded[word])] && !slices.ContainsFunc(c.byWord[start:word], isAction) {
		return true
	}
	if word == start || c.next(span{word, word + 1}) != "the" && !followsTool || isFunctionWord(previous) {
		return false
	}
	if subjectWords.has(previous) && c.previous(word-1) != "in" {
		return false
	}
	if c.typeAt(word) == "" || previous == "it" {
		return !c.isEntry(graph.Tool, c.folded[word]) && !c.isEntry(graph.Food, c.folded[word])
	}
	return prepositionWords.has(c.folded[start]) && (!c.isEntry(graph.Tool, c.folded[word]) || c.typeAt(word-1) == graph.Tool && c.byWord[word-1] != c.byWord[word]) &&
		!slices.ContainsFunc(c.byWord[start:word], isAction)
}

func isAction(concept *doc.Concept) bool { return concept != nil && concept.Type == graph.Action }

// followsInnerPhrase reports whether a word stands where the verb of "... and in the fat sauté the veal" does.
func (c *corrector) followsInnerPhrase(word int) bool {
	const longest = 6
	next := c.next(span{word, word + 1})
	if next != "the" && next != "it" && next != "them" || !isNounType(c.typeAt(word-1)) || c.isEntry(graph.Tool, c.folded[word]) || c.isEntry(graph.Food, c.folded[word]) {
		return false
	}
	before := c.before(word, longest)
	for i := len(before) - 1; i > 0; i-- {
		if boundaryWords.has(before[i-1]) {
			return before[i] == "in" || before[i] == "with"
		}
	}
	return false
}

func (c *corrector) followsUntil(word int) bool {
	before := c.folded[c.sentenceOf(word).start:word]
	return untilWords.within(before) || auxiliaryWords.within(before) || subordinatingWords.within(before)
}

func (c *corrector) commandFollows(word int) bool {
	if word < len(c.folded) && c.folded[word] == "and" {
		word++
	}
	return c.typeAt(word) == graph.Action && formOf(c.folded[word]) == base
}

// readsAsCommand weighs a word that can be a verb against its being a food or a tool.
func (c *corrector) readsAsCommand(word int) bool {
	folded, previous, next := c.folded[word], c.previous(word), c.next(span{word, word + 1})
	isNoun := c.isEntry(graph.Food, folded) || c.isEntry(graph.Tool, folded)
	sentence := c.sentenceOf(word)
	first := !slices.ContainsFunc(c.folded[sentence.start:word], func(w string) bool { return !isAdverb(w) }) || previous == "then" || previous == ";"
	switch {
	case forbiddingWords.has(previous):
		return previous == "not" && slices.Contains(c.before(word, 2), "do") || previous != "not" && !isNoun
	case next == ":":
		return false
	case c.typeAt(word-1) == graph.Tool && prepositionWords.has(c.folded[sentence.start]):
		return true
	case articleWords.has(next) || pronounWords.has(next):
		return next != "all" && next != "each" || !isNoun
	case (next == "and" || next == ",") && c.commandFollows(word+2) && !c.listed[stem(folded)] &&
		previous == "," && (!isNounType(c.typeAt(word-2)) || !stapleFoods[folded] && !c.isEntry(graph.Tool, folded)):
		return true
	case first && next == "," && (c.next(span{word, word + 2}) == "then" || c.commandFollows(word+2) && !c.listed[stem(folded)]):
		return true
	case !first:
		endsCommand := previous == "and" && (next == "." || next == "" || companyWords.has(next)) && !c.listed[stem(folded)] && !c.followsUntil(word)
		return !isNoun && (c.typeAt(word) == "" && prepositionWords.has(next) || c.typeAt(word) == graph.Action || endsCommand)
	case !isNoun, next == "and" && c.typeAt(word+2) != graph.Food, prepositionWords.has(next) && !c.listed[stem(folded)]:
		return true
	}
	// A sentence of a recipe has a verb, and it mostly comes first.
	return !slices.ContainsFunc(c.byWord[word:sentence.end], func(other *doc.Concept) bool {
		return other != nil && (other.Type == graph.Action || other.Type == graph.FoodAction)
	}) && c.listed[stem(next)] && !c.listed[stem(folded+" "+next)]
}

// joinVerb makes one action of a known compound that the tagger broke up: "Deep fry", "stir fry".
func (c *corrector) joinVerb(word int) {
	first, next := c.byWord[word], c.next(span{word, word + 1})
	if next == "" || first != nil && first.End > word+1 || !c.couldCommand(word) || isFunctionWord(c.folded[word]) || isAdverb(c.folded[word]) {
		return
	}
	second := c.byWord[word+1]
	if second == nil || second.Type != graph.Action {
		return
	}
	if entry, ok := c.kinds.Lookup(graph.Action, c.folded[word]+" "+next); ok && entry.Name == c.folded[word]+" "+next {
		c.put(doc.Concept{Start: word, End: second.End, Type: graph.Action, Confidence: second.Confidence})
	}
}

// splitTool parts a verb from a tool that could be one too: "Oil grate".
func (c *corrector) splitTool(word int) {
	tool := c.next(span{word, word + 1})
	if tool == "" || c.typeAt(word+1) != graph.Action || !dressingActions[c.folded[word]] || !c.couldCommand(word) || !c.isEntry(graph.Tool, tool) || !c.endsPhrase(word+1) {
		return
	}
	c.put(doc.Concept{Start: word + 1, End: word + 2, Type: graph.Tool, Confidence: recovered})
	c.put(doc.Concept{Start: word, End: word + 1, Type: graph.Action, Confidence: recovered})
}
