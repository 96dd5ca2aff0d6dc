package sentence

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

// parser reads tokens from left to right. A method that reports false leaves
// the position where it was.
type parser struct {
	source []rune
	tokens []token
	at     int
	words  lexicon
	inName []bool // by position; no term ends there

	// The furthest token at which a reading failed, and what was wanted there.
	stuckAt int
	wanted  []expectation
}

type expectation struct {
	what     string
	examples []string
}

var termExpectations = map[graph.ConceptType]expectation{
	graph.Action: {"an action", []string{"cut", "fried", "simmered"}},
	graph.Food:   {"a food", []string{"onions", "things"}},
	graph.Tool:   {"a tool", []string{"a skillet"}},
}

func parse(source []rune, tokens []token, words lexicon) (*pattern.Pattern, explanation) {
	for len(tokens) > 0 && isOneOf(tokens[len(tokens)-1], endMarks) {
		tokens = tokens[:len(tokens)-1]
	}
	p := &parser{source: source, tokens: tokens, words: words, inName: words.nameInsides(tokens)}
	if p.take("where") {
		if pat, ok := p.statements(); ok && p.expectEnd(expectation{"a comma", []string{","}}) {
			return &pat, nil
		}
		p.at = 0
	}
	if s, ok := p.sentence(); ok {
		s.name()
		return s.compile(), nil
	}
	return nil, p.fault
}

func (p *parser) done() bool { return p.at == len(p.tokens) }

// take consumes the first of the phrases that comes next.
func (p *parser) take(phrases ...string) bool {
	for _, text := range phrases {
		at, matches := p.at, true
		for word := range strings.SplitSeq(text, " ") {
			matches = matches && at < len(p.tokens) && p.tokens[at].folded == word
			at++
		}
		if matches {
			p.at = at
			return true
		}
	}
	return false
}

func (p *parser) skip(phrases ...string) {
	for p.take(phrases...) {
		continue
	}
}

// attempt runs a reading, and steps back if it fails.
func (p *parser) attempt(read func() bool) bool {
	start := p.at
	ok := read()
	if !ok {
		p.at = start
	}
	return ok
}

// sees reports whether a reading would succeed here.
func (p *parser) sees(read func() bool) bool {
	defer func(start int) { p.at = start }(p.at)
	return read()
}

// expect notes what should have come next, for the error message. It is always false.
func (p *parser) expect(e expectation) bool {
	if p.at > p.stuckAt {
		p.stuckAt, p.wanted = p.at, nil
	}
	if p.at == p.stuckAt && !slices.ContainsFunc(p.wanted, func(w expectation) bool { return w.what == e.what }) {
		p.wanted = append(p.wanted, e)
	}
	return false
}

func (p *parser) expectEnd(otherwise expectation) bool { return p.done() || p.expect(otherwise) }
