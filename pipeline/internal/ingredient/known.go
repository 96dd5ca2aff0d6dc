package ingredient

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

func (p *parser) knowsFood(text string) bool {
	return p.taxonomy.Knows(graph.Food, p.taxonomy.Term(graph.Food, text))
}

func (p *parser) knowsExactly(text string) bool {
	_, ok := p.taxonomy.Lookup(graph.Food, text)
	return ok
}

// actionTerm returns the taxonomy's term for a verb, or "".
func (p *parser) actionTerm(word string) string {
	entry, _ := p.taxonomy.Lookup(graph.Action, word)
	return entry.Name
}

// isEquipment tells "8 bamboo skewers" from "asparagus tips".
func (p *parser) isEquipment(it *item) bool {
	if slices.ContainsFunc(it.name, func(t *token) bool { return t.is(name) }) {
		return false
	}
	text, last := p.nameOf(it), it.name[len(it.name)-1]
	if !p.nameIs(it, equipment) {
		if last.is(unit) || p.line.Unit != "" {
			return false
		}
		if _, tool := p.taxonomy.Lookup(graph.Tool, last.word); !tool {
			return false
		}
		return !p.knowsFood(text)
	}
	return !p.knowsExactly(text) && p.classOfNoun(p.line.Unit)&measured == 0
}
