package ingredient

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

func (p *parser) knowsFood(text string) bool {
	return p.taxonomy.Knows(graph.Food, p.taxonomy.Term(graph.Food, text))
}

func (p *parser) isFood(t *token) bool { return t.isNoun() && p.knowsExactly(t.word) }

func (p *parser) knowsExactly(text string) bool {
	_, ok := p.taxonomy.Lookup(graph.Food, text)
	return ok
}

func (p *parser) isKindOf(it, wider *item) bool {
	entry, ok := p.taxonomy.Lookup(graph.Food, p.nameOf(it))
	if !ok {
		return false
	}
	kinds := p.taxonomy.Kinds(graph.Food, entry.Name)
	return slices.Contains(kinds, p.taxonomy.Term(graph.Food, p.nameOf(wider)))
}

// isProduct reports whether a participle makes another food of a name: ground coriander is no herb.
func (p *parser) isProduct(verb *token, it *item) bool {
	entry, ok := p.taxonomy.Lookup(graph.Food, p.written(verb, it.last()))
	return ok && entry.Name != p.taxonomy.Term(graph.Food, p.nameOf(it))
}

// actionTerm returns the taxonomy's term for a verb, or "".
func (p *parser) actionTerm(word string) string {
	entry, _ := p.taxonomy.Lookup(graph.Action, word)
	return entry.Name
}

// isProse finds a sentence that strayed into the list.
func (p *parser) isProse(it *item) bool {
	const shortest = 7
	return len(p.tokens) >= shortest && !it.counted && it.lastUnit == nil && !p.knowsFood(p.nameOf(it)) &&
		slices.ContainsFunc(p.tokens, func(t token) bool { return t.is(remark) && !t.is(example) })
}

// isEquipment tells "8 bamboo skewers" from "asparagus tips".
func (p *parser) isEquipment(it *item) bool {
	if slices.ContainsFunc(it.name, func(t *token) bool { return t.is(name) }) {
		return false
	}
	text, last := p.nameOf(it), it.last()
	if !p.nameIs(it, equipment) {
		if last.is(unit) || p.line.Unit != "" || slices.ContainsFunc(it.name, p.isFood) {
			return false
		}
		if _, tool := p.taxonomy.Lookup(graph.Tool, last.word); !tool {
			return false
		}
		return !p.knowsFood(text)
	}
	return (len(it.name) == 1 || !p.knowsExactly(text)) && p.classOfNoun(p.line.Unit)&measured == 0
}
