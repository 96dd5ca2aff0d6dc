package enrich

import (
	"github.com/recipeflow/recipeflow/graph"
)

// findAttribute marks a participle that describes the noun after it.
func (d *draft) findAttribute(c int) {
	m, concept := &d.mentions[c], d.concept(c)
	if !isVerb(concept) && concept.Type != graph.FoodState {
		return
	}
	form := d.form(c)
	noun := d.nounAfter(m.end, form == participle)
	if noun == none && concept.Type == graph.Action && d.followsTool(c) {
		m.role, m.head = attribute, c-1
		return
	}
	if noun == none || form != participle && (form != gerund || !d.describesLiquid(c, noun)) {
		return
	}
	term := d.kinds.Term(graph.Action, concept.Text)
	verb := graph.Concept{Term: term, Kinds: d.kinds.Kinds(graph.Action, term)}
	switch {
	case boughtWords.has(d.folded[m.start]) && d.previous(m.start) != "freshly":
		d.setType(c, graph.FoodState)
	case concept.Type == graph.Action || attributeActions.covers(&verb):
		d.setType(c, graph.Action)
	}
	m.role, m.head = attribute, noun
}

// followsTool reports whether a verb describes the tool before it: "a tray lined with foil", "a bowl set over ice".
func (d *draft) followsTool(c int) bool {
	m := d.mentions[c]
	return c > 0 && d.concept(c-1).Type == graph.Tool && d.mentions[c-1].end == m.start && d.mentions[c-1].sentence == m.sentence &&
		(d.form(c) == participle || d.folded[m.start] == "set" && d.next(m.span) != "the") && (d.concept(c-1).Is("vessel") || d.concept(c-1).Is("appliance"))
}

// describesLiquid tells "boiling water" from "stirring milk".
func (d *draft) describesLiquid(c, noun int) bool {
	term := d.kinds.Term(graph.Action, d.concept(c).Text)
	return d.concept(noun).Type == graph.Food && wetHeatActions[term] || articleWords.has(d.previous(d.mentions[c].start))
}

// nounAfter returns the noun that only adjectives separate from a word.
func (d *draft) nounAfter(word int, listed bool) int {
	end := d.sentenceOf(word - 1).end
	for joined := false; word < end; word++ {
		c := d.conceptAt[word]
		switch {
		case c == none && listed && (d.folded[word] == "," || d.folded[word] == "and" || d.folded[word] == "or"):
			joined = true
		case c == none && (isAdverb(d.folded[word]) || d.folded[word] == "(" || d.folded[word] == ")" || startsWithDigit(d.folded[word])):
		case c == none:
			return none
		case isNoun(d.concept(c)):
			if joined {
				return none
			}
			return c
		case d.concept(c).Type == graph.Duration || isVerb(d.concept(c)) && d.form(c) != participle && (joined || d.form(c) != gerund):
			return none
		default:
			joined, word = false, d.mentions[c].end-1
		}
	}
	return none
}
