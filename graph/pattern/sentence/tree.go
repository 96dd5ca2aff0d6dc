package sentence

import (
	"slices"
	"strconv"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

// tree is a sentence as it was understood.
type tree struct {
	clauses []clause
	absent  []pattern.Node // "without eggs"
}

type clause struct {
	separately bool           // from every clause before it
	foods      []pattern.Node // none for "things"
	steps      []step         // in the order of the flow
	never      []step         // what the foods never undergo, from where they enter
}

type step struct {
	node      pattern.Node
	direct    bool           // no action lies between it and what comes before
	using     []pattern.Node // tools and further foods
	joining   []pattern.Node // foods that it takes and the step before it did not
	neverNext []step         // what never follows it
}

// name gives each node a name of its own: its first term, numbered if that is taken.
func (s *tree) name() {
	taken := map[string]bool{}
	name := func(node *pattern.Node) {
		base := append(slices.Concat(node.Is, node.Exactly), "thing")[0]
		node.Name = base
		for n := 2; taken[node.Name] || node.Name == ""; n++ {
			node.Name = base + " " + strconv.Itoa(n)
		}
		taken[node.Name] = true
	}
	nameAll := func(nodes []pattern.Node) {
		for i := range nodes {
			name(&nodes[i])
		}
	}
	var nameSteps func([]step)
	nameSteps = func(steps []step) {
		for i := range steps {
			name(&steps[i].node)
			nameAll(steps[i].using)
			nameAll(steps[i].joining)
			nameSteps(steps[i].neverNext)
		}
	}
	for i := range s.clauses {
		c := &s.clauses[i]
		if len(c.foods) == 0 && (len(c.steps) == 0 || len(c.never) > 0) {
			c.foods = []pattern.Node{{Type: graph.Food}}
		}
		nameAll(c.foods)
		nameSteps(c.steps)
		nameSteps(c.never)
	}
	nameAll(s.absent)
}

func (s *tree) compile() *pattern.Pattern {
	p := &pattern.Pattern{}
	var ends []string
	for _, c := range s.clauses {
		c.compile(p)
		if len(c.steps) == 0 {
			continue
		}
		end := c.steps[len(c.steps)-1].node.Name
		for _, other := range ends {
			if c.separately {
				p.Without = append(p.Without,
					pattern.Pattern{Links: []pattern.Link{{From: other, To: end, Reach: pattern.Path}}},
					pattern.Pattern{Links: []pattern.Link{{From: end, To: other, Reach: pattern.Path}}})
			}
		}
		ends = append(ends, end)
	}
	for _, node := range s.absent {
		p.Without = append(p.Without, pattern.Pattern{Nodes: []pattern.Node{node}})
	}
	return p
}

// forbidImplied makes "without an oven" leave out baking too, as many a recipe
// bakes without naming the oven, and "without garlic" leave out garlic powder.
func forbidImplied(p *pattern.Pattern) *pattern.Pattern {
	absent := map[graph.ConceptType][]string{}
	for _, extension := range p.Without {
		if len(extension.Nodes) != 1 || len(extension.Links)+len(extension.Without) > 0 {
			continue
		}
		if node := extension.Nodes[0]; node.Seconds == nil && node.Celsius == nil {
			absent[node.Type] = append(absent[node.Type], node.Is...)
		}
	}
	imply := func(name, list string, from, to graph.ConceptType) {
		var implied []string
		for _, term := range absent[from] {
			for _, other := range wordlist.Get(list + term) {
				if !slices.Contains(absent[to], other) {
					implied = withTerm(implied, other)
				}
			}
		}
		for nodeIndex(p, name) >= 0 {
			name += "'"
		}
		if len(implied) > 0 {
			p.Without = append(p.Without, pattern.Pattern{Nodes: []pattern.Node{{Name: name, Type: to, Is: implied}}})
		}
	}
	imply("its use", "needs ", graph.Tool, graph.Action)
	imply("its form", "forms of ", graph.Food, graph.Food)
	return p
}

func (c *clause) compile(p *pattern.Pattern) {
	var sources []string
	for _, food := range c.foods {
		food.Entry = len(c.never) > 0
		p.Nodes, sources = append(p.Nodes, food), append(sources, food.Name)
		forbid(p, food.Name, c.never)
	}
	for _, s := range c.steps {
		s.compile(p, sources)
		sources = []string{s.node.Name}
	}
}

func (s *step) compile(p *pattern.Pattern, sources []string) {
	p.Nodes = append(p.Nodes, s.node)
	reach := pattern.Path
	if s.direct {
		reach = pattern.Next
	}
	for _, source := range sources {
		p.Links = append(p.Links, pattern.Link{From: source, To: s.node.Name, Reach: reach})
	}
	for _, node := range s.using {
		link := pattern.Link{From: node.Name, To: s.node.Name, Reach: pattern.Path}
		// A path would also find the pan that the food was in three steps before.
		if node.Type == graph.Tool {
			link.Reach = pattern.Arc
		}
		p.Nodes, p.Links = append(p.Nodes, node), append(p.Links, link)
	}
	for _, food := range s.joining {
		food.Entry = true
		p.Nodes = append(p.Nodes, food)
		p.Links = append(p.Links, pattern.Link{From: food.Name, To: s.node.Name, Reach: pattern.Path})
		for _, source := range sources {
			p.Without = append(p.Without, pattern.Pattern{Links: []pattern.Link{{From: food.Name, To: source, Reach: pattern.Path}}})
		}
	}
	forbid(p, s.node.Name, s.neverNext)
}

func forbid(p *pattern.Pattern, source string, steps []step) {
	for _, s := range steps {
		var extension pattern.Pattern
		s.compile(&extension, []string{source})
		p.Without = append(p.Without, extension)
	}
}
