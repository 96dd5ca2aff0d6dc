package ingredient

import "slices"

// trial reads a further food without changing the line, and returns it with the tokens after it.
func (p *parser) trial(tokens []*token) (it *item, rest []*token) {
	const reach = 16 // no name lies further
	copies := make([]token, min(len(tokens), reach))
	pointers := make([]*token, len(copies))
	for i := range copies {
		copies[i], pointers[i] = *tokens[i], &copies[i]
	}
	it = &item{}
	if len(p.items) == 0 { // Only then does reading set the line's amount.
		defer func(line Line) { p.line = line }(p.line)
	}
	return it, tokens[p.readName(it, pointers, p.readModifiers(it, pointers, 0)):]
}

// namesFood tells a clause that adds a food ("salt, black pepper") from one
// that says more of the last ("2 leeks, white parts only").
func (p *parser) namesFood(tokens []*token) bool {
	joined := tokens[0].is(and | or)
	if at(tokens, 0, hedge) && !at(tokens, 1, number) || at(tokens, 0, preposition|remark|negation) {
		return false
	}
	it, rest := p.trial(tokens)
	if !slices.ContainsFunc(it.name, (*token).isNoun) || p.nameIs(it, part) && !slices.ContainsFunc(it.name[:len(it.name)-1], p.isFood) {
		return false
	}
	if !joined && (it.counted && p.line.Quantity != nil || len(it.steps) > 0 && p.line.Quantity != nil || !endsFood(rest)) {
		return false
	}
	offered := tokens[0].is(or) && !at(tokens, 1, hedge|article) && !it.name[0].is(unit)
	return !p.repeats(it, tokens[0].is(or)) && (offered || p.knowsFood(p.nameOf(it)))
}

func (p *parser) isKnownFood(tokens []*token) bool {
	it, _ := p.trial(tokens)
	return slices.ContainsFunc(it.name, (*token).isNoun) && p.knowsFood(p.nameOf(it))
}

// endsFood tells "parsley and mint" from "stems and ribs removed".
func endsFood(rest []*token) bool {
	return len(rest) == 0 || rest[0].is(and|or|purposeCue|remark|optional) && find(rest, verb) < 0
}

// repeats reports whether an item is an earlier food again, or a part of it.
func (p *parser) repeats(it *item, alternative bool) bool {
	if alternative {
		return false
	}
	last := it.last().word
	if len(it.name) == 1 && p.classOfNoun(last)&(part|unit) != 0 || len(it.name) == 1 && it.name[0].extract != "" {
		return true
	}
	return slices.ContainsFunc(p.items, func(earlier *item) bool {
		return len(it.name) == 1 && slices.ContainsFunc(earlier.name, func(t *token) bool { return t.word == last })
	})
}

// namesFoodAfter decides on what follows the "and" or "or" straight after a name.
func (p *parser) namesFoodAfter(tokens []*token) bool {
	if at(tokens, 1, remark|preposition) {
		return false
	}
	it, _ := p.trial(tokens)
	if !slices.ContainsFunc(it.name, (*token).isNoun) || p.repeats(it, tokens[0].is(or)) {
		return false
	}
	return !at(tokens, 1, hedge) || p.knowsFood(p.nameOf(it))
}

// readExamples takes the kinds of a food that a clause lists as its
// alternatives: the chicken and pork of "meat, such as chicken or pork".
func (p *parser) readExamples(tokens []*token) []*token {
	for {
		i := 0
		for at(tokens, i, example|and|or) {
			i++
		}
		it, rest := p.trial(tokens[i:])
		if len(it.name) == 0 || it.counted || !p.isKindOf(it, p.items[0]) || len(rest) > 0 && !rest[0].is(and|or) {
			break
		}
		it = &item{alternative: true, counted: true}
		p.readName(it, tokens, p.readModifiers(it, tokens, i))
		for _, s := range p.items[0].steps {
			if !s.Bought {
				it.steps = append(it.steps, s)
			}
		}
		p.add(it)
		tokens = rest
	}
	return tokens
}
