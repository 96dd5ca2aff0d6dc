package sentence

import (
	"strconv"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/measure"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

// ovenSlack lets "at 350 F" find 175 C and 180 C, which cooks treat as the same.
const ovenSlack = 5

type comparison int

const (
	within comparison = iota
	atLeast
	above
	atMost
	below
)

var comparisonsBefore = []struct {
	comparison
	phrases []string
}{
	{atLeast, []string{"at least", "at or above", "no less than", ">="}},
	{above, []string{"above", "over", "more than", "longer than", "hotter than", "higher than", ">"}},
	{atMost, []string{"at most", "at or below", "up to", "no more than", "no longer than", "<="}},
	{below, []string{"below", "under", "less than", "shorter than", "cooler than", "lower than", "<"}},
}

var amountExpectation = expectation{"a time or a temperature with its unit", []string{"10 minutes", "180 C"}}

// limit reads a bound on an action's time or heat: "for at least 2 hours", "above 220 C".
func (p *parser) limit(node *pattern.Node) bool {
	return p.attempt(func() bool {
		start := p.at
		if !p.sees(func() bool { return p.take("at least", "at most", "at or") }) {
			p.take("for", "at", "in", "to")
		}
		how := within
		for _, c := range comparisonsBefore {
			if how == within && p.take(c.phrases...) {
				how = c.comparison
			}
		}
		read := p.amount
		if p.take("between") {
			read = p.interval
		}
		introduced := p.at > start
		amount, isHeat, ok := read()
		if !ok {
			return introduced && p.expect(amountExpectation)
		}
		switch {
		case how != within:
		case p.take("or more", "or longer", "or hotter", "or higher"):
			how = atLeast
		case p.take("or less", "or lower"):
			how = atMost
		case isHeat && amount.Min == amount.Max:
			amount = graph.Range{Min: amount.Min - ovenSlack, Max: amount.Max + ovenSlack}
		}
		if isHeat {
			node.Celsius = narrowed(node.Celsius, how, amount)
		} else {
			node.Seconds = narrowed(node.Seconds, how, amount)
		}
		return true
	})
}

func narrowed(old *pattern.Bounds, how comparison, amount graph.Range) *pattern.Bounds {
	var bounds pattern.Bounds
	if old != nil {
		bounds = *old
	}
	switch how {
	case within:
		bounds.AtLeast, bounds.AtMost = &amount.Min, &amount.Max
	case atLeast:
		bounds.AtLeast = &amount.Min
	case above:
		bounds.Above = &amount.Min
	case atMost:
		bounds.AtMost = &amount.Max
	case below:
		bounds.Below = &amount.Max
	}
	return &bounds
}

// interval reads what follows "between": "150 and 180 C", "30 minutes and 1 hour".
func (p *parser) interval() (amount graph.Range, isHeat, ok bool) {
	start := p.at
	if amount, isHeat, ok = p.amount(); ok {
		p.attempt(func() bool {
			if !p.take("and") {
				return false
			}
			upper, upperIsHeat, found := p.amount()
			if found = found && upperIsHeat == isHeat && upper.Max >= amount.Min; found {
				amount.Max = upper.Max
			}
			return found
		})
		return amount, isHeat, true
	}
	if p.done() || !p.tokens[start].isNumber() {
		return amount, false, false
	}
	if p.at++; p.take("and") {
		upper := p.at
		if _, isHeat, ok = p.amount(); ok && isHeat {
			amount, ok = measure.Temperature(p.tokens[start].text + " to " + phrase(p.tokens[upper:p.at]))
		} else if ok {
			amount, ok = measure.Duration(p.tokens[start].text + " to " + phrase(p.tokens[upper:p.at]))
		}
	}
	if !ok {
		p.at = start
	}
	return amount, isHeat, ok
}

// amount reads a time in seconds or a temperature in degrees Celsius.
func (p *parser) amount() (amount graph.Range, isHeat, ok bool) {
	if p.done() || p.tokens[p.at].kind != plain {
		return amount, false, false
	}
	// The stored units are read to the last digit, so that any bound can be said.
	if value, err := strconv.ParseFloat(p.tokens[p.at].text, 64); err == nil && p.at+1 < len(p.tokens) {
		unit := p.tokens[p.at+1].folded
		alone := p.at+2 == len(p.tokens) || isGrammar(p.tokens[p.at+2]) && p.tokens[p.at+2].folded != "and"
		if unit == "c" || unit == "seconds" {
			if _, _, spans := p.measured(); alone || spans <= 2 {
				p.at += 2
				return graph.Range{Min: value, Max: value}, unit == "c", true
			}
		}
	}
	amount, isHeat, spans := p.measured()
	p.at += spans
	return amount, isHeat, spans > 0
}

// measured returns the time or temperature that starts at the next token, and how many tokens it spans.
func (p *parser) measured() (amount graph.Range, isHeat bool, spans int) {
	start := p.tokens[p.at].start
	rest := string(p.source[start:])
	for kind, found := range [][]measure.Found{measure.Durations(rest), measure.Temperatures(rest)} {
		if len(found) == 0 || found[0].Start > 0 {
			continue
		}
		for n, t := range p.tokens[p.at:] {
			if t.end == start+found[0].End {
				return found[0].Range, kind == 1, n + 1
			}
		}
	}
	return amount, false, 0
}
