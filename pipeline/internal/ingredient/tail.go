package ingredient

import (
	"slices"
	"strings"
)

// readTail reads the actions that follow a name: "peeled and cut into 1-inch cubes".
func (p *parser) readTail(tokens []*token) {
	if p.substitute {
		return
	}
	if end := shapeEnd(tokens); end > 0 {
		p.cutTo(tokens[:end])
		tokens = tokens[end:]
	}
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
		case endsPreparation(tokens, i):
			return
		case t.is(or) && i > 0 && at(tokens, i+1, number) && (!governed || at(tokens, i+2, measured)) && p.namesFood(tokens[i:]):
			p.readFoods(tokens[i:])
			return
		case t.is(or) && at(tokens, i+1, number) && at(tokens, i+3, preserving):
			p.substitute = true
			return
		case p.acts(tokens, i, opens, governed):
			current, governed = newStep(tokens, i), false
			current.Bought = p.soldSo(tokens, i)
			if t.term == "remove" && i > 0 && i <= 3 && find(tokens[:i], verb) < 0 {
				current.first = tokens[0] // "wing tips removed"
			}
			p.follow(current)
		case t.is(and) && !governed && shapeEnd(tokens[i+1:]) > 0: // "peeled and small dice"
			p.readTail(tokens[i+1:])
			return
		case t.extract != "" && onlyExtracts(tokens):
			p.follow(extraction(t))
		case t.is(and|or|manner|negation) && (current == nil || leadsToVerb(tokens, i)):
		default:
			governed = governed || t.is(preposition) && (current != nil || t.word != "with")
			if current != nil && !t.is(and|or) {
				current.last = t
				if current.Term == "cut" && current.Sense == "" && governed && t.shape != "cut" {
					current.Sense = t.shape
				}
			}
		}
	}
}

// endsPreparation finds where a clause turns to a remark, a purpose or a further amount.
func endsPreparation(tokens []*token, i int) bool {
	t := tokens[i]
	if t.is(manner) && at(tokens, i+1, verb|manner) { // "preferably toasted"
		return false
	}
	return t.is(remark|divided|optional) || t.word == "plus" || t.is(purposeCue) && purposeIn(tokens[i+1:]) != ""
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
	if governed {
		return t.is(verb) && opens && !at(tokens, i-1, size) // not the "dice" of "into fine dice"
	}
	return t.is(verb) && (opens || t.word != t.term || t.term == "cut")
}

// soldSo tells "peas, fresh or frozen" from "leeks, washed and dried" and "butter, frozen for an hour".
func (p *parser) soldSo(tokens []*token, i int) bool {
	if !tokens[i].is(preserving) || !p.bought[[2]string{tokens[i].word, "*"}] || at(tokens, i-1, and|manner) || at(tokens, i+1, grammar&^or) {
		return false
	}
	return at(tokens, i-1, or) || !slices.ContainsFunc(p.items[0].steps, func(s *step) bool { return !s.before })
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
