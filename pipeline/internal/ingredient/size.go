package ingredient

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// size returns how much each can or piece holds, if the line says so beyond doubt.
// "2 (14 oz) cans" does; "2 cans beans (800 g)" may give the weight of both.
func (p *parser) size() *graph.Amount {
	if len(p.items) == 0 || p.line.Quantity == nil || p.classOfNoun(p.line.Unit)&(measured|length) != 0 {
		return nil
	}
	tokens := make([]*token, min(len(p.tokens), maxTokens))
	for i := range tokens {
		tokens[i] = &p.tokens[i]
	}
	i := 0
	for i+1 < len(tokens) && (!tokens[i].is(number) || tokens[i].used || !p.measures(tokens[i+1])) {
		i++
	}
	if i+1 >= len(tokens) || slices.ContainsFunc(tokens[:i], func(t *token) bool { return t.is(and|or|preposition) && t.start > p.items[0].last().start }) {
		return nil
	}
	aside := tokens[i:]
	if end := slices.IndexFunc(aside, func(t *token) bool { return strings.ContainsAny(t.word, "(),") || t == p.items[0].name[0] }); end >= 0 {
		aside = aside[:end]
	}
	count := i - 1
	if wordAt(tokens, count) == "(" || wordAt(tokens, count) == "x" || wordAt(tokens, count) == "×" || at(tokens, count, article) && !tokens[count].used {
		count--
	}
	var (
		packaged   = p.classOfNoun(p.line.Unit)&container != 0
		each       = wordAt(tokens, i-1) == "each" || slices.ContainsFunc(aside, func(t *token) bool { return t.word == "each" })
		afterCount = count >= 0 && tokens[count].used && tokens[count].is(number|article)
		// "3 (500 g) apples" may be either, and "2 (1 cup) sticks" is the sum.
		attribute = afterCount && (wordAt(tokens, i-1) != "(" || strings.Contains(p.written(tokens[i], tokens[i+1]), "-") || tokens[i+1].word == "ounce" || tokens[i+1].word == "pound")
		one       = *p.line.Quantity == graph.Range{Min: 1, Max: 1}
		early     = tokens[i].start < p.items[0].name[0].start
		spooned   = tokens[i+1].unit == "cup" || strings.HasSuffix(tokens[i+1].unit, "spoon")
	)
	switch {
	case each:
	case find(aside, total) >= 0, at(tokens, i-1, total), spooned && !one:
		return nil
	case packaged && (afterCount || one || early && p.plural()), attribute:
	default:
		return nil
	}
	size := &graph.Amount{Quantity: tokens[i].value, Unit: tokens[i+1].unit}
	if at(tokens, i+2, number) && at(tokens, i+3, measured) { // "1 lb 4 oz"
		if sum, _, ok := p.sum(*size, tokens[i+2:]); ok {
			return &sum
		}
	}
	return size
}
