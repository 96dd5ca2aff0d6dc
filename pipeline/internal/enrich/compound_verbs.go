package enrich

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/measure"
)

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

// completeVerb gives a command the meaning that stands apart from it: "Bring the stock to a gentle boil".
func (d *draft) completeVerb(c int) {
	m := d.mentions[c]
	if !m.acts() {
		return
	}
	verb := d.concept(c)
	if verb.Term == "cut" && d.cutsFatIn(c) {
		d.setTerm(c, "cut in")
		return
	}
	if verb.Term == "process" && (d.folded[m.start] == "repeat" || articleWords.has(d.previous(m.end-1))) {
		d.setTerm(c, "repeat") // "Repeat this process" blends nothing
		return
	}
	if d.turnsOvenOn(c) {
		d.setTerm(c, "preheat")
		return
	}
	if verb.Term == "reduce" {
		d.findLowering(c)
	}
	if verb.Term == "go" && (d.previous(m.start) == "in" || d.folded[m.start] == "in") {
		d.setTerm(c, "add") // "In go the onions"
		return
	}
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
		if rest := d.splitPart(word); rest != "" && (rest != "back" || d.next(span{word, word + 1}) != "to") {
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
	if c == none && verbParticles.has(d.folded[word]) && !startsWithDigit(d.previous(word)) && d.endsPhrase(word) {
		return d.folded[word]
	}
	return ""
}

// findLowering tells "Reduce the heat" and "Reduce to low" from reducing a sauce.
func (d *draft) findLowering(c int) {
	m := d.mentions[c]
	words := splitHyphens(d.after(m.span))
	words = words[:min(len(words), 5)]
	at := dialWords.find(words)
	switch {
	case at < 0 && !d.setsTemperature(c),
		at >= 0 && (slices.Contains(words[:at], "over") || slices.Contains(words[:at], "on") || slices.Contains(words[:at], "by")):
	case slices.Contains(words, "speed") || slices.Contains(words, "mixer") || slices.Contains(words, "time") || slices.Contains(words, "amount"):
		d.setTerm(c, "lower")
	default:
		d.setTerm(c, "reduce heat")
	}
}

func (d *draft) setsTemperature(c int) bool {
	return len(measure.Temperatures(strings.Join(d.after(d.mentions[c].span), " "))) > 0 && d.next(d.mentions[c].span) == "to"
}

// turnsOvenOn reports whether a verb is that of "Set the oven temperature to 400 F" or "Adjust the oven rack; heat to 400 F".
func (d *draft) turnsOvenOn(c int) bool {
	m := d.mentions[c]
	switch d.concept(c).Term {
	case "heat":
		return d.setsTemperature(c) && slices.Contains(d.before(m.start, m.start), "oven") && slices.Contains(d.before(m.start, m.start), "rack")
	case "set":
		rest := d.after(m.span)
		to := slices.Index(rest, "to")
		return to > 1 && slices.Equal(rest[to-2:to], []string{"oven", "temperature"})
	}
	return false
}

// cutsFatIn tells "Cut the butter into the flour" from cutting it into cubes.
func (d *draft) cutsFatIn(c int) bool {
	fat := d.firstNoun(d.mentions[c].end)
	if fat == none || !d.concept(fat).Is("fat") {
		return false
	}
	rest := d.after(d.mentions[fat].span)
	into := slices.Index(rest, "into")
	if into < 0 {
		return d.next(d.mentions[c].span) == "in"
	}
	goal := d.firstNoun(d.mentions[fat].end + into + 1)
	return goal != none && (d.concept(goal).Is("dry ingredient") || d.concept(goal).Is("mixture"))
}
