package ingredient

import (
	"math"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// measures reports whether a token is a unit of weight or volume.
func (p *parser) measures(t *token) bool { return p.equivalents[t.unit].size > 0 }

// addUp makes one quantity of "1 cup plus 2 tbsp", "1 cup less 1 tbsp" and "1 lb 4 oz".
func (p *parser) addUp(clauses []clause) {
	var tokens []*token
	for _, c := range clauses {
		if !c.aside {
			tokens = append(tokens, c.tokens...)
		}
	}
	next := slices.IndexFunc(tokens, func(t *token) bool { return t.used && t.unit == p.line.Unit }) + 1
	if next == 0 || p.line.Quantity == nil {
		return
	}
	if p.readUpperEnd(tokens[next-1:]) {
		return
	}
	// "A cup and a half"
	if wordAt(tokens, next) == "and" && strings.HasPrefix(wordAt(tokens, next+1), "a ") && at(tokens, next+1, number) && tokens[next+1].value.Max < 1 && !at(tokens, next+2, unit) {
		p.line.Quantity.Min, p.line.Quantity.Max = p.line.Quantity.Min+tokens[next+1].value.Min, p.line.Quantity.Max+tokens[next+1].value.Max
		p.use(tokens[next], tokens[next+1])
		return
	}
	for n := p.addPart(tokens[next:]); n > 0; n = p.addPart(tokens[next:]) {
		next += n
	}
	// "1 cup flour, plus 2 tablespoons"
	if last := len(tokens) - 3; last > next && len(p.items) == 1 && tokens[last-1] == p.items[0].last() && tokens[last].is(and|minus) {
		p.addPart(tokens[last:])
	}
}

// readUpperEnd reads on from the first unit of "1 cup to 2 cups" and "750 g - 1 kg".
func (p *parser) readUpperEnd(tokens []*token) bool {
	i := 1
	if wordAt(tokens, i) == "to" {
		i++
	}
	if !at(tokens, i, number) || !at(tokens, i+1, unit) || i == 1 && !strings.ContainsAny(p.text[tokens[0].end:tokens[i].start], "-–—") {
		return false
	}
	high := tokens[i].value.Max
	if other := tokens[i+1].unit; other != p.line.Unit {
		// "1 cup - 250 ml" says one amount twice.
		ratio := p.equivalents[other].size / p.equivalents[p.line.Unit].size
		if p.equivalents[other].base != p.equivalents[p.line.Unit].base || !isWhole(ratio) {
			return false
		}
		high *= math.Round(ratio)
	}
	if high <= p.line.Quantity.Max {
		return false
	}
	p.line.Quantity.Max = high
	p.use(tokens[0], tokens[i+1])
	return true
}

// addPart adds the amount that opens the tokens to the line's, and returns how many tokens it took.
func (p *parser) addPart(tokens []*token) int {
	sum, length, ok := p.sum(graph.Amount{Quantity: *p.line.Quantity, Unit: p.line.Unit}, tokens)
	if !ok || at(tokens, length, container) {
		return 0
	}
	p.line.Quantity, p.line.Unit = &sum.Quantity, sum.Unit
	p.use(tokens[0], tokens[length-1])
	return length
}

// sum adds the amount that opens the tokens to another, in the larger of their units.
func (p *parser) sum(first graph.Amount, tokens []*token) (sum graph.Amount, length int, ok bool) {
	i := min(countOf(tokens, and|minus), 1)
	if !at(tokens, i, number) || !at(tokens, i+1, measured) {
		return sum, 0, false
	}
	part, own, other := tokens[i].value, p.equivalents[first.Unit], p.equivalents[tokens[i+1].unit]
	if own.base == "" || own.base != other.base {
		return sum, 0, false
	}
	// With no word between them, the second may say the first again: "1 cup 8 fl oz", "1 oz 28 g".
	if perUnit := own.size / other.size; i == 0 && (!isWhole(first.Quantity.Min) || !isWhole(perUnit) || part.Max >= math.Round(perUnit)) {
		return sum, 0, false
	}
	if tokens[0].is(minus) {
		part = graph.Range{Min: -part.Max, Max: -part.Min}
	}
	if sum.Unit = first.Unit; other.size > own.size {
		sum.Unit = tokens[i+1].unit
	}
	add := func(a, b float64) float64 {
		return math.Round((a*own.size+b*other.size)/max(own.size, other.size)*1e9) / 1e9
	}
	sum.Quantity = graph.Range{Min: add(first.Quantity.Min, part.Min), Max: add(first.Quantity.Max, part.Max)}
	return sum, i + 2, sum.Quantity.Min > 0
}

func isWhole(n float64) bool { return n >= 1 && math.Abs(n-math.Round(n)) < 1e-6 }
