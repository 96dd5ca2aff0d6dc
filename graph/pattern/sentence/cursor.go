package sentence

import (
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

const mostSuggestions = 3

// parser reads tokens from left to right. A method that reports false leaves
// the position where it was.
type parser struct {
	source []rune
	tokens []token
	at     int
	words  lexicon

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

func parse(source []rune, tokens []token, words lexicon) (*pattern.Pattern, *Error) {
	for len(tokens) > 0 && isOneOf(tokens[len(tokens)-1], endMarks) {
		tokens = tokens[:len(tokens)-1]
	}
	p := &parser{source: source, tokens: tokens, words: words}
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
	return nil, p.fault()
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

func (p *parser) fault() *Error {
	var whats, examples []string
	for _, e := range p.wanted {
		whats, examples = append(whats, e.what), append(examples, e.examples...)
	}
	wanted := strings.Join(whats, " or ")
	if p.stuckAt == len(p.tokens) {
		fault := errorAt(p.source, len(p.source), len(p.source), "the search ends where %s should follow", wanted)
		fault.Suggestions = examples
		return fault
	}
	t := p.tokens[p.stuckAt]
	fault := errorAt(p.source, t.start, t.end, "expected %s, not %q", wanted, t.text)
	if !p.knows(t) {
		fault.Message = fmt.Sprintf("%q is not a known food, action or tool", t.text)
		fault.Suggestions = append(nearKeywords(t.folded), p.words.kinds.Suggest(t.text, mostSuggestions)...)
	}
	if len(fault.Suggestions) == 0 {
		fault.Suggestions = examples
	}
	return fault
}

func (p *parser) knows(t token) bool {
	return isGrammar(t) || t.kind == bracketed || t.isNumber() || slices.ContainsFunc(classified, func(typ graph.ConceptType) bool {
		_, known := p.words.term(typ, t.text)
		return known
	})
}

// nearKeywords returns the longer words of the grammar that are one slip of the hand from word.
func nearKeywords(word string) []string {
	var near []string
	for _, keyword := range []string{"things", "then", "before", "after", "never", "directly", "separately", "without", "above", "below", "under"} {
		if oneSlipApart([]rune(word), []rune(keyword)) {
			near = append(near, keyword)
		}
	}
	return near
}

func oneSlipApart(a, b []rune) bool {
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	swapped := len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
	return swapped || len(a) <= 1 && len(b) <= 1
}
