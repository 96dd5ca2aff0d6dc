package ingredient

import (
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// readNumber reads a number and its unit, and returns the index after them.
// Only the line's first amount is its quantity: the "14 oz" of "2 14 oz cans" is a note.
func (p *parser) readNumber(it *item, tokens []*token, i int) int {
	t, end := tokens[i], i+1
	if at(tokens, end, measured|length) {
		end++
	}
	it.counted = true
	sizes := at(tokens, i+1, length) && (at(tokens, i+1, size) || at(tokens, end, unit|size|preposition|hedge))
	switch {
	case len(p.items) > 0 || sizes || wordAt(tokens, i+1) == "by":
	case p.line.Quantity == nil:
		value := t.value
		p.line.Quantity, t.used = &value, true
		// Four fifths would be of one tomato, so "4/5 tomatoes" is a range.
		if w := t.word; len(w) == 3 && w[1] == '/' && w[0] > '1' && w[2] == w[0]+1 && end == i+1 && isPlural(wordAt(tokens, end)) && (w != "3/4" || !at(tokens, end, unit)) {
			value = graph.Range{Min: float64(w[0] - '0'), Max: float64(w[2] - '0')}
		}
		if end == i+1 && at(tokens, end, count) && !at(tokens, end+1, number) {
			tokens[end].used = true
		}
		if p.isThousands(tokens[i:]) {
			value.Min, value.Max = 1000*value.Min+tokens[end].value.Min, 1000*value.Max+tokens[end].value.Max
			tokens[end].used, end = true, end+2
		}
		if wordAt(tokens, end) == "a" && at(tokens, end+1, measured) { // "half a cup"
			end += 2
		}
		if end > i+1 {
			p.setUnit(tokens[end-1])
		}
		// A "400 g tin" is one tin.
		if next := end + countOf(tokens[end:], size|hedge); end == i+2 && p.measures(tokens[i+1]) && at(tokens, next, container) && !strings.HasSuffix(tokens[next].word, "s") {
			p.line.Quantity, p.line.Unit, t.used, tokens[i+1].used = nil, "", false, false
		}
	case strings.Contains(t.word, "doz") && i > 0 && tokens[i-1].used:
		p.line.Quantity.Min, p.line.Quantity.Max, t.used = p.line.Quantity.Min*t.value.Min, p.line.Quantity.Max*t.value.Max, true
	}
	return end
}

// isThousands tells "1 500 g flour" from "1 400 g can" and "2 200 g steaks".
func (p *parser) isThousands(tokens []*token) bool {
	if len(tokens) < 4 || len(tokens[0].word) != 1 || !tokens[1].is(number) || len(tokens[1].word) != 3 || tokens[1].value.Min < 100 {
		return false
	}
	spaced := strings.TrimSpace(p.text[tokens[0].end:tokens[1].start]) == "" && tokens[2].start > tokens[1].end && p.text[tokens[1].end] != '-'
	counted := tokens[0].value.Min > 1 && strings.HasSuffix(tokens[len(tokens)-1].word, "s")
	return spaced && p.equivalents[tokens[2].unit].size == 1 && find(tokens[3:], unit) < 0 && !counted
}

func (p *parser) setUnit(t *token) {
	if len(p.items) > 0 || p.line.Unit != "" {
		return
	}
	p.line.Unit, t.used = t.unit, true
	if p.line.Quantity == nil && !strings.HasSuffix(t.word, "s") {
		p.line.Quantity = &graph.Range{Min: 1, Max: 1} // "a pinch of salt"
	}
}

// isUnit tells the "cloves" of "2 cloves garlic" from that of "1 tsp cloves".
func (p *parser) isUnit(it *item, tokens []*token, i int) bool {
	t := tokens[i]
	switch {
	case !t.is(unit):
		return false
	case wordAt(tokens, i+1) == "of":
		return true
	case t.is(weak):
		return i+1 < len(tokens) && p.line.Unit == "" && it.counted && strings.HasSuffix(t.word, "s") == p.plural() &&
			tokens[i+1].isWord() && !p.knowsExactly(t.word+" "+tokens[i+1].word)
	case t.is(measured | container | length):
		return len(t.word) > 1 || it.counted
	}
	return len(it.steps) == 0 || i+1 < len(tokens) && tokens[i+1].isWord()
}

func isPlural(word string) bool {
	return strings.HasSuffix(word, "s") && !strings.HasSuffix(word, "ss") && !strings.HasSuffix(word, "us")
}

func (p *parser) plural() bool { return p.line.Quantity != nil && p.line.Quantity.Max > 1 }

// readLateAmount reads an amount that follows its food: "Flour, 200 g".
func (p *parser) readLateAmount(tokens []*token) bool {
	if p.line.Quantity != nil {
		return false
	}
	i := 0
	for at(tokens, i, hedge|article) {
		i++
	}
	var amount, measure *token
	if at(tokens, i, number) {
		amount, i = tokens[i], i+1
	}
	for at(tokens, i, size|hedge) {
		i++
	}
	if at(tokens, i, unit) && !at(tokens, i, length) && (amount != nil || at(tokens, i, measured)) {
		measure, i = tokens[i], i+1
	}
	if amount == nil && measure == nil || i < len(tokens) && !at(tokens, i, verb|manner|preposition|or|remark|hedge) {
		return false
	}
	p.line.Quantity = &graph.Range{Min: 1, Max: 1}
	if amount != nil {
		*p.line.Quantity, amount.used = amount.value, true
	}
	if measure != nil {
		p.line.Unit, measure.used = measure.unit, true
	}
	p.readTail(tokens[i:])
	return true
}
