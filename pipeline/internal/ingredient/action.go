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
		if s.verb.start < it.name[0].start && strings.TrimSpace(between) == "" && (p.pairs(p.products, s.verb, it) || s.Bought && p.isProduct(s.verb, it)) {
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
