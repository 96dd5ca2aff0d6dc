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
// recipe's own marks, its ingredient list, and the taxonomy.
func Correct(d *doc.Document, recipe *graph.Recipe, list *List) {
	c := corrector{text: newText(d), kinds: list.kinds, listed: map[string]bool{}, byWord: make([]*doc.Concept, len(d.Words))}
	for _, concept := range d.Concepts {
		c.put(concept)
	}
	for i := range list.lines {
		for _, food := range list.lines[i].Foods {
			c.list(strings.Fields(kinds.Fold(food.Name)))
		}
	}
	for _, mend := range []func(word int){
		c.dropStray, c.splitTool, c.recoverVerb, c.recoverGoverned, c.recoverOmitted, c.recoverPassive, c.joinVerb,
		c.joinName, c.recoverNoun, c.retype, c.joinNouns, c.dropSimile, c.dropHomonym, c.dropLabel,
	} {
		for word := range d.Words {
			mend(word)
		}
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
	kinds *kinds.Taxonomy
	// listed holds the stem of each word of the list's foods, and each ending of their names.
	listed map[string]bool
	byWord []*doc.Concept
}

func (c *corrector) list(name []string) {
	for i, word := range name {
		c.listed[stem(word)], c.listed[stem(strings.Join(name[i:], " "))] = true, true
	}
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

func (c *corrector) isEntry(typ graph.ConceptType, phrase string) bool {
	_, ok := c.kinds.Lookup(typ, phrase)
	return ok
}

func (c *corrector) phrase(start, end int) string { return strings.Join(c.folded[start:end], " ") }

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

func (c *corrector) clear(concept *doc.Concept) { clear(c.byWord[concept.Start:concept.End]) }
