package sentence

import (
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

const mostSuggestions = 3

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
	if subject := unaskable(t.folded); subject != "" {
		fault.Message = fmt.Sprintf("a search cannot ask for %s, so leave out %q", subject, t.text)
		return fault
	}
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

// unaskable names what a word is about, if cooks use it but no pattern can say it.
func unaskable(word string) string {
	for subject, words := range unaskableWords {
		if slices.Contains(words, word) {
			return subject
		}
	}
	return ""
}
