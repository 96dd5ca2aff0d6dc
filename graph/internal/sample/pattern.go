package sample

import (
	"slices"
	"strconv"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

// Pattern returns a valid pattern. Most are as small as those of sentences; some use everything at once.
func (s Source) Pattern() *pattern.Pattern {
	for {
		if p := s.scope(nil, Pick(s, 2, 2, 1, 3, 4), 0); p.Validate() == nil {
			return &p
		}
	}
}

func (s Source) scope(outer []string, nodes, depth int) pattern.Pattern {
	var p pattern.Pattern
	names := slices.Clone(outer)
	for range nodes {
		node := s.node(Pick(s, "n", "it's `", "r") + strconv.Itoa(len(names)))
		if len(names) > 0 && !s.OneIn(4) {
			p.Links = append(p.Links, s.link(Pick(s, names[len(names)-1], names[0]), node.Name))
		}
		p.Nodes, names = append(p.Nodes, node), append(names, node.Name)
	}
	if nodes == 0 && s.OneIn(4) {
		p.Without = append(p.Without, s.scope(names, 2, depth+1))
	} else if nodes == 0 || s.OneIn(8) {
		p.Links = append(p.Links, s.link(Pick(s, names...), Pick(s, names...)))
	}
	for depth < pattern.MaxNesting && s.OneIn(4) {
		p.Without = append(p.Without, s.scope(names, Pick(s, 1, 0, 2), depth+1))
	}
	return p
}

func (s Source) node(name string) pattern.Node {
	t := s.conceptType()
	node := pattern.Node{Name: name, Type: t, Entry: t == graph.Food && s.OneIn(4) || s.OneIn(40)}
	if s.OneIn(8) {
		node.Type = ""
	}
	for range Pick(s, 1, 1, 0, 2) {
		switch {
		case s.OneIn(6):
			node.Exactly = append(node.Exactly, s.term(t))
		case s.OneIn(5):
			node.Is = append(node.Is, Pick(s, "cut", "vegetable", "heat", "nothing known"))
		default:
			node.Is = append(node.Is, s.term(t))
		}
	}
	node.Seconds, node.Celsius = s.bounds(), s.bounds()
	return node
}

func (s Source) bounds() *pattern.Bounds {
	if !s.OneIn(10) {
		return nil
	}
	b := new(pattern.Bounds)
	for range Pick(s, 1, 1, 2, 0) {
		*[]**float64{&b.AtLeast, &b.Above, &b.AtMost, &b.Below}[s.IntN(4)] = new(s.number())
	}
	return b
}

func (s Source) link(from, to string) pattern.Link {
	if s.OneIn(5) {
		from, to = to, from
	}
	link := pattern.Link{From: from, To: to, Reach: Pick(s, pattern.Path, "", pattern.Next, pattern.Arc, pattern.Arc)}
	if s.OneIn(6) {
		link.Labels = []graph.ArcLabel{s.label(), s.label()}
	}
	return link
}
