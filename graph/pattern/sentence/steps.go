package sentence

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// chain reads the steps after the first. "Peeled and diced" is in order, as in a recipe.
func (p *parser) chain(c *clause) bool {
	for latest := len(c.steps) - 1; ; {
		start := p.at
		comma := p.take(",")
		direct := p.take(directWords...)
		var ok bool
		switch {
		case len(c.steps) > 0 && p.take(afterWords...):
			ok = p.earlierStep(c, latest, direct)
		case len(c.steps) > 0 && !direct && p.take(twice):
			c.steps, latest, ok = slices.Insert(c.steps, latest, c.steps[latest]), latest+1, true
			c.steps[latest].direct, c.steps[latest].joining = false, nil
		case len(c.steps) > 0 && p.take(thenWords...):
			p.skip(auxiliaries...)
			if p.take(neverWords...) {
				ok = p.never(c, true)
				break
			}
			latest = len(c.steps)
			direct = p.take(directWords...) || direct
			ok = p.addStep(c, latest, direct) || p.addJoiningStep(c, direct)
		case p.attempt(func() bool { p.take(andWords...); return !direct && p.take(neverWords...) }):
			ok = p.never(c, false)
		case !direct && p.take("and") && p.atBareStep(), comma && !direct && p.at == start+1 && p.atBareStep():
			latest = len(c.steps)
			ok = p.addStep(c, latest, false)
		default:
			p.at = start
			return true
		}
		if !ok {
			return false
		}
	}
}

// never reads an action that must not follow the foods, or else the last step.
func (p *parser) never(c *clause, afterSteps bool) bool {
	p.skip(auxiliaries...)
	s, ok := p.step()
	if len(c.steps) > 0 && (afterSteps || len(c.foods) == 0) {
		last := &c.steps[len(c.steps)-1]
		last.neverNext = append(last.neverNext, s)
	} else {
		c.never = append(c.never, s)
	}
	return ok
}

func (p *parser) addStep(c *clause, index int, direct bool) bool {
	s, ok := p.step()
	if s.direct = direct; ok {
		c.steps = slices.Insert(c.steps, index, s)
	}
	return ok
}

// addJoiningStep reads a step that brings in foods of its own: "garlic added", "add garlic".
func (p *parser) addJoiningStep(c *clause, direct bool) bool {
	own, ok := p.ownFoodsAndStep()
	if ok {
		s := own.steps[0]
		s.joining, s.direct = own.foods, direct
		c.steps = append(c.steps, s)
	}
	return ok
}

// earlierStep reads what follows "after". In "garlic added after onions are fried", the onions become the subject.
func (p *parser) earlierStep(c *clause, index int, direct bool) bool {
	p.skip(auxiliaries...)
	if !p.addStep(c, index, false) {
		own, ok := p.ownFoodsAndStep()
		if !ok || index > 0 || len(c.never) > 0 {
			return false
		}
		c.steps[0].joining = c.foods
		c.foods, c.steps = own.foods, append(own.steps, c.steps...)
	}
	c.steps[index].direct, c.steps[index+1].direct = c.steps[index+1].direct, direct
	return true
}

func (p *parser) ownFoodsAndStep() (own clause, ok bool) {
	ok = p.attempt(func() bool {
		if !p.atCommand() && p.subject(&own, p.atStep) {
			p.skip(auxiliaries...)
			return p.addStep(&own, 0, false)
		}
		return p.command(&own)
	})
	return own, ok
}

func (p *parser) step() (step, bool) {
	node, ok := p.choice(graph.Action, p.atBoundary)
	s := step{node: node}
	if ok {
		p.take(pronouns...)
		p.details(&s)
	}
	return s, ok
}

// details reads an action's time, heat, tools and further foods.
func (p *parser) details(s *step) {
	for p.limit(&s.node) || p.using(s) || p.attempt(func() bool { return p.take("and", "but") && p.limit(&s.node) }) {
		continue
	}
}

func (p *parser) using(s *step) bool {
	return p.attempt(func() bool {
		order := []graph.ConceptType{graph.Tool, graph.Food}
		if p.take("with") {
			if !p.done() && !isOneOf(p.tokens[p.at], articles) {
				slices.Reverse(order)
			}
		} else if !p.take(usingWords...) {
			return false
		}
		for _, typ := range order {
			if node, ok := p.choice(typ, p.atBoundary); ok {
				s.using = append(s.using, node)
				return true
			}
		}
		return false
	})
}
