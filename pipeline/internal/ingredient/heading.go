package ingredient

import (
	"slices"
	"strings"
)

// readHeading recognises "For the sauce:", "Topping", "FILLING" and "To serve".
func (p *parser) readHeading() bool {
	var words []*token
	for i := range p.tokens {
		if t := &p.tokens[i]; t.word == "(" && len(words) > 0 {
			break
		} else if !t.is(punctuation) {
			words = append(words, t)
		}
	}
	if len(words) == 0 || !p.isHeading(words) {
		return false
	}
	p.line.Heading = true
	p.entitle(words)
	p.line.Optional = slices.ContainsFunc(p.tokens, func(t token) bool { return t.is(optional) })
	return true
}

func (p *parser) isHeading(words []*token) bool {
	text := strings.TrimSpace(p.text)
	first, last := words[0], words[len(words)-1]
	if strings.HasSuffix(strings.TrimRight(text, "*_ "), ":") {
		return !first.is(number) || !at(words, 1, unit)
	}
	if find(words, number) >= 0 || strings.ContainsAny(text, ":,") {
		return false
	}
	decorated := strings.ContainsAny(text[:1], "#=") || strings.ContainsAny(text[:1], "*_-") && text[0] == text[len(text)-1]
	shouted := text == strings.ToUpper(text) && text != strings.ToLower(text) && find(words, measured|remark) < 0
	switch {
	case decorated, first.word == "for" && len(words) > 1, first.word == "to" && len(words) > 1 && len(words) <= 4:
		return true
	case last.is(heading) && (len(words) == 1 || len(words) == 2 && first.is(article) || last.word == "ingredients"):
		return true
	}
	return shouted && len(text) > 4 && !p.knowsFood(text)
}

// entitle sets the title and the purpose from the words of a heading or label.
func (p *parser) entitle(words []*token) {
	p.line.Purpose = purposeIn(slices.DeleteFunc(slices.Clone(words), func(t *token) bool { return t.is(purposeCue) }))
	for len(words) > 1 && (words[0].is(purposeCue|article|optional) || words[0].word == "make" || words[0].word == "ingredients") {
		words = words[1:]
	}
	if n := len(words); n > 1 && words[n-1].word == "ingredients" {
		words = words[:n-1]
	}
	p.line.Title = strings.ToLower(p.written(words[0], words[len(words)-1]))
}

// readLabel reads the "Garnish:" of "Garnish: mint", and returns the rest. It
// returns false for equipment and footnotes, which name no food.
func (p *parser) readLabel() (body []token, ok bool) {
	text := strings.TrimSpace(p.text)
	footnote := text[0] == '*' && !strings.HasPrefix(text, "* ") && !p.tokens[0].is(number) &&
		(len(p.tokens) > 8 || strings.HasSuffix(text, ".") || p.tokens[0].is(remark))
	if footnote {
		return nil, false
	}
	const longest = 6
	colon := slices.IndexFunc(p.tokens[:min(longest, len(p.tokens))], func(t token) bool { return t.word == ":" })
	if colon < 1 {
		return p.tokens, true
	}
	label := make([]*token, colon)
	for i := range label {
		label[i] = &p.tokens[i]
	}
	last := label[colon-1]
	switch {
	case last.is(equipmentLabel | remarkLabel):
		return nil, false
	case find(label, number|punctuation) >= 0:
		return p.tokens, true
	case label[0].word == "for" || last.purpose != "" || last.is(heading) && colon == 1:
		p.entitle(label)
	case !last.is(optional):
		return p.tokens, true
	}
	p.line.Optional = find(label, optional) >= 0
	p.use(label[0], last)
	return p.tokens[colon+1:], true
}
