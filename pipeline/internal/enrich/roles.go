package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// mention is how a concept of the steps stands in its sentence.
type mention struct {
	span
	sentence int
	role     role
	clause   clause
	// head is the noun that an attribute describes, or the verb that a light verb introduces.
	head int
	// owner is the command that it belongs to; a command owns itself.
	owner       int
	preposition string
}

type role int

const (
	argument  role = iota
	command        // "Simmer the stock"
	aside          // ", stirring often": goes on during a command
	attribute      // "the chopped onion"
	light          // "Let it rest"
)

type clause int

const (
	mainClause  clause = iota
	untilClause        // tells when to stop
	whenClause         // tells when to start
	whileClause        // tells what goes on elsewhere
)

func (m *mention) acts() bool { return m.role == command || m.role == aside }

func isVerb(c *graph.Concept) bool {
	return c.Type == graph.Action || c.Type == graph.FoodAction || c.Type == graph.ActionPart || c.Type == graph.ToolAction
}

func isNoun(c *graph.Concept) bool { return c.Type == graph.Food || c.Type == graph.Tool }

// form returns the form of a concept's verb, which is its first word that is no adverb.
func (d *draft) form(c int) verbForm {
	m := d.mentions[c]
	words := d.folded[m.start:m.end]
	for len(words) > 1 && (isAdverb(words[0]) || words[0] == "well" || words[0] == "just") {
		words = words[1:]
	}
	return formOf(words[0])
}

// assignRoles decides which verbs are things that the cook does. The corpus
// calls "rest" an action by the food, and "until browned" one by the cook; a
// search wants it the other way round.
func (d *draft) assignRoles() {
	for c := range d.mentions {
		d.findAttribute(c)
	}
	for _, sentence := range d.sentences {
		d.findClauses(sentence)
	}
	for c := range d.mentions {
		d.findCommand(c)
	}
	for c := range d.mentions {
		d.completeVerb(c)
	}
}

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

func (d *draft) findClauses(sentence span) {
	current, fronted, commanded := mainClause, false, false
	for word := sentence.start; word < sentence.end; word++ {
		c := d.conceptAt[word]
		if opened := d.clauseAt(word, commanded); opened != mainClause && (c == none || !isVerb(d.concept(c))) {
			current, fronted = opened, !commanded || d.opensClause(word) && opened != untilClause
		}
		if mark := d.folded[word]; mark == ";" || mark == ":" || mark == "then" || mark == "," && fronted {
			current = mainClause
		}
		if c == none || d.mentions[c].start != word {
			continue
		}
		if current != mainClause && d.resumesCommands(c, fronted) {
			current = mainClause
		}
		d.mentions[c].clause = current
		commanded = commanded || current == mainClause && isVerb(d.concept(c)) && d.mentions[c].role != attribute
	}
}

func (d *draft) clauseAt(word int, commanded bool) clause {
	words := d.folded[word:d.sentenceOf(word).end]
	beforeGerund := len(words) > 1 && formOf(words[1]) == gerund
	switch {
	case untilWords.opening(words) > 0:
		return untilClause
	case words[0] == "before" && (!commanded || !beforeGerund):
		return whileClause
	case beforeGerund && words[0] != "if":
		return mainClause
	case whenWords.opening(words) > 0 && (words[0] != "once" || d.opensClause(word)):
		if words[0] == "if" && commanded || words[0] == "after" && commanded {
			return untilClause
		}
		return whenClause
	case whileWords.opening(words) > 0 && (words[0] != "as" || !commanded):
		return whileClause
	}
	return mainClause
}

// resumesCommands reports whether a concept in a subordinate clause is really the next command.
func (d *draft) resumesCommands(c int, fronted bool) bool {
	m := d.mentions[c]
	if d.concept(c).Type != graph.Action || m.role == attribute {
		return false
	}
	previous := d.previous(m.start)
	if d.form(c) == gerund {
		return !fronted && (previous == "," || previous == "before")
	}
	if d.form(c) != base || subjectWords.has(previous) {
		return false
	}
	if !fronted {
		return d.opensClause(m.start)
	}
	return m.start == 0 || d.conceptAt[m.start-1] == none || d.concept(d.conceptAt[m.start-1]).Type != graph.Food
}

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
	if previous := d.previous(m.start); previous == "before" || previous == "after" || previous == "then" || previous == "by" {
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
	if next := d.next(span{word, word + 1}); c == none && verbParticles.has(d.folded[word]) && (next == "" || boundaryWords.has(next) || prepositionWords.has(next)) {
		return d.folded[word]
	}
	return ""
}
