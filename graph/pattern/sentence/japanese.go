package sentence

import (
	"context"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

func hasJapanese(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return unicode.In(r, unicode.Hiragana, unicode.Katakana, unicode.Han) })
}

// englishGrammar matches a Latin word beside a space, as in "しめじ fried", or a term in brackets.
var englishGrammar = regexp.MustCompile(`[A-Za-z]{2} | [A-Za-z]{2}|\[`)

func isJapanese(text string) bool { return hasJapanese(text) && !englishGrammar.MatchString(text) }

// readJapanese compiles a search such as 玉ねぎを炒めてから煮る.
func (l Language) readJapanese(ctx context.Context, source []rune) (*pattern.Pattern, explanation, error) {
	p := newPhraser(source, lexicon{kinds: l.taxonomy()})
	phrases, stuck, ok := p.divide()
	if !ok && l.Store != nil {
		if err := p.learn(ctx, l.Store); err != nil {
			return nil, nil, err
		}
		phrases, stuck, ok = p.divide()
	}
	if !ok {
		return nil, func() *Error { return p.unknown(source, stuck) }, nil
	}
	b := builder{source: source, clauses: []clause{{}}}
	if fault := b.build(phrases); fault != nil {
		return nil, because(fault), nil
	}
	s := tree{clauses: b.clauses, absent: b.absent}
	s.name()
	compiled := s.compile()
	for _, never := range b.forbidden {
		one := tree{clauses: []clause{{steps: []step{never}}}}
		one.name()
		compiled.Without = append(compiled.Without, apart(*one.compile()))
	}
	shortenFlames(compiled)
	return compiled, nil, nil
}

// apart renames a pattern's nodes, so that they are not taken for those of the pattern around it.
func apart(p pattern.Pattern) pattern.Pattern {
	const prefix = "any "
	for i := range p.Nodes {
		p.Nodes[i].Name = prefix + p.Nodes[i].Name
	}
	for i, link := range p.Links {
		p.Links[i].From, p.Links[i].To = prefix+link.From, prefix+link.To
	}
	return p
}

// shortenFlames keeps the 弱火 of one action from counting for those after it.
func shortenFlames(p *pattern.Pattern) {
	for i, link := range p.Links {
		if slices.ContainsFunc(p.Nodes, func(n pattern.Node) bool { return n.Name == link.From && n.Type == graph.ToolState }) {
			p.Links[i].Reach = pattern.Next
		}
	}
	for i := range p.Without {
		shortenFlames(&p.Without[i])
	}
}

// endsTerm reports whether a particle or the end of the search comes at a place.
func (p phraser) endsTerm(at int) bool {
	return at == len(p.text) || unicode.IsSpace(p.text[at]) || strings.ContainsRune("」』", p.text[at]) ||
		slices.ContainsFunc([]string{"subject", "using", "absent", "and", "or", "then"}, func(list string) bool { return len(p.ends(list, at)) > 0 })
}

// learn asks the store which runs of characters are terms in it.
func (p *phraser) learn(ctx context.Context, vocabulary Vocabulary) error {
	const mostNames = 1000
	var names []string
	for end := 1; end <= len(p.text) && len(names) < mostNames; end++ {
		for start := max(end-longestJapanese, 0); start < end-1 && p.endsTerm(end); start++ {
			names = append(names, p.words.kinds.Term(graph.Food, string(p.text[start:end])))
		}
	}
	return p.words.learnNames(ctx, vocabulary, names)
}

// unknown points at the word that no phrase reaches past.
func (p phraser) unknown(source []rune, start int) *Error {
	// A short known word may have been read out of the unknown one.
	for start > 0 && sameScript(p.text[start-1], p.text[start]) {
		start--
	}
	end := start + 1
	for end < len(p.text) && (end < start+2 && unicode.Is(unicode.Hiragana, p.text[start]) || !p.endsTerm(end)) {
		end++
	}
	word := string(source[start:end])
	fault := errorAt(source, start, end, "%q is not a known food, action or tool", word)
	if fault.Suggestions = p.words.kinds.Suggest(word, mostSuggestions); len(fault.Suggestions) == 0 {
		fault.Suggestions = japaneseExamples
	}
	return fault
}

func sameScript(a, b rune) bool {
	return unicode.Is(unicode.Han, a) && unicode.Is(unicode.Han, b) || unicode.Is(unicode.Katakana, a) && (unicode.Is(unicode.Katakana, b) || b == 'ー')
}

var japaneseExamples = []string{"切ってから煮る", "玉ねぎを炒める"}
