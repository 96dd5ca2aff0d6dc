package sentence

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

// The "where" form spells out any pattern, its terms taken as they are:
//
//	where n1 is entering food [garlic], without (n2 is action [heat], n1 -> n2)

const anyType = "concept"

var reachWords = map[pattern.Reach]string{pattern.Next: "directly", pattern.Arc: "by one arc"}

func (s speaker) where(p *pattern.Pattern) string {
	return "where " + statements(numbered(p, map[string]string{}))
}

func statements(p *pattern.Pattern) string {
	var parts []string
	for _, node := range p.Nodes {
		parts = append(parts, nodeStatement(node))
	}
	for _, link := range p.Links {
		words := []string{link.From, arrow, link.To}
		if reach := reachWords[link.Reach]; reach != "" {
			words = append(words, reach)
		}
		for i, label := range link.Labels {
			words = append(words, leadOrAlternative(i, "along"), string(label))
		}
		parts = append(parts, strings.Join(words, " "))
	}
	for i := range p.Without {
		parts = append(parts, "without ("+statements(&p.Without[i])+")")
	}
	return strings.Join(parts, ", ")
}

func leadOrAlternative(index int, lead string) string {
	if index == 0 {
		return lead
	}
	return "or"
}

func nodeStatement(node pattern.Node) string {
	words := []string{node.Name, "is"}
	if node.Entry {
		words = append(words, "entering")
	}
	words = append(words, typeWord(node.Type))
	var terms []string
	for _, term := range node.Is {
		terms = append(terms, enclose('[', term, ']'))
	}
	for _, term := range node.Exactly {
		terms = append(terms, enclose('"', term, '"'))
	}
	if len(terms) > 0 {
		words = append(words, strings.Join(terms, " or "))
	}
	return strings.Join(append(words, limits(node)...), " ")
}

func typeWord(typ graph.ConceptType) string {
	if typ == "" {
		return anyType
	}
	return strings.ToLower(string(typ))
}

func (p *parser) statements() (pattern.Pattern, bool) {
	var pat pattern.Pattern
	for more := true; more; more = p.take(",") {
		if p.take("without (") {
			extension, ok := p.statements()
			if !ok || !p.take(")") {
				return pat, ok && p.expect(expectation{"a closing bracket", []string{")"}})
			}
			pat.Without = append(pat.Without, extension)
			continue
		}
		name, ok := p.nodeName()
		switch {
		case ok && p.take("is"):
			ok = p.nodeStatement(&pat, name)
		case ok && p.take(arrow):
			ok = p.linkStatement(&pat, name)
		case ok:
			ok = p.expect(expectation{`"is" or an arrow`, []string{"is", arrow}})
		}
		if !ok {
			return pat, false
		}
	}
	return pat, true
}

func (p *parser) nodeName() (string, bool) {
	if p.done() || !p.tokens[p.at].isWord() {
		return "", p.expect(expectation{"a node's name", []string{"n1"}})
	}
	p.at++
	return p.tokens[p.at-1].text, true
}

// oneOf consumes the next word if it spells one of the values.
func oneOf[T any](p *parser, values []T, spell func(T) string) (value T, ok bool) {
	at := slices.IndexFunc(values, func(v T) bool { return !p.done() && strings.EqualFold(p.tokens[p.at].text, spell(v)) })
	if at < 0 {
		return value, false
	}
	p.at++
	return values[at], true
}

func (p *parser) nodeStatement(pat *pattern.Pattern, name string) (ok bool) {
	node := pattern.Node{Name: name, Entry: p.take("entering")}
	if node.Type, ok = oneOf(p, append(graph.ConceptTypes(), ""), typeWord); !ok {
		return p.expect(expectation{"a concept type", []string{"food", "action", anyType}})
	}
	for more := true; more && !p.done() && p.tokens[p.at].kind != plain; more = p.take("or") {
		if t := p.tokens[p.at]; t.kind == quoted {
			node.Exactly = append(node.Exactly, t.text)
		} else {
			node.Is = append(node.Is, t.text)
		}
		p.at++
	}
	for p.limit(&node) {
		continue
	}
	pat.Nodes = append(pat.Nodes, node)
	return true
}

func (p *parser) linkStatement(pat *pattern.Pattern, from string) (ok bool) {
	link := pattern.Link{From: from, Reach: pattern.Path}
	if link.To, ok = p.nodeName(); !ok {
		return false
	}
	for _, reach := range []pattern.Reach{pattern.Next, pattern.Arc} {
		if p.take(reachWords[reach]) {
			link.Reach = reach
		}
	}
	for p.take(leadOrAlternative(len(link.Labels), "along")) {
		label, ok := oneOf(p, graph.ArcLabels(), func(l graph.ArcLabel) string { return string(l) })
		if !ok {
			return p.expect(expectation{"an arc label", []string{string(graph.Target)}})
		}
		link.Labels = append(link.Labels, label)
	}
	pat.Links = append(pat.Links, link)
	return true
}
