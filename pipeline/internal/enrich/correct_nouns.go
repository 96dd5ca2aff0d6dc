package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// longestName is the most words that joinName puts together.
const longestName = 4

// joinName makes one concept of a known name that the tagger broke up: "Dutch oven", "cream of tartar".
func (c *corrector) joinName(word int) {
	first := c.byWord[word]
	if first != nil && (first.Start != word || first.Type == graph.Action && (formOf(c.folded[word]) == base && c.couldCommand(word) || c.isDoneByCook(word))) {
		return
	}
	if isFunctionWord(c.folded[word]) {
		return
	}
	for end := min(word+longestName, c.sentenceOf(word).end); end > word+1; end-- {
		last := c.byWord[end-1]
		if last != nil && last == first || slices.Contains(c.folded[word:end], ",") || isFunctionWord(c.folded[end-1]) {
			continue
		}
		if last != nil && (last.End > end && !isNounType(last.Type) || last.Type == graph.Action && c.couldCommand(last.Start)) ||
			!boughtWords.has(c.folded[word]) && !slices.ContainsFunc(c.byWord[word:end], func(part *doc.Concept) bool { return part != nil && isNounType(part.Type) }) {
			continue
		}
		phrase, typ := c.phrase(word, end), graph.Food
		if !c.listed[stem(phrase)] && (slices.Contains(c.folded[word:end], "and") || !c.isEntry(graph.Food, phrase)) {
			if typ = graph.Tool; !c.isEntry(graph.Tool, phrase) {
				continue
			}
		}
		confidence := recovered
		if last != nil {
			end, confidence = last.End, max(confidence, last.Confidence)
		}
		c.put(doc.Concept{Start: word, End: end, Type: typ, Confidence: confidence})
		return
	}
}

// isDoneByCook tells the "chopped" of "chopped tomatoes" from the "ground" of "ground beef".
func (c *corrector) isDoneByCook(word int) bool {
	term := c.kinds.Term(graph.Action, c.folded[word])
	return !boughtWords.has(c.folded[word]) && !c.listed[stem(c.folded[word])] && formOf(c.folded[word]) != base &&
		attributeActions.covers(&graph.Concept{Term: term, Kinds: c.kinds.Kinds(graph.Action, term)}) && c.typeAt(word+1) == graph.Food
}

func isNounType(typ graph.ConceptType) bool { return typ == graph.Food || typ == graph.Tool }

func isFunctionWord(word string) bool {
	return articleWords.has(word) || boundaryWords.has(word) || prepositionWords.has(word) || word == "of"
}

// recoverNoun finds a food of the list that the tagger missed or took for something else.
func (c *corrector) recoverNoun(word int) {
	old, folded := c.byWord[word], c.folded[word]
	if old != nil && (old.Start != word || old.End != word+1 || old.Type == graph.Food) {
		return
	}
	if folded != "ingredients" && (!c.listed[stem(folded)] || len(folded) < len("egg")) || !c.isEntry(graph.Food, folded) {
		return
	}
	if old != nil {
		previous, next := c.previous(word), c.next(span{word, word + 1})
		ends := c.endsPhrase(word) || next == "until"
		isVerb := c.isEntry(graph.Action, folded)
		inList := (previous == "," || previous == "and") && (c.typeAt(word-2) == graph.Food || c.typeAt(word-3) == graph.Food) && (!isVerb || next == "," || next == ".")
		isObject := previous == "the" || prepositionWords.has(previous) && previous != "to" || !isVerb && c.typeAt(word-1) == graph.Action
		if !ends || c.isEntry(graph.Tool, folded) || old.Type == graph.Quantity || !inList && !isObject {
			return
		}
	}
	c.put(doc.Concept{Start: word, End: word + 1, Type: graph.Food, Confidence: recovered})
}

// joinNouns makes one name of two that touch: "bacon" "bits".
func (c *corrector) joinNouns(word int) {
	first := c.byWord[word]
	if first == nil || first.End != word+1 || !isNounType(first.Type) || c.next(span{word, word + 1}) == "" {
		return
	}
	second := c.byWord[word+1]
	if second == nil || !isNounType(second.Type) || formOf(c.folded[word]) == finite || pronounWords.has(c.folded[word]) || pronounWords.has(c.folded[word+1]) {
		return
	}
	// Two foods of the list side by side have only lost their comma.
	if c.listed[stem(c.folded[word])] && c.listed[stem(c.phrase(second.Start, second.End))] && !c.listed[stem(c.phrase(word, second.End))] &&
		c.isEntry(graph.Food, c.phrase(first.Start, first.End)) && !madeFoods[c.kinds.Term(graph.Food, c.folded[second.End-1])] {
		return
	}
	c.put(doc.Concept{Start: first.Start, End: second.End, Type: second.Type, Confidence: min(first.Confidence, second.Confidence)})
}
