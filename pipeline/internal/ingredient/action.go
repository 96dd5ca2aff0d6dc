package ingredient

import (
	"slices"
	"strings"
)

func newStep(tokens []*token, i int) *step {
	t := tokens[i]
	s := &step{Action: Action{Term: t.term, Negated: t.is(negated)}, verb: t, first: t, last: t, fresh: t.is(freshly)}
	for i--; at(tokens, i, manner|negation) && !at(tokens, i, remark) && tokens[i].word != "then"; i-- {
		s.first = tokens[i]
		s.Negated = s.Negated || s.first.is(negation)
		s.Optional = s.Optional || s.first.is(condition)
		s.fresh = s.fresh || s.first.is(freshly)
	}
	return s
}

// precede adds an action that stands before the name. Of stacked participles
// the nearest is done first ("chopped toasted nuts"), but cutting comes last.
func (it *item) precede(tokens []*token, i int, sold bool) {
	s := newStep(tokens, i)
	s.before, s.sold = true, sold
	place := len(it.steps)
	for j := i - 1; j >= 0 && place > 0 && !tokens[j].is(and|or) && !s.verb.is(cutting); j-- {
		if tokens[j] == it.steps[place-1].verb {
			place--
		}
	}
	it.steps = slices.Insert(it.steps, place, s)
}

// extracts finds the nouns of "zest and juice of 1 lemon".
func extracts(tokens []*token, i int) bool {
	if tokens[i].extract == "" {
		return false
	}
	for i++; at(tokens, i, and|or|verb|manner|article) && tokens[i].word != "of" || i < len(tokens) && tokens[i].extract != ""; {
		i++
	}
	return wordAt(tokens, i) == "of" || wordAt(tokens, i) == "from" || at(tokens, i, number)
}

func extraction(t *token) *step {
	return &step{Action: Action{Term: t.extract}, verb: t, first: t, last: t}
}

// settle decides which of the actions before a name were done by the cook, and which belong to the name.
func (p *parser) settle(it *item) {
	for _, s := range it.steps {
		if !s.before {
			continue
		}
		s.Bought = !s.fresh && !s.Negated && (p.pairs(p.bought, s.verb, it) || (s.sold || it.packaged) && !s.verb.is(kitchen))
		between := p.text[s.verb.end:max(s.verb.end, it.name[0].start)]
		if s.verb.start < it.name[0].start && strings.TrimSpace(between) == "" && p.pairs(p.products, s.verb, it) {
			it.name = slices.Insert(it.name, 0, s.verb)
		}
	}
	for _, t := range it.name {
		if t.term != "" && t.is(adjective) {
			made := &step{Action: Action{Term: t.term, Bought: true}, verb: t, first: t, last: t, before: true}
			it.steps = slices.Insert(it.steps, 0, made)
		}
	}
	slices.SortStableFunc(it.steps, func(a, b *step) int { return rank(a) - rank(b) })
}

func rank(s *step) int {
	if s.Bought {
		return 0
	}
	return 1
}

// pairs reports whether a table lists the participle with a word of the name.
func (p *parser) pairs(table map[[2]string]bool, verb *token, it *item) bool {
	return table[[2]string{verb.word, "*"}] || slices.ContainsFunc(it.name, func(t *token) bool {
		forms := singulars(t.word)
		return slices.ContainsFunc(forms[:], func(form string) bool { return table[[2]string{verb.word, form}] })
	})
}

// readTail reads the actions that follow a name: "peeled and cut into 1-inch cubes".
func (p *parser) readTail(tokens []*token) {
	var current *step
	governed := false // inside a phrase such as "in boiled water"
	for i, t := range tokens {
		opens := i == 0 || tokens[i-1].is(and|or|manner|negation)
		switch {
		case t.is(condition) && !t.is(manner), t.is(optional) && strings.HasPrefix(t.word, "if "):
			if current != nil && at(tokens, i-1, verb) || current != nil && t.is(condition) {
				current.Optional = true
			}
			return
		case t.is(remark|divided) && !(t.is(manner) && at(tokens, i+1, verb|manner)), t.is(optional) && !t.is(manner),
			t.is(purposeCue) && purposeIn(tokens[i+1:]) != "", t.word == "plus":
			return
		case t.is(or) && i > 0 && at(tokens, i+1, number) && (!governed || at(tokens, i+2, measured)) && p.namesFood(tokens[i:]):
			p.readFoods(tokens[i:])
			return
		case p.acts(tokens, i, opens, governed):
			current, governed = newStep(tokens, i), false
			// "Peas, fresh or frozen" are sold so, but "leeks, washed and dried" are not.
			current.Bought = t.is(preserving) && p.bought[[2]string{t.word, "*"}] && !at(tokens, i-1, and|manner) && !at(tokens, i+1, grammar&^or|size) &&
				(at(tokens, i-1, or) || !slices.ContainsFunc(p.items[0].steps, func(s *step) bool { return !s.before }))
			if t.term == "remove" && i > 0 && i <= 3 && find(tokens[:i], verb) < 0 {
				current.first = tokens[0] // "wing tips removed"
			}
			p.follow(current)
		case t.extract != "" && onlyExtracts(tokens):
			p.follow(extraction(t))
		case t.is(and|or|manner|negation) && (current == nil || leadsToVerb(tokens, i)):
		default:
			governed = governed || t.is(preposition) && (current != nil || t.word != "with")
			if current != nil && !t.is(and|or) {
				current.last = t
				if current.Term == "cut" && current.Sense == "" && governed {
					current.Sense = t.shape
				}
			}
		}
	}
}

// acts reports whether a word after the name is an action, and not an adjective or a noun.
func (p *parser) acts(tokens []*token, i int, opens, governed bool) bool {
	t := tokens[i]
	if !t.is(verb) && opens && t.class&^(unit|trailing|part|shared) == 0 && (strings.HasSuffix(t.word, "ed") || at(tokens, i-1, negation)) {
		if t.term = p.actionTerm(t.word); t.term != "" {
			t.class |= verb
		}
	}
	if t.is(verb) && i+1 < len(tokens) && t.word != t.term && tokens[i+1].isNoun() && p.knowsExactly(tokens[i+1].word) {
		return false // "not evaporated milk" speaks of another food
	}
	return t.is(verb) && (opens && !(governed && at(tokens, i-1, size)) || !governed && (t.word != t.term || t.term == "cut"))
}

func leadsToVerb(tokens []*token, i int) bool {
	const reach = 4
	for end := i + reach; i < end && at(tokens, i, and|or|manner|negation|hedge); {
		i++
	}
	return at(tokens, i, verb)
}

// onlyExtracts finds the clause of "1 lemon, zest and juice" and "2 limes, juice only".
func onlyExtracts(tokens []*token) bool {
	return !slices.ContainsFunc(tokens, func(t *token) bool {
		return t.extract == "" && !t.is(and|or|article|manner|cutting) && t.word != "only"
	})
}

// follow gives an action to the foods that it follows, back to one that has had its own.
func (p *parser) follow(s *step) {
	for i, it := range slices.Backward(p.items) {
		own := slices.ContainsFunc(it.steps, func(earlier *step) bool {
			return !earlier.before && !slices.Contains(p.items[len(p.items)-1].steps, earlier)
		})
		if last := i == len(p.items)-1; !last && (own || p.nameIs(it, unprepared)) {
			return
		}
		// "Zest of 1 lime, removed in strips" is one action.
		if s.Term != "remove" || !slices.ContainsFunc(it.steps, func(earlier *step) bool { return earlier.verb.extract != "" }) {
			it.steps = append(it.steps, s)
		}
		if it.apart && !it.alternative {
			return
		}
	}
}
