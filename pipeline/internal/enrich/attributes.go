package enrich

import (
	"slices"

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
	if c > 0 && form == participle && d.mentions[c-1].end == m.start && d.concept(c-1).Type == graph.Tool && d.concept(c-1).Is("utensil") {
		d.setType(c, graph.ToolState) // "a toothpick inserted in the middle"
		return
	}
	if noun == none && form == participle && concept.Is("preheat") && !d.isPassive(m.start) {
		d.setType(c, graph.ToolState) // "a preheated 400 degree F (200 degree C) oven"
		return
	}
	if noun == none && d.findLateAttribute(c) {
		return
	}
	if noun == none || form != participle && (form != gerund || !d.describesLiquid(c, noun)) {
		return
	}
	switch {
	case boughtWords.has(d.folded[m.start]) && d.previous(m.start) != "freshly", d.lastWord(noun) == "bits":
		d.setType(c, graph.FoodState)
	case concept.Type == graph.Action || attributeActions.covers(d.asAction(c)):
		d.setType(c, graph.Action)
	}
	m.role, m.head = attribute, noun
}

// findLateAttribute marks a participle that describes the food before it: "the parsley, minced", "the pasta, which you have boiled".
func (d *draft) findLateAttribute(c int) bool {
	m, form := &d.mentions[c], d.form(c)
	if form != participle && d.folded[m.start] != "cut" || c == 0 || d.mentions[c-1].sentence != m.sentence || !attributeActions.covers(d.asAction(c)) {
		return false
	}
	previous := d.mentions[c-1]
	between := slices.DeleteFunc(slices.Clone(d.folded[previous.end:m.start]), isAdverb)
	continuesPassive := d.isPassive(m.start) && !slices.Contains(between, "been") && !auxiliaryWords.within(d.after(m.span))
	noun := c - 1
	switch {
	case previous.role == attribute && previous.head < c-1 && d.concept(previous.head).Type == graph.Food &&
		!slices.ContainsFunc(between, func(word string) bool { return word != "and" && word != "," }) && (form == participle || !slices.Contains(between, ",")):
		noun = previous.head
	case d.concept(noun).Type != graph.Food, form != participle, len(between) == 0, between[0] != ",", continuesPassive,
		slices.Contains(between, "having") && !slices.Contains(between, "been"),
		slices.ContainsFunc(between[1:], func(word string) bool { return !relativeWords.has(word) }):
		return false
	}
	d.setType(c, graph.Action)
	m.role, m.head = attribute, noun
	return true
}

// asAction returns what a concept would be if it were an action.
func (d *draft) asAction(c int) *graph.Concept {
	term := d.kinds.Term(graph.Action, d.concept(c).Text)
	return &graph.Concept{Term: term, Kinds: d.kinds.Kinds(graph.Action, term)}
}

// followsTool reports whether a verb describes the tool before it: "a tray lined with foil", "a bowl set over ice".
func (d *draft) followsTool(c int) bool {
	m := d.mentions[c]
	return c > 0 && d.concept(c-1).Type == graph.Tool && d.mentions[c-1].end == m.start && d.mentions[c-1].sentence == m.sentence &&
		(d.form(c) == participle || d.folded[m.start] == "set" && d.next(m.span) != "the") && (d.concept(c-1).Is("vessel") || d.concept(c-1).Is("appliance"))
}

// describesLiquid tells "boiling water" from "stirring milk".
func (d *draft) describesLiquid(c, noun int) bool {
	return d.concept(noun).Type == graph.Food && wetHeatActions[d.asAction(c).Term] || articleWords.has(d.previous(d.mentions[c].start))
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
		case c == none && d.folded[word] == "of" && d.conceptAt[word-1] != none && d.concept(d.conceptAt[word-1]).Type == graph.Quantity &&
			startsWithLetter(d.folded[word-1]) && !portionWords.has(d.folded[word-1]): // "roasted cloves of garlic"
		case c == none:
			return none
		case isNoun(d.concept(c)):
			if joined || pronounWords.has(d.lastWord(c)) {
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
