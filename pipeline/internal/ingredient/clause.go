package ingredient

import (
	"slices"
	"strings"
)

// clause is a stretch between commas or brackets. A bracket inside a clause
// does not end it, but follows it as an aside.
type clause struct {
	tokens []*token
	aside  bool
	opens  bool // it is the first of its bracket
}

func split(tokens []token) []clause {
	var clauses, asides []clause
	var main, inner []*token
	depth, opens := 0, false
	endAside := func() {
		if len(inner) > 0 {
			asides, inner, opens = append(asides, clause{inner, true, opens}), nil, false
		}
	}
	endMain := func() {
		if len(main) > 0 {
			clauses = append(clauses, clause{tokens: main})
		}
		clauses, main, asides = append(clauses, asides...), nil, nil
	}
	for i := range tokens {
		t := &tokens[i]
		separates := t.is(punctuation) && strings.ContainsAny(t.word, ",;:.-–—!=|•")
		switch {
		case t.word == "(" || t.word == "[":
			endAside()
			depth, opens = depth+1, true
		case t.word == ")" || t.word == "]":
			endAside()
			depth = max(0, depth-1)
		case t.is(punctuation) && !separates:
		case depth > 0 && separates:
			endAside()
		case depth > 0:
			inner = append(inner, t)
		case separates:
			endMain()
		default:
			main = append(main, t)
		}
	}
	endAside()
	endMain()
	return clauses
}

func (p *parser) readClauses(clauses []clause) {
	remarking := false
	for _, c := range clauses {
		if c.opens {
			remarking = false
		}
		p.readCues(c.tokens)
		switch {
		case c.aside && !remarking:
			p.readAside(c.tokens)
			remarking = find(c.tokens, remark) >= 0 && find(c.tokens, example) < 0
		case c.aside:
		case len(p.items) == 0:
			p.readFoods(c.tokens)
		default:
			p.readLater(c.tokens)
		}
		p.listing = p.listing || !c.aside && len(p.items) > 0 && find(c.tokens, example) >= 0
	}
	// "2 pounds (large shrimp)"
	for _, c := range clauses {
		if len(p.items) == 0 && p.line.Quantity != nil && c.aside && (p.pending == nil || p.pending.lastUnit == nil || p.pending.lastUnit.is(measured|container)) && p.isKnownFood(c.tokens) {
			p.readFoods(c.tokens)
		}
	}
	// In "3 cloves" the unit was the food.
	if it := p.pending; len(p.items) == 0 && it != nil && len(it.name) == 0 && it.lastUnit != nil && !it.lastUnit.is(measured|length|container) {
		it.name = []*token{it.lastUnit}
		if p.line.Unit == it.lastUnit.unit {
			p.line.Unit = ""
		}
	}
	if it := p.pending; len(p.items) == 0 && it != nil && len(it.name) > 0 {
		p.add(it)
	}
}

// readLater reads a clause that follows the first food.
func (p *parser) readLater(tokens []*token) {
	switch {
	case p.readLateAmount(tokens):
	case shapeEnd(tokens) > 0:
		p.readTail(tokens)
	case !p.listing && p.namesFood(tokens):
		p.readFoods(tokens)
	default:
		p.readTail(p.readExamples(tokens))
	}
}

func (p *parser) readAside(tokens []*token) {
	switch {
	case len(p.items) == 0:
	case p.readLateAmount(tokens):
	case tokens[0].start < p.items[len(p.items)-1].last().end: // "lemon (or lime) juice"
		if leadsToVerb(tokens, 0) && !tokens[0].is(or) {
			p.readTail(tokens)
		}
	case tokens[0].is(and|or) && p.namesFood(tokens):
		p.readFoods(tokens)
	case tokens[0].is(freshly) && (len(tokens) == 1 || tokens[1].is(remark)): // "ground pepper (freshly)"
		for _, s := range p.items[0].steps {
			s.Bought = s.Bought && !s.verb.is(cutting)
		}
	case leadsToVerb(tokens, 0) || shapeEnd(tokens) > 0 || !tokens[0].is(number|hedge|preposition|or) || tokens[0].is(example):
		p.readTail(p.readExamples(tokens))
	}
}

// readCues notes what may stand anywhere: "divided", "optional", "for frying".
func (p *parser) readCues(tokens []*token) {
	for i, t := range tokens {
		switch {
		case t.is(divided):
			p.line.Divided = true
		case t.is(optional) && !qualifiesAction(tokens, i) && (!strings.HasPrefix(t.word, "if ") || i+1 == len(tokens)):
			p.line.Optional, t.used = true, true
		case t.is(purposeCue) && p.line.Purpose == "":
			p.line.Purpose = purposeIn(tokens[i+1:])
			// "Plus more for dusting" is a second use.
			p.line.Divided = p.line.Divided || p.line.Purpose != "" && slices.ContainsFunc(tokens[:i], func(t *token) bool {
				return t.is(and) && t.is(hedge) || len(p.items) > 0 && (t.word == "more" || t.word == "extra")
			})
		}
	}
}

// qualifiesAction tells "peeled if desired" from "chopped (optional)".
func qualifiesAction(tokens []*token, i int) bool {
	if tokens[i].is(condition) {
		return i+1 < len(tokens) && tokens[i+1].is(verb)
	}
	return strings.HasPrefix(tokens[i].word, "if ") && i > 0 && tokens[i-1].is(verb)
}

func purposeIn(tokens []*token) string {
	const reach = 3 // "for the baking dish"
	for _, t := range tokens[:min(reach, len(tokens))] {
		if t.is(number | preposition) {
			break
		}
		if t.purpose != "" {
			return t.purpose
		}
	}
	return ""
}

func find(tokens []*token, c class) int {
	for i, t := range tokens {
		if t.is(c) {
			return i
		}
	}
	return -1
}

// countOf returns how many of the first tokens are of the classes.
func countOf(tokens []*token, c class) (n int) {
	for at(tokens, n, c) {
		n++
	}
	return n
}

// at reports whether there is a token at an index, and of one of the classes.
func at(tokens []*token, i int, c class) bool { return 0 <= i && i < len(tokens) && tokens[i].is(c) }

func wordAt(tokens []*token, i int) string {
	if i < 0 || i >= len(tokens) {
		return ""
	}
	return tokens[i].word
}
