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
	if form == gerund && preventingWords.within(d.before(m.start, 2)) && (articleWords.has(d.previous(m.start)) || preventingWords.has(d.previous(m.start))) {
		d.setType(c, graph.FoodAction) // "to stop the cooking", "to keep it from burning"
		return
	}
	if slices.Equal(d.before(m.start, 2), []string{"used", "to"}) {
		d.setType(c, graph.FoodAction) // "the pot used to cook the pasta"
		return
	}
	if d.namesSetting(c) {
		d.setType(c, graph.ToolState)
		return
	}
	if concept.Type != graph.Action {
		purpose := d.previous(m.start) == "to" || d.folded[m.start] == "to"
		asked := d.opensClause(m.start) && !purpose || slices.Equal(d.before(m.start, 2), []string{"in", "it"}) ||
			slices.ContainsFunc(d.before(m.start, 5), func(word string) bool { return word == "let" || word == "allow" })
		isStep := asked && concept.Type == graph.FoodAction || (asked || purpose) && d.isOutcome(c)
		if form != base || !isStep {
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
	return c > 0 && d.concept(c).Term == "stir" && d.folded[max(0, d.pastFillers(m.start))] == "and" &&
		d.mentions[c-1].end == d.pastFillers(m.start) &&
		d.mentions[c-1].role == command && d.concept(c-1).Is("heat") && !d.takesParticle(c)
}
