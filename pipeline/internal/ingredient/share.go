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
	if it.alternative || it.apart || len(it.steps) > 0 || p.nameIs(previous, unprepared) || p.nameIs(it, unprepared) {
		return false
	}
	whole := p.written(previous.name[0], it.last())
	brand := it.joiner.word == "&" && !p.knowsFood(p.nameOf(previous))
	blend := previous.packaged && len(it.name) > 1 && p.nameIs(it, shared)
	if !brand && !blend && !p.knowsExactly(whole) {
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
	if len(it.name) < 2 {
		return
	}
	head := it.last()
	for _, earlier := range slices.Backward(p.items) {
		own := p.nameOf(earlier)
		variety := it.alternative && !p.knowsFood(own) // "Anjou or Bosc pears"
		derived := p.nameIs(it, shared)
		compound := len(earlier.name) == 1 && !p.nameIs(earlier, alone|shared) &&
			(it.alternative && derived && !strings.HasSuffix(own, "s") || (it.alternative || derived) && p.knowsExactly(own+" "+head.word))
		if !variety && !compound {
			return
		}
		if earlier.head = head; earlier.counted {
			return
		}
	}
}

func (p *parser) nameIs(it *item, c class) bool {
	word := it.last().word
	if it.head != nil {
		word = it.head.word
	}
	return p.classOfNoun(word[strings.LastIndexByte(word, ' ')+1:])&c != 0
}

// nameOf leaves out asides: "roma (plum) tomato" is "roma tomato".
func (p *parser) nameOf(it *item) string {
	own := p.written(it.name[0], it.last())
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
