package sentence

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

// sentence reads clauses joined by "and", and what must be absent.
func (p *parser) sentence() (*tree, bool) {
	s := &tree{}
	p.attempt(func() bool { p.take(requests...); return p.take(openers...) })
	for separately := false; ; {
		if !p.absence(s) {
			c, ok := p.clause()
			if !ok {
				return nil, false
			}
			c.separately = separately
			if separately && (len(c.steps) == 0 || !slices.ContainsFunc(s.clauses, func(c clause) bool { return len(c.steps) > 0 })) {
				return nil, p.expect(expectation{`an action on each side of "separately"`, []string{"rice boiled and separately beans fried"}})
			}
			s.clauses = append(s.clauses, c)
		}
		if p.done() {
			break
		}
		joined := p.take(",")
		joined = p.take(andWords...) || joined
		p.take(",")
		separately = p.take(apartWords...)
		p.take(",")
		if !joined && !separately && !p.sees(func() bool { return p.take(absentWords...) }) {
			return nil, p.expect(connectorExpectation)
		}
	}
	if len(s.clauses) == 0 {
		s.clauses = []clause{{}}
	}
	return s, true
}

// absence reads "without eggs", "nothing fried".
func (p *parser) absence(s *tree) bool {
	return p.attempt(func() bool {
		order := []graph.ConceptType{graph.Food, graph.Action, graph.Tool}
		switch {
		case p.take("nothing", "without being"):
			order = []graph.ConceptType{graph.Action}
		case !p.take(absentWords...):
			return false
		case !p.done() && isOneOf(p.tokens[p.at], articles):
			order = []graph.ConceptType{graph.Tool, graph.Food}
		}
		for _, typ := range order {
			if node, ok := p.choice(typ, p.atBoundary); ok {
				s.absent = append(s.absent, node)
				return true
			}
		}
		return false
	})
}

// clause reads foods and what is done to them.
func (p *parser) clause() (clause, bool) {
	var c clause
	switch {
	case p.attempt(func() bool { return p.take(anyFood...) && (p.atStep() || p.atClauseEnd()) }):
	case p.loneBracket(&c):
		return c, true
	case !p.atCommand() && p.subject(&c, p.atStep):
	case p.loneFood(&c):
		return c, true
	case p.untreatedFood(&c):
	case p.attempt(func() bool { p.take("first"); return p.leadingAction(&c) }):
		return c, true
	default:
		return p.toolClause()
	}
	if p.atStep() {
		p.skip(auxiliaries...)
		if p.take(neverWords...) {
			return c, p.never(&c, false) && p.chain(&c)
		}
		return c, p.addStep(&c, 0, p.take(directWords...)) && p.chain(&c)
	}
	return c, true
}

// subject reads foods joined by "and", if what follows them fits.
func (p *parser) subject(c *clause, fits func() bool) bool {
	var foods []pattern.Node
	end := p.at
	for {
		food, ok := p.choice(graph.Food, func() bool { return fits() || p.take("and") })
		if !ok {
			break
		}
		foods = append(foods, food)
		if p.sees(fits) {
			c.foods, end = foods, p.at
		}
		if !p.take(", and", "and", ",") {
			break
		}
	}
	p.at = end
	return len(c.foods) > 0
}

// loneBracket reads a clause that is one term in brackets, which is a food unless the taxonomy knows better.
func (p *parser) loneBracket(c *clause) bool {
	if p.done() || p.tokens[p.at].kind != bracketed || !p.sees(func() bool { p.at++; return p.atClauseEnd() }) {
		return false
	}
	text, types := p.tokens[p.at].text, []graph.ConceptType{graph.Food, graph.Action, graph.Tool}
	typ := types[max(0, slices.IndexFunc(types, func(t graph.ConceptType) bool { return p.words.isEntry(t, text) }))]
	node := pattern.Node{Type: typ, Is: []string{p.words.kinds.Term(typ, text)}}
	if p.at++; typ == graph.Action {
		c.steps = []step{{node: node}}
	} else {
		c.foods = []pattern.Node{node}
	}
	return true
}

// loneFood reads a clause that only names foods. Of a word that is an action
// too, "butter" is the food, but "slice" and "stew" are the action.
func (p *parser) loneFood(c *clause) bool {
	return p.attempt(func() bool {
		isAction := p.sees(func() bool { _, ok := p.choice(graph.Action, p.atClauseEnd); return ok })
		food, ok := p.choice(graph.Food, p.atClauseEnd)
		if !ok || !p.atClauseEnd() {
			return false
		}
		if isAction && slices.ContainsFunc(slices.Concat(food.Is, food.Exactly), p.words.isVagueFood) {
			return false
		}
		c.foods = []pattern.Node{food}
		return true
	})
}

// untreatedFood reads "raw garlic" as garlic never heated, and "unpeeled potatoes" as potatoes never peeled.
func (p *parser) untreatedFood(c *clause) bool {
	if p.done() {
		return false
	}
	word, omitted := p.tokens[p.at].folded, "heat"
	if word != "raw" {
		verb, isNegative := strings.CutPrefix(word, "un")
		_, isItselfAction := p.words.term(graph.Action, word)
		term, known := p.words.term(graph.Action, verb)
		if !isNegative || isItselfAction || !known || kinds.Participle(term) != verb {
			return false
		}
		omitted = term
	}
	if !p.attempt(func() bool { p.at++; return p.subject(c, p.atStep) || p.loneFood(c) }) {
		return false
	}
	c.never = []step{{node: pattern.Node{Type: graph.Action, Is: []string{omitted}}}}
	return true
}

// toolClause reads a clause whose subject is a tool: "a dutch oven", "pan deglazed with wine".
func (p *parser) toolClause() (clause, bool) {
	tool, ok := p.choice(graph.Tool, func() bool { return p.atClauseEnd() || p.atStep() })
	if !ok || p.atClauseEnd() {
		return clause{foods: []pattern.Node{tool}}, ok
	}
	var c clause
	if p.skip(auxiliaries...); !p.addStep(&c, 0, false) {
		return c, false
	}
	c.steps[0].using = append(c.steps[0].using, tool)
	return c, p.chain(&c)
}

// atStep reports whether what is done to a subject starts here.
func (p *parser) atStep() bool {
	return p.sees(func() bool {
		p.skip(auxiliaries...)
		if p.take(neverWords...) || p.take(directWords...) {
			return true
		}
		start := p.at
		_, ok := p.choice(graph.Action, p.atBoundary)
		return ok && !p.endsName(start)
	})
}

// endsName reports whether the action just read is rather the last noun of a name, as in "banana bread" and "beef stew".
func (p *parser) endsName(start int) bool {
	if start == 0 || p.tokens[start].kind != plain || p.sees(func() bool { return p.take(thenWords...) }) {
		return false
	}
	before, text := p.tokens[start-1], phrase(p.tokens[start:p.at])
	isNoun := p.words.isEntry(graph.Food, text) || p.words.isEntry(graph.Tool, text)
	isParticiple := kinds.Participle(p.words.kinds.Term(graph.Action, text)) == kinds.Fold(text)
	return isNoun && !isParticiple && !strings.HasSuffix(text, "ing") &&
		before.kind == plain && !isGrammar(before) && !strings.HasSuffix(before.folded, "s")
}

// atBareStep tells "and melted" from "and butter melted".
func (p *parser) atBareStep() bool {
	return p.sees(func() bool { _, ok := p.choice(graph.Action, p.atBoundary); return ok }) &&
		!p.sees(func() bool { return p.subject(&clause{}, p.atStep) }) &&
		!p.sees(func() bool { return p.loneFood(&clause{}) })
}

func (p *parser) atClauseEnd() bool {
	return p.done() || p.sees(func() bool {
		return !p.take(thenWords...) && (p.take(andWords...) || p.take(absentWords...) || p.take(", and"))
	})
}
