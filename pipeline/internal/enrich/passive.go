package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// isPassive reports whether a participle says what is to be done: "The pears are peeled and poached".
func (t *text) isPassive(word int) bool {
	if formOf(t.folded[word]) != participle && !unchangedParticiples.has(t.folded[word]) {
		return false
	}
	start, before := t.sentenceOf(word).start, t.pastFillers(word)
	switch {
	case before < start, t.inFootnote(word):
		return false
	case auxiliaryWords.has(t.folded[before]):
		return t.standsAlone(before)
	case t.folded[before] != "and" && t.folded[before] != "," && t.folded[before] != "but":
		return false
	}
	for earlier := before - 1; earlier > start && t.folded[earlier] != ";" && !untilWords.has(t.folded[earlier]); earlier-- {
		if formOf(t.folded[earlier]) == participle || unchangedParticiples.has(t.folded[earlier]) {
			if auxiliary := t.pastFillers(earlier); auxiliary >= start && auxiliaryWords.has(t.folded[auxiliary]) {
				return t.standsAlone(auxiliary)
			}
		}
	}
	return false
}

// pastFillers returns the nearest word before another that is no adverb or the like.
func (t *text) pastFillers(word int) int {
	start := t.sentenceOf(word).start
	for word > start && (isAdverb(t.folded[word-1]) || fillerWords.has(t.folded[word-1])) {
		word--
	}
	return word - 1
}

// standsAlone tells the "are" of "The onions are fried" from that of "until the onions are fried".
func (t *text) standsAlone(verb int) bool {
	if t.folded[verb] == "being" && t.previous(verb) == "after" {
		return true
	}
	pastComma := false
	for word := verb - 1; word >= t.sentenceOf(verb).start && t.folded[word] != ";"; word-- {
		if untilWords.has(t.folded[word]) || !pastComma && subordinatingWords.has(t.folded[word]) {
			return false
		}
		pastComma = pastComma || t.folded[word] == ","
	}
	return true
}

// recoverPassive makes a passive verb an action. The corpus has few, so the tagger takes them for states.
func (c *corrector) recoverPassive(word int) {
	if !c.isPassive(word) || c.typeAt(word+1) == graph.Food && c.next(span{word, word + 1}) != "" {
		return
	}
	term := c.kinds.Term(graph.Action, c.folded[word])
	if wider := c.kinds.Kinds(graph.Action, term); !c.isEntry(graph.Action, term) || slices.Contains(wider, "allow") || slices.Contains(wider, "react") {
		return
	}
	action := doc.Concept{Start: word, End: word + 1, Type: graph.Action, Confidence: recovered}
	if old := c.byWord[word]; old != nil {
		if old.Type == graph.Action && old.Start == word {
			return
		}
		c.clear(old)
	}
	c.put(action)
}

// isPassiveSubject reports whether a noun is what the next verb is done to: "... and the radishes are laid on top".
func (d *draft) isPassiveSubject(noun, verb int) bool {
	m, start := d.mentions[noun], d.mentions[verb].start
	if m.end > start || !d.isPassive(start) {
		return false
	}
	rest := d.folded[m.end:start]
	return auxiliaryWords.within(rest) && !slices.Contains(rest, "and") && !slices.Contains(rest, ";")
}
