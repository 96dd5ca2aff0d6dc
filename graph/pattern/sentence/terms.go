package sentence

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

// choice reads terms joined by "or" into a node. A term is the longest known
// phrase that "or", a comma or whatever fits accepts may follow, so that
// "stirred in a bowl" is not taken for "stir in".
func (p *parser) choice(typ graph.ConceptType, fits func() bool) (pattern.Node, bool) {
	node := pattern.Node{Type: typ}
	follows := func() bool { return p.take("or", "nor", ",") || fits() }
	if !p.attempt(func() bool { p.take("either"); return p.term(&node, follows) }) {
		return node, false
	}
	// Commas list alternatives only if an "or" closes the list.
	settled, end := node, p.at
	for {
		closes := p.take("or", ", or", "nor", ", nor")
		if !closes && !p.take(",") || !p.term(&node, follows) {
			break
		}
		if closes {
			settled, end = node, p.at
		}
	}
	p.at = end
	return settled, true
}

// term adds one term to a node.
func (p *parser) term(node *pattern.Node, follows func() bool) bool {
	return p.attempt(func() bool {
		if node.Type != graph.Action {
			p.take(articles...)
		}
		start := p.at
		if p.done() || p.tokens[start].kind == plain {
			return p.plainTerm(node, follows)
		}
		t := p.tokens[start]
		term, known := t.text, true
		if t.kind == quoted {
			term, known = p.words.term(node.Type, t.text)
		}
		if !known {
			return p.expect(termExpectations[node.Type])
		}
		if p.at++; !p.sees(follows) {
			return false
		}
		if t.kind == quoted {
			node.Exactly = withTerm(node.Exactly, term)
		} else {
			node.Is = withTerm(node.Is, p.words.kinds.Term(node.Type, term))
		}
		return true
	})
}

func (p *parser) plainTerm(node *pattern.Node, follows func() bool) bool {
	start, end := p.at, p.at
	for end < min(start+longestTerm, len(p.tokens)) && p.tokens[end].isWord() {
		end++
	}
	for ; end > start; end-- {
		if end == start+1 && isGrammar(p.tokens[start]) {
			break
		}
		// The taxonomy would pass over the article of "toast the rice".
		if isOneOf(p.tokens[end-1], articles) || node.Type == graph.Action && isOneOf(p.tokens[start], articles) {
			continue
		}
		term, known := p.words.plainTerm(node.Type, phrase(p.tokens[start:end]))
		if p.at = end; known && !p.inName[end] && p.sees(follows) {
			node.Is = withTerm(node.Is, term)
			if verb, ok := p.words.alsoFound(term); ok && node.Type == graph.Action {
				node.Is = withTerm(node.Is, verb)
			}
			return true
		}
	}
	p.at = start
	return p.expect(termExpectations[node.Type])
}

func withTerm(terms []string, term string) []string {
	if slices.Contains(terms, term) {
		return terms
	}
	return append(slices.Clip(terms), term)
}

// atBoundary reports whether a term can end here: no other term or article starts.
func (p *parser) atBoundary() bool {
	if p.done() || isGrammar(p.tokens[p.at]) && !isOneOf(p.tokens[p.at], articles, anyFood) {
		return true
	}
	return p.sees(func() bool { return p.limit(&pattern.Node{}) }) || p.expect(connectorExpectation)
}

var connectorExpectation = expectation{`a word such as "then"`, []string{"then", "or", "and"}}
