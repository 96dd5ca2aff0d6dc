package sentence

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

// leadingAction reads a clause that opens with its action: "cut -> simmer",
// "fry onions then blend", "chopped onions simmered", "twice baked potatoes".
func (p *parser) leadingAction(c *clause) bool {
	repeated := p.take(twice)
	if !p.command(c) {
		return false
	}
	if repeated {
		c.steps = append(c.steps, c.steps[0])
	}
	if len(c.foods) > 0 && p.atStep() {
		p.skip(auxiliaries...)
		if p.take(neverWords...) {
			return p.never(c, false) && p.chain(c)
		}
		if !p.addStep(c, len(c.steps), p.take(directWords...)) {
			return false
		}
		if len(c.steps) == 2 && !c.steps[1].direct && p.words.comesBefore(c.steps[1].node, c.steps[0].node, c.foods[0]) {
			slices.Reverse(c.steps)
		}
	}
	return p.chain(c)
}

// command reads an action with the foods after it, if there are any.
func (p *parser) command(c *clause) bool {
	object := func() (pattern.Node, bool) {
		return p.choice(graph.Food, func() bool { return p.atBoundary() || p.atStep() })
	}
	node, ok := p.choice(graph.Action, func() bool {
		if p.atBoundary() {
			return true
		}
		verb := p.tokens[p.at-1]
		food, found := object()
		// "Rice pudding" and "sugar mixture" are no commands.
		return found && (!p.words.isEntry(graph.Food, verb.text) || !slices.ContainsFunc(food.Is, p.words.isVagueFood))
	})
	if !ok {
		return false
	}
	// Only a food that no action follows is a further object: "fry onions and garlic", but "fry onions and rice boiled".
	if !p.subject(c, func() bool { return p.atBoundary() && !p.atStep() }) {
		if food, found := object(); found {
			c.foods = []pattern.Node{food}
		}
	}
	s := step{node: node}
	p.details(&s)
	c.steps = []step{s}
	return true
}

// atCommand tells "cream butter" and "toast bread", in which both words are both a food and an action, from "cream whipped".
func (p *parser) atCommand() bool {
	if p.at+2 > len(p.tokens) || p.tokens[p.at].kind != plain || p.tokens[p.at+1].kind != plain {
		return false
	}
	_, startsWithAction := p.words.term(graph.Action, p.tokens[p.at].text)
	food, endsWithFood := p.words.term(graph.Food, p.tokens[p.at+1].text)
	_, isOneFood := p.words.term(graph.Food, phrase(p.tokens[p.at:p.at+2]))
	return startsWithAction && endsWithFood && !isOneFood && !p.words.isVagueFood(food) &&
		p.sees(func() bool { return p.command(&clause{}) })
}

// comesBefore reports whether an action only ever prepares a food for another. Roasted peppers may well be marinated afterwards.
func (l lexicon) comesBefore(action, cooking, food pattern.Node) bool {
	return slices.ContainsFunc(action.Is, func(name string) bool { return wordlist.Has("before cooking", name) }) &&
		slices.ContainsFunc(cooking.Is, func(name string) bool { return l.isKind(graph.Action, name, "cook") }) &&
		!slices.ContainsFunc(food.Is, func(name string) bool { return l.isKind(graph.Food, name, "vegetable") })
}
