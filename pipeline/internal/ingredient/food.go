package ingredient

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// readFoods reads foods joined by "and" and "or", and then what is done to them.
func (p *parser) readFoods(tokens []*token) {
	for i := 0; i < len(tokens); {
		it := p.pending
		if p.pending = nil; it == nil {
			it = &item{}
		}
		if len(p.items) > 0 && tokens[i].is(and|or) {
			it.joiner, it.alternative = tokens[i], tokens[i].is(or)
			it.apart = tokens[i].word == "plus" || i == 0 && tokens[i].is(and)
			i++
		} else {
			it.apart = true
		}
		i = p.readName(it, tokens, p.readModifiers(it, tokens, i))
		if !slices.ContainsFunc(it.name, (*token).isNoun) {
			if len(p.items) == 0 {
				p.pending = it
			}
			return
		}
		p.add(it)
		if at(tokens, i, and|or) && p.namesFoodAfter(tokens[i:]) {
			continue
		}
		if !p.readLateAmount(tokens[i:]) {
			p.readTail(tokens[i:])
		}
		return
	}
}

// readModifiers reads the amount and whatever else stands before a name.
func (p *parser) readModifiers(it *item, tokens []*token, i int) int {
	sold := false
	for i < len(tokens) {
		t := tokens[i]
		switch {
		case t.is(name):
			return i
		case t.is(number):
			i = p.readNumber(it, tokens, i) - 1
		case extracts(tokens, i):
			it.steps = append(it.steps, extraction(t))
		case t.is(part) && (wordAt(tokens, i+1) == "of" || wordAt(tokens, i+1) == "from"):
		case t.word == "per" && i+1 < len(tokens): // "per person"
			i++
		case p.shapesFood(tokens, i):
			t.class, t.term = verb|cutting, t.shape
			it.precede(tokens, i, sold)
		case p.isUnit(it, tokens, i):
			p.setUnit(t)
			it.lastUnit, it.packaged = t, it.packaged || t.is(container)
		case t.is(verb):
			it.precede(tokens, i, sold)
		case t.is(remark) && !t.is(manner), t.is(preposition) && len(p.items) > 0 && t.word != "from" && !at(tokens, i+1, number):
			return i
		case (t.word == "a" || t.word == "an") && p.line.Quantity == nil && len(p.items) == 0 && !at(tokens, i+1, article):
			p.line.Quantity, t.used, it.counted = &graph.Range{Min: 1, Max: 1}, true, true
		case t.is(adjective) && !p.droppable(tokens, i):
			return i
		case t.isNoun():
			return i
		}
		sold = sold || t.is(shop)
		i++
	}
	return i
}

// droppable reports whether an adjective stands apart from the name, as in
// "whole peeled tomatoes", "2 whole cloves garlic" and "coarse ground pepper".
func (p *parser) droppable(tokens []*token, i int) bool {
	for at(tokens, i, adjective) {
		i++
	}
	return at(tokens, i, verb|number|size) || at(tokens, i, unit) && !at(tokens, i, weak) && i+1 < len(tokens) && tokens[i+1].isWord() && !tokens[i+1].is(verb)
}

// readName reads the words of a name, and returns the index after them.
func (p *parser) readName(it *item, tokens []*token, i int) int {
	it.name = nil
	start := i
	for ; i < len(tokens); i++ {
		t := tokens[i]
		named := slices.ContainsFunc(it.name, (*token).isNoun)
		switch {
		case t.is(and|or) && !named && len(it.name) > 0: // "red or green peppers"
		case t.word == "of" && named && !at(tokens, i+1, article|remark|quality) && i+1 < len(tokens):
		case t.is(number) && named && it.counted && i+1 < len(tokens) && tokens[i+1].isNoun() && !tokens[i+1].is(unit): // "Heinz 57 sauce"
		case t.word == "orange" && !named && at(tokens, i+1, or) && at(tokens, i+2, adjective):
			t.class = adjective
		case t.word == "half" && named && it.counted: // "1 chicken breast half"
			t.class = name
		case t.is(number) && !named && len(it.name) > 0, t.is(grammar) && !t.is(name), t.is(article):
			return i
		case named && t.is(size) && shapeEnd(tokens[i:]) > 0:
			return i
		case t.is(verb|manner|size|quality|hedge|shop) && !t.is(name) && !continuesName(tokens, i):
			if t.is(verb) && t.word == t.term && i > start && t.term != "cut" && t.term != "split" { // "mutton chop"
				it.name = append(it.name, t)
				t.class = name
				continue
			}
			return i
		case t.is(verb):
			it.precede(tokens, i, named) // after a brand, it tells how the food is sold
		}
		it.name = append(it.name, t)
	}
	return i
}

// continuesName reports whether a noun follows a run of modifiers, as in "Italian style diced tomatoes".
func continuesName(tokens []*token, i int) bool {
	for at(tokens, i, verb|manner|size|quality|hedge|shop|adjective) && !at(tokens, i, grammar) {
		if strings.Contains(tokens[i].word, " ") && tokens[i].is(verb) {
			return false
		}
		i++
	}
	return i < len(tokens) && tokens[i].isNoun() && !strings.HasSuffix(tokens[i].word, "wise") && !strings.HasSuffix(tokens[i].word, "ly")
}

// dropTrailingUnit takes the "cloves" off "garlic cloves".
func (p *parser) dropTrailingUnit(it *item) {
	if n := len(it.name); n > 1 && it.name[n-1].is(trailing) && it.name[n-2].isNoun() {
		if p.line.Quantity != nil {
			p.setUnit(it.name[n-1])
		}
		it.name = it.name[:n-1]
	}
}
