package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

func (d *draft) findCommand(c int) {
	m, concept := &d.mentions[c], d.concept(c)
	if !isVerb(concept) || m.role != argument {
		return
	}
	form := d.form(c)
	if m.clause != mainClause {
		// "Before frying the beef" still says that it is fried.
		if concept.Type == graph.Action && (form != gerund || d.previous(m.start) != "before") {
			d.setType(c, graph.FoodAction)
		}
		return
	}
	if d.namesSetting(c) {
		d.setType(c, graph.ToolState)
		return
	}
	if concept.Type != graph.Action {
		purpose := d.previous(m.start) == "to" || d.folded[m.start] == "to"
		asked := d.opensClause(m.start) && !purpose || slices.ContainsFunc(d.before(m.start, 5), func(word string) bool { return word == "let" || word == "allow" })
		if form != base || !(asked && concept.Type == graph.FoodAction || (asked || purpose) && d.isOutcome(c)) {
			return
		}
		d.setType(c, graph.Action)
	}
	if d.tellsPurpose(c) || form == gerund && mannerActions[concept.Term] && d.introducedVerb(c) == none {
		d.setType(c, graph.ActionPart)
		return
	}
	m.role = command
	if verb := d.introducedVerb(c); verb != none {
		d.setType(c, graph.ActionPart)
		d.setType(verb, graph.Action)
		m.role, m.head, d.mentions[verb].role = light, verb, command
	} else if form != base && d.accompanies(c) || d.stirsMeanwhile(c) {
		m.role = aside
	}
}

// namesSetting reports whether a verb is a mark on a dial: "Set the oven to broil".
func (d *draft) namesSetting(c int) bool {
	m := d.mentions[c]
	if c == 0 || d.mentions[c-1].sentence != m.sentence || !d.asAction(c).Is("cook") {
		return false
	}
	if d.previous(m.start) == "/" {
		return d.concept(c-1).Type == graph.ToolState
	}
	before := d.commandBeside(c, -1)
	return (d.previous(m.start) == "to" || d.previous(m.start) == "on" || d.folded[m.start] == "to") && d.concept(c-1).Is("oven") &&
		before != none && (d.concept(before).Is("preheat") || d.concept(before).Is("adjust") || d.concept(before).Term == "set" || d.concept(before).Term == "turn")
}

// tellsPurpose reports whether a verb only says what the command before it is for: "whisk to blend".
func (d *draft) tellsPurpose(c int) bool {
	m := d.mentions[c]
	if d.previous(m.start) != "to" && d.folded[m.start] != "to" || !purposeActions[d.concept(c).Term] {
		return false
	}
	before := d.commandBeside(c, -1)
	noun := d.firstNoun(m.end)
	return before != none && !lightActions[d.concept(before).Term] && (noun == none || d.prepositionOf(noun) != "" || d.mentions[noun].start > m.end+3)
}

// isOutcome reports whether a verb of purpose, as in "on a rack to cool", is a step of its own.
func (d *draft) isOutcome(c int) bool {
	m := d.mentions[c]
	return d.concept(c).Type != graph.ToolAction && outcomeActions.covers(d.concept(c)) &&
		!slices.ContainsFunc(d.folded[m.start:m.end], articleWords.has)
}

// introducedVerb returns the verb that a light verb leads up to: "let the dough rise".
func (d *draft) introducedVerb(c int) int {
	if term := d.concept(c).Term; term == "bring" || term == "return" {
		return d.boilAfter(c)
	} else if !lightActions[term] {
		return none
	}
	for word := d.mentions[c].end; word < d.sentenceOf(d.mentions[c].start).end; word++ {
		next := d.conceptAt[word]
		switch {
		case next == none && (d.folded[word] == "," || d.folded[word] == ";" || d.folded[word] == "then"):
			return none
		case next == none:
		case d.mentions[next].clause != mainClause:
			return none
		case isVerb(d.concept(next)) && d.mentions[next].role == argument:
			if d.previous(word) == "and" || d.form(next) == participle {
				return none
			}
			return next
		}
	}
	return none
}

// boilAfter returns the "boil" of "Bring the stock, wine and herbs to a boil", if the tagger made it a verb of its own.
func (d *draft) boilAfter(c int) int {
	for next := c + 1; next < len(d.mentions) && d.mentions[next].sentence == d.mentions[c].sentence; next++ {
		if m := d.mentions[next]; isVerb(d.concept(next)) && m.role == argument {
			if wetHeatActions[d.concept(next).Term] && (d.folded[m.start] == "to" || slices.Contains(d.before(m.start, 3), "to")) {
				return next
			}
			break
		}
	}
	return none
}

// accompanies reports whether an inflected verb goes along with a command before it.
func (d *draft) accompanies(c int) bool {
	m := d.mentions[c]
	if previous := d.previous(m.start); previous == "before" || previous == "after" || previous == "then" || previous == "by" || d.isPassive(m.start) {
		return false
	}
	for other := c - 1; other >= 0 && d.mentions[other].sentence == m.sentence; other-- {
		if d.mentions[other].role == command {
			return d.form(other) == base
		}
	}
	return false
}

// stirsMeanwhile reports whether a verb is the "stir" of "cook and stir".
func (d *draft) stirsMeanwhile(c int) bool {
	m := d.mentions[c]
	return c > 0 && d.concept(c).Term == "stir" && d.previous(m.start) == "and" && d.mentions[c-1].end == m.start-1 &&
		d.mentions[c-1].role == command && d.concept(c-1).Is("heat") && !d.takesParticle(c)
}

// completeVerb gives a command the meaning that stands apart from it: "Bring the stock to a gentle boil".
func (d *draft) completeVerb(c int) {
	m := d.mentions[c]
	if !m.acts() {
		return
	}
	verb := d.concept(c)
	for word := m.end; word < d.sentenceOf(m.start).end; word++ {
		part := d.conceptAt[word]
		if part != none && (d.mentions[part].acts() || d.mentions[part].role == light || d.mentions[part].clause != mainClause) ||
			d.folded[word] == ";" || negationWords.has(d.folded[word]) {
			return
		}
		if wetHeatActions[d.folded[word]] && slices.Contains(d.before(word, 4), "to") && !wetHeatActions.covers(verb) && !verb.Is("add") {
			d.setTerm(c, d.folded[word])
			return
		}
		if rest := d.splitPart(word); rest != "" {
			if entry, ok := d.kinds.Lookup(graph.Action, verb.Text+" "+rest); ok {
				d.setTerm(c, entry.Name)
				return
			}
		}
	}
}

// splitPart returns the words at a place that could finish a verb: the "aside" of "Set the onion aside".
func (d *draft) splitPart(word int) string {
	c := d.conceptAt[word]
	if c != none && d.mentions[c].start == word && d.concept(c).Type == graph.ActionPart {
		return d.concept(c).Text
	}
	if next := d.next(span{word, word + 1}); c == none && verbParticles.has(d.folded[word]) && !startsWithDigit(d.previous(word)) && (next == "" || boundaryWords.has(next) || prepositionWords.has(next)) {
		return d.folded[word]
	}
	return ""
}
