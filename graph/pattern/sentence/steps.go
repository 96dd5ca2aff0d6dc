package sentence

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// chain reads the steps after the first. With a subject, "peeled and diced" is in order, as in a recipe.
func (p *parser) chain(c *clause, hasSubject bool) bool {
	for latest := len(c.steps) - 1; ; {
		start := p.at
		comma := p.take(",")
		direct := p.take(directWords...)
		var ok bool
		switch {
		case len(c.steps) > 0 && p.take("after"):
			p.skip(auxiliaries...)
			if ok = p.addStep(c, latest, false); ok {
				c.steps[latest].direct, c.steps[latest+1].direct = c.steps[latest+1].direct, direct
			}
		case len(c.steps) > 0 && p.take(thenWords...):
			p.skip(auxiliaries...)
			if p.take(neverWords...) {
				ok = p.never(c, true)
				break
			}
			latest = len(c.steps)
			ok = p.addStep(c, latest, p.take(directWords...) || direct)
		case p.attempt(func() bool { p.take(andWords...); return !direct && p.take(neverWords...) }):
			ok = p.never(c, false)
		case hasSubject && !direct && p.take("and") && p.atBareStep(), comma && !direct && p.at == start+1 && p.atBareStep():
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
	s.direct = direct
	c.steps = slices.Insert(c.steps, index, s)
	return ok
}

func (p *parser) step() (step, bool) {
	node, ok := p.choice(graph.Action, p.atBoundary)
	s := step{node: node}
	if ok {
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
