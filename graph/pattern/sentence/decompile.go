package sentence

import (
	"encoding/json"
	"slices"
	"strconv"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

// decompile guesses the sentence behind a pattern. Only compiling the guess tells whether it is right.
func decompile(p *pattern.Pattern) *tree {
	s := &tree{}
	for i, node := range p.Nodes {
		switch {
		case node.Type == graph.Action && !slices.ContainsFunc(sources(p, node.Name), isAction):
			s.clauses = append(s.clauses, chainFrom(p, i))
		case (node.Type == graph.Food || node.Type == graph.Tool) && !slices.ContainsFunc(p.Links, func(l pattern.Link) bool { return l.From == node.Name }):
			s.clauses = append(s.clauses, clause{foods: []pattern.Node{node}, never: forbidden(p, node.Name)})
		}
	}
	for _, extension := range p.Without {
		switch {
		case len(extension.Links) == 0:
			s.absent = append(s.absent, extension.Nodes[0])
		case len(extension.Nodes) == 0 && s.clauseEnding(extension.Links[0].From) >= 0:
			if later := max(s.clauseEnding(extension.Links[0].From), s.clauseEnding(extension.Links[0].To)); later > 0 {
				s.clauses[later].separately = true
			}
		}
	}
	return s
}

func (s *tree) clauseEnding(name string) int {
	return slices.IndexFunc(s.clauses, func(c clause) bool {
		return len(c.steps) > 0 && c.steps[len(c.steps)-1].node.Name == name
	})
}

// chainFrom follows the actions from the node at an index. Foods listed before it are its subject.
func chainFrom(p *pattern.Pattern, first int) clause {
	var c clause
	for at := first; at >= 0 && len(c.steps) < len(p.Nodes); {
		s := step{node: p.Nodes[at], neverNext: forbidden(p, p.Nodes[at].Name)}
		next := -1
		for _, link := range p.Links {
			from, to := nodeIndex(p, link.From), nodeIndex(p, link.To)
			switch {
			case from == at:
				next = to
			case to != at:
			case isAction(p.Nodes[from]):
				s.direct = link.Reach == pattern.Next
			case at == first && from < first && p.Nodes[from].Type == graph.Food:
				c.foods, c.never = append(c.foods, p.Nodes[from]), forbidden(p, link.From)
				s.direct = link.Reach == pattern.Next
			case p.Nodes[from].Entry:
				s.joining = append(s.joining, p.Nodes[from])
			default:
				s.using = append(s.using, p.Nodes[from])
			}
		}
		c.steps, at = append(c.steps, s), next
	}
	return c
}

func forbidden(p *pattern.Pattern, source string) []step {
	var steps []step
	for _, extension := range p.Without {
		if len(extension.Nodes) > 0 && len(extension.Links) > 0 && extension.Links[0].From == source {
			steps = append(steps, step{node: extension.Nodes[0], using: extension.Nodes[1:]})
		}
	}
	return steps
}

func isAction(node pattern.Node) bool { return node.Type == graph.Action }

func nodeIndex(p *pattern.Pattern, name string) int {
	return slices.IndexFunc(p.Nodes, func(n pattern.Node) bool { return n.Name == name })
}

func sources(p *pattern.Pattern, name string) []pattern.Node {
	var nodes []pattern.Node
	for _, link := range p.Links {
		if link.To == name {
			nodes = append(nodes, p.Nodes[nodeIndex(p, link.From)])
		}
	}
	return nodes
}

// samePattern reports whether two patterns differ only in the order of their parts.
func samePattern(a, b *pattern.Pattern) bool { return canonical(a) == canonical(b) }

// sameSearch reports whether two patterns differ only in their nodes' names.
func sameSearch(a, b *pattern.Pattern) bool {
	return samePattern(numbered(a, map[string]string{}), numbered(b, map[string]string{}))
}

func canonical(p *pattern.Pattern) string {
	var parts []string
	add := func(part any) {
		text, _ := json.Marshal(part) // a valid pattern holds nothing that JSON refuses
		parts = append(parts, string(text))
	}
	for _, node := range p.Nodes {
		add(node)
	}
	for _, link := range p.Links {
		if link.Reach == pattern.Path {
			link.Reach = ""
		}
		add(link)
	}
	for i := range p.Without {
		parts = append(parts, canonical(&p.Without[i]))
	}
	slices.Sort(parts)
	text, _ := json.Marshal(parts)
	return string(text)
}

// numbered returns a copy whose nodes are named n1, n2 and so on, after those of the outer patterns.
func numbered(p *pattern.Pattern, outer map[string]string) *pattern.Pattern {
	out := &pattern.Pattern{Nodes: slices.Clone(p.Nodes), Links: slices.Clone(p.Links)}
	for i, node := range p.Nodes {
		outer[node.Name] = "n" + strconv.Itoa(len(outer)+1)
		out.Nodes[i].Name = outer[node.Name]
	}
	for i, link := range p.Links {
		out.Links[i].From, out.Links[i].To = outer[link.From], outer[link.To]
	}
	for i := range p.Without {
		out.Without = append(out.Without, *numbered(&p.Without[i], outer))
	}
	for _, node := range p.Nodes {
		delete(outer, node.Name)
	}
	return out
}
