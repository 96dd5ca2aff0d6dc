package ingredient

import (
	"slices"
	"strings"
)

// readFoods reads foods joined by "and" and "or", and then what is done to them.
func (p *parser) readFoods(tokens []*token) {
	for i := 0; i < len(tokens); {
		it := p.pending
		if p.pending = nil; it == nil {
			it = &item{}
		}
		if len(p.items) > 0 && tokens[i].is(and|or) {
			it.alternative, i = tokens[i].is(or), i+1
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
		case p.isUnit(it, tokens, i):
			p.setUnit(t)
			it.lastUnit, it.packaged = t, it.packaged || t.is(container)
		case t.is(verb):
			it.precede(tokens, i, sold)
		case t.is(remark) && !t.is(manner):
			return i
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
	return at(tokens, i, verb|number) || at(tokens, i, unit) && !at(tokens, i, weak) && i+1 < len(tokens) && tokens[i+1].isWord() && !tokens[i+1].is(verb)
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
		case t.is(number) && !named && len(it.name) > 0, t.is(grammar) && !t.is(name), t.is(article):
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

// add completes an item from its neighbours.
func (p *parser) add(it *item) {
	p.dropTrailingUnit(it)
	p.settle(it)
	if len(p.items) > 0 && !it.counted {
		previous := p.items[len(p.items)-1]
		p.shareHead(it)
		if len(it.steps) == 0 && !p.nameIs(it, unprepared) {
			for _, s := range previous.steps {
				if s.before && !s.Bought {
					it.steps = append(it.steps, s)
				}
			}
		}
	}
	p.items = append(p.items, it)
}

// shareHead lends the last word of "beef stock" to the "chicken" before it.
func (p *parser) shareHead(it *item) {
	if len(it.name) < 2 || !p.nameIs(it, shared) {
		return
	}
	head := it.name[len(it.name)-1]
	for _, earlier := range slices.Backward(p.items) {
		own := p.nameOf(earlier)
		if p.nameIs(earlier, alone) || strings.HasSuffix(own, "s") && !p.knowsExactly(own+" "+head.word) {
			return
		}
		if !p.knowsExactly(own+" "+head.word) && (!it.alternative || p.nameIs(earlier, shared)) {
			return
		}
		if earlier.head = head; earlier.counted {
			return
		}
	}
}

func (p *parser) nameIs(it *item, c class) bool {
	word := it.name[len(it.name)-1].word
	return p.classOfNoun(word[strings.LastIndexByte(word, ' ')+1:])&c != 0
}

func (p *parser) nameOf(it *item) string {
	own := p.written(it.name[0], it.name[len(it.name)-1])
	if it.head != nil {
		own += " " + p.written(it.head, it.head)
	}
	return own
}
