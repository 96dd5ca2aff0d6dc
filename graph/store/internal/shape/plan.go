package shape

import (
	"maps"
	"slices"

	"github.com/recipeflow/recipeflow/graph/pattern"
)

// Plan is a valid pattern with its nodes numbered, through all its extensions,
// and an order in which to bind them.
type Plan struct {
	Nodes []*pattern.Node
	Top   Scope
}

// Scope is the pattern itself or one of its extensions.
type Scope struct {
	Outer   []Link // links between nodes of the scopes around it
	Steps   []Step
	Without []Scope
}

// Step binds a node, and checks the links that thereby have both ends.
type Step struct {
	Node  int
	Links []Link
	Apart []int // the nodes bound before it whose concepts it cannot bind
}

// Link is a link between numbered nodes.
type Link struct {
	From, To int
	Reach    pattern.Reach // never empty
	*pattern.Link
	labels uint32 // a bit for each label allowed
}

// NewPlan orders each scope's nodes so that links are checked as early as they can be.
func NewPlan(p *pattern.Pattern) *Plan {
	plan := new(Plan)
	plan.Top = plan.scope(p, map[string]int{})
	return plan
}

func (plan *Plan) scope(p *pattern.Pattern, outer map[string]int) Scope {
	numbers, waiting := maps.Clone(outer), []int{}
	for i := range p.Nodes {
		numbers[p.Nodes[i].Name] = len(plan.Nodes)
		waiting = append(waiting, len(plan.Nodes))
		plan.Nodes = append(plan.Nodes, &p.Nodes[i])
	}
	var links []Link
	for i := range p.Links {
		links = append(links, newLink(&p.Links[i], numbers))
	}
	// closedBy returns the links that have the node at one end and a bound one at the other.
	closedBy := func(node int) []Link {
		return slices.DeleteFunc(slices.Clone(links), func(l Link) bool {
			return l.From != node && l.To != node || slices.Contains(waiting, l.From+l.To-node)
		})
	}
	scope := Scope{Outer: slices.DeleteFunc(slices.Clone(links), func(l Link) bool {
		return slices.Contains(waiting, l.From) || slices.Contains(waiting, l.To)
	})}
	for len(waiting) > 0 {
		node := slices.MaxFunc(waiting, func(a, b int) int { return len(closedBy(a)) - len(closedBy(b)) })
		apart := slices.DeleteFunc(slices.Sorted(maps.Values(outer)), func(n int) bool { return !p.Apart(plan.Nodes[node], plan.Nodes[n]) })
		for _, earlier := range scope.Steps {
			apart = append(apart, earlier.Node)
		}
		scope.Steps = append(scope.Steps, Step{Node: node, Links: closedBy(node), Apart: apart})
		waiting = slices.DeleteFunc(waiting, func(n int) bool { return n == node })
	}
	for i := range p.Without {
		scope.Without = append(scope.Without, plan.scope(&p.Without[i], numbers))
	}
	return scope
}

func newLink(l *pattern.Link, numbers map[string]int) Link {
	link := Link{From: numbers[l.From], To: numbers[l.To], Reach: l.Reach, Link: l}
	if link.Reach == "" {
		link.Reach = pattern.Path
	}
	for i, label := range labels {
		if len(l.Labels) == 0 || slices.Contains(l.Labels, label) {
			link.labels |= 1 << i
		}
	}
	return link
}
