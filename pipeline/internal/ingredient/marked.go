package ingredient

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph/kinds"
)

// ParseMarked reads a line whose source marks the food's name, from one code
// point to another. The name is taken as given, and what stands before it as its amount.
func ParseMarked(text string, start, end int, taxonomy *kinds.Taxonomy) Line {
	runes, words := []rune(text), loadLexicon()
	before, given := string(runes[:start]), string(runes[start:end])
	p := parser{lexicon: words, taxonomy: taxonomy, text: text, tokens: words.tokenize(before), marked: true}
	p.line.Text = text
	p.readGivenAmount()
	food, after := len(p.tokens), len(before)+len(given)
	p.tokens = append(p.tokens, token{entry: entry{class: name}, word: foldCase(given), start: len(before), end: after})
	for _, t := range words.tokenize(text[after:]) {
		t.start, t.end = t.start+after, t.end+after
		p.tokens = append(p.tokens, t)
	}
	quantity, unit := p.line.Quantity, p.line.Unit
	p.read(p.tokens[food:])
	if before != "" {
		p.line.Quantity, p.line.Unit = quantity, unit
	}
	p.finish()
	// "Chopped onions" are chopped all the same.
	if alone := Parse(given, taxonomy); len(alone.Foods) == 1 {
		actions := alone.Foods[0].Actions
		for i := range actions {
			actions[i].Start, actions[i].End = actions[i].Start+start, actions[i].End+start
		}
		p.line.Foods[0].Actions = slices.Concat(actions, p.line.Foods[0].Actions)
		p.line.Preparation = slices.Concat(alone.Preparation, p.line.Preparation)
	}
	return p.line
}

// readGivenAmount reads tokens that are all an amount. A unit that no list has is kept as written.
func (p *parser) readGivenAmount() {
	rest := p.tokens
	if len(rest) > 0 && rest[0].is(number) {
		p.line.Quantity, rest[0].used = &rest[0].value, true
		rest = rest[1:]
	}
	switch last := len(rest) - 1; {
	case last < 0:
	case rest[last].is(unit):
		p.setUnit(&rest[last])
	case p.line.Quantity != nil && !slices.ContainsFunc(rest, func(t token) bool { return t.class != 0 }):
		p.line.Unit = strings.ToLower(p.written(&rest[0], &rest[last]))
		p.use(&rest[0], &rest[last])
	}
}
