package ingredient

import "slices"

// A shape may stand for the cutting that makes it, with no verb.

// shapeEnd returns the length of an opening phrase such as "small dice" or "in 2 cm cubes", or 0.
func shapeEnd(tokens []*token) int {
	i := 0
	if wordAt(tokens, 0) == "in" || wordAt(tokens, 0) == "into" {
		i++
	}
	// A number with no unit of length counts what is needed: "bacon, 4 slices".
	for at(tokens, i, size|manner|length) || at(tokens, i, number) && at(tokens, i+1, length) {
		i++
	}
	if i == len(tokens) || tokens[i].shape == "" || i+1 < len(tokens) && !at(tokens, i+1, and|purposeCue|optional|divided) {
		return 0
	}
	// "Wedges for serving" are more of the food, and not all of it.
	if i == 0 && len(tokens) > 1 && !tokens[0].is(verb) || tokens[i].word == "half" {
		return 0
	}
	return i + 1
}

// cutTo adds the cutting that a phrase stands for, unless the line has said it: "cut into long, thin strips".
func (p *parser) cutTo(phrase []*token) {
	it, shape := p.items[len(p.items)-1], phrase[len(phrase)-1]
	if !slices.ContainsFunc(it.steps, func(s *step) bool { return s.verb.is(cutting) }) {
		shape.class |= verb | cutting
		p.follow(&step{Action: Action{Term: shape.shape, Bought: it.packaged}, verb: shape, first: phrase[0], last: shape})
	}
}

// shapesFood finds the "cubes" of "2 cups cubes of bread", which are not what the line counts.
func (p *parser) shapesFood(tokens []*token, i int) bool {
	t := tokens[i]
	// Not so in "1 lb cube steak" and "1 cup halves of pecans".
	return t.shape != "" && !t.is(verb) && t.word != t.shape && t.shape != "halve" && t.shape != "quarter" &&
		p.classOfNoun(p.line.Unit)&measured != 0 && len(p.items) == 0 && i+1 < len(tokens) && tokens[i+1].isWord()
}
