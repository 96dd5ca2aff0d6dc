package ingredient

import (
	"slices"
	"strings"
)

// add completes an item from its neighbours, and they from it.
func (p *parser) add(it *item) {
	p.dropTrailingUnit(it)
	p.settle(it)
	if len(p.items) > 0 && !it.counted {
		if p.extendsName(it) {
			return
		}
		p.shareHead(it)
		p.sharePreparation(it)
	}
	// In "rum, brandy or cognac" the comma means "or" too.
	for i := len(p.items) - 1; it.alternative && i > 0 && p.items[i].joiner == nil; i-- {
		p.items[i].alternative = true
	}
	p.items = append(p.items, it)
}

// extendsName joins the halves of one product: "1 packet herb and garlic soup mix".
func (p *parser) extendsName(it *item) bool {
	previous := p.items[len(p.items)-1]
	if it.alternative || it.apart || len(it.steps) > 0 {
		return false
	}
	whole := p.written(previous.name[0], it.name[len(it.name)-1])
	if !p.knowsExactly(whole) && !(previous.packaged && len(it.name) > 1 && p.nameIs(it, shared)) {
		return false
	}
	previous.name = append(append(previous.name, it.joiner), it.name...)
	return true
}

// sharePreparation lends the "chopped" of "chopped pecans or walnuts" to the walnuts.
func (p *parser) sharePreparation(it *item) {
	previous := p.items[len(p.items)-1]
	if len(it.steps) > 0 || p.nameIs(it, unprepared) || it.apart && (p.line.Quantity == nil || it.joiner != nil) {
		return
	}
	for _, s := range previous.steps {
		if s.before && !s.Bought && !slices.Contains(previous.name, s.verb) && (it.alternative || s.verb.is(cutting)) {
			it.steps = append(it.steps, s)
		}
	}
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

// nameOf leaves out asides: "roma (plum) tomato" is "roma tomato".
func (p *parser) nameOf(it *item) string {
	own := p.written(it.name[0], it.name[len(it.name)-1])
	if strings.ContainsAny(own, "(®™*") {
		words := make([]string, len(it.name))
		for i, t := range it.name {
			words[i] = p.written(t, t)
		}
		own = strings.Join(words, " ")
	}
	if it.head != nil {
		own += " " + p.written(it.head, it.head)
	}
	return own
}
