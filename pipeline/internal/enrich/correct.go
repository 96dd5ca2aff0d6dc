package enrich

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// recovered is the trust in a concept that the model missed and the taxonomy or the list supplied.
const recovered = 0.7

// Correct mends the tagger's concepts with what it could not know: the
// recipe's own marks, its ingredient list, and the verbs of the taxonomy.
func Correct(d *doc.Document, recipe *graph.Recipe, list *List) {
	c := corrector{text: newText(d), kinds: list.kinds, listed: map[string]bool{}}
	c.byWord = make([]*doc.Concept, len(d.Words))
	for _, concept := range d.Concepts {
		c.put(concept)
	}
	for i := range list.lines {
		for _, food := range list.lines[i].Foods {
			for word := range strings.FieldsSeq(kinds.Fold(food.Name)) {
				c.listed[stem(word)] = true
			}
		}
	}
	for word := range d.Words {
		c.recoverVerb(word)
		c.recoverNoun(word)
	}
	for _, mark := range recipe.Marks {
		c.applyMark(mark)
	}
	d.Concepts = d.Concepts[:0]
	for word, concept := range c.byWord {
		if concept != nil && concept.Start == word {
			d.Concepts = append(d.Concepts, *concept)
		}
	}
}

type corrector struct {
	*text
	kinds  *kinds.Taxonomy
	listed map[string]bool // stems of the words in the list's foods
	byWord []*doc.Concept
}

// put lays a concept over the words, trimming those that it overlaps.
func (c *corrector) put(concept doc.Concept) {
	if old := c.byWord[concept.End-1]; old != nil && old.End > concept.End {
		tail := *old
		tail.Start = concept.End
		for word := tail.Start; word < tail.End; word++ {
			c.byWord[word] = &tail
		}
	}
	if old := c.byWord[concept.Start]; old != nil && old.Start < concept.Start {
		old.End = concept.Start
	}
	for word := concept.Start; word < concept.End; word++ {
		c.byWord[word] = &concept
	}
}

func (c *corrector) typeAt(word int) graph.ConceptType {
	if word < 0 || word >= len(c.byWord) || c.byWord[word] == nil {
		return ""
	}
	return c.byWord[word].Type
}

// recoverVerb finds a command that the tagger missed or took for a noun: "Julienne the carrots".
func (c *corrector) recoverVerb(word int) {
	old := c.byWord[word]
	if old != nil && (old.Start != word || old.Type == graph.Action) || !c.opensClause(word) || formOf(c.folded[word]) != base || c.previous(word) == "to" {
		return
	}
	entry, ok := c.kinds.Lookup(graph.Action, c.folded[word])
	if !ok || lightActions[entry.Name] || boundaryWords.has(c.folded[word]) {
		return
	}
	next := c.next(span{word, word + 1})
	takesObject := articleWords.has(next) || pronounWords.has(next)
	_, isFood := c.kinds.Lookup(graph.Food, c.folded[word])
	_, isTool := c.kinds.Lookup(graph.Tool, c.folded[word])
	first := c.previous(word) == "" || c.previous(word) == "then" || c.previous(word) == ";"
	sentence := c.sentenceOf(word)
	verbless := !slices.ContainsFunc(c.byWord[sentence.start:sentence.end], func(other *doc.Concept) bool { return other != nil && other.Type == graph.Action })
	switch {
	case takesObject && (next != "all" && next != "each" || !isFood):
	case first && (!isFood && !isTool || verbless || prepositionWords.has(next) && !c.listed[stem(c.folded[word])]) && next != ":":
	case old == nil && !isFood && !isTool && prepositionWords.has(next):
	default:
		return
	}
	c.put(doc.Concept{Start: word, End: word + 1, Type: graph.Action, Confidence: recovered})
}

// recoverNoun finds a food of the list that the tagger missed or took for something else.
func (c *corrector) recoverNoun(word int) {
	old, folded := c.byWord[word], c.folded[word]
	if old != nil && (old.Start != word || old.End != word+1 || old.Type == graph.Food) {
		return
	}
	if folded != "ingredients" && (!c.listed[stem(folded)] || len(folded) < len("egg")) {
		return
	}
	if _, isFood := c.kinds.Lookup(graph.Food, folded); !isFood {
		return
	}
	if old != nil {
		next := c.next(span{word, word + 1})
		ends := next == "" || boundaryWords.has(next) || prepositionWords.has(next)
		_, isTool := c.kinds.Lookup(graph.Tool, folded)
		_, isVerb := c.kinds.Lookup(graph.Action, folded)
		inList := (c.previous(word) == "," || c.previous(word) == "and") && (c.typeAt(word-2) == graph.Food || c.typeAt(word-3) == graph.Food) && (!isVerb || next == "," || next == ".")
		if !ends || isTool || old.Type == graph.Quantity || !inList && c.previous(word) != "the" && (isVerb || c.typeAt(word-1) != graph.Action) {
			return
		}
	}
	concept := doc.Concept{Start: word, End: word + 1, Type: graph.Food, Confidence: recovered}
	if c.next(span{word, word + 1}) != "" && c.typeAt(word+1) == graph.Food {
		concept.End = c.byWord[word+1].End
	}
	c.put(concept)
}

func (c *corrector) applyMark(mark graph.Mark) {
	covers := func(w doc.Word) bool {
		return mark.Span.Part == graph.PartStep && w.Step == mark.Span.Index && w.End > mark.Span.Start && w.Start < mark.Span.End
	}
	start := slices.IndexFunc(c.Words, covers)
	if start < 0 || !slices.Contains(graph.ConceptTypes(), mark.Type) {
		return
	}
	end := start + 1
	for end < c.sentenceOf(start).end && covers(c.Words[end]) {
		end++
	}
	c.put(doc.Concept{Start: start, End: end, Type: mark.Type, Confidence: 1})
}
