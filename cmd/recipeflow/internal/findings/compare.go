package findings

import (
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

type action struct {
	measures
	ID, Text string
	Type     graph.ConceptType
	Modality graph.Modality
	Span     graph.Span
}

type pair struct{ A, B *action }

type side struct {
	ID, Name string
	Graph    struct {
		Arcs []struct {
			Source struct{ Text, Type string }
			Target struct{ ID string }
		}
	}
}

type comparison struct {
	A, B                                                 side
	Similarity, Process, Ingredients                     float64
	Reasons                                              reasons
	Actions, DurationDifferences, TemperatureDifferences []pair
	OnlyInA, OnlyInB                                     []*action
	FoodsOnlyInA, FoodsOnlyInB                           []string
	Reorderings                                          []struct{ First, Second pair }
}

// Compare takes the ids $a and $b.
var Compare = view(`query ($a: ID!, $b: ID!) { compare(a: $a, b: $b) {
	a { ...side } b { ...side }
	similarity process: similarity(aspect: PROCESS) ingredients: similarity(aspect: INGREDIENTS)
	reasons { text aspect weight }
	actions { ...pair } onlyInA { ...action } onlyInB { ...action } foodsOnlyInA foodsOnlyInB
	reorderings { first { ...pair } second { ...pair } }
	durationDifferences { ...pair } temperatureDifferences { ...pair }
} }
fragment side on Recipe { id name url graph { arcs { source { text type } target { id } } } }
fragment pair on ActionPair { a { ...action } b { ...action } confidence }
fragment action on Concept { id type text term modality span { part index start end } `+measureFields+` }`,
	func(p *page, c *comparison) {
		p.line("A: %s\nB: %s", recipe{c.A.ID, c.A.Name}, recipe{c.B.ID, c.B.Name})
		p.line("Similarity %.2f: process %.2f, ingredients %.2f", c.Similarity, c.Process, c.Ingredients)
		if len(c.Reasons) > 0 {
			p.line("In common: %s", c.Reasons)
		}
		both := func(title string, steps bool) {
			pairs := slices.DeleteFunc(slices.Clone(c.Actions), func(x pair) bool { return x.B == nil || (x.A.Type == graph.Action) != steps })
			section(p, title, pairs, func(x pair) { p.line("  %s\t%s", c.A.words(x.A), c.B.words(x.B)) })
		}
		both("Both do", true)
		both("Both mention", false)
		section(p, "Only A does", c.OnlyInA, func(x *action) { p.line("  %s", c.A.words(x)) })
		section(p, "Only B does", c.OnlyInB, func(x *action) { p.line("  %s", c.B.words(x)) })
		section(p, "In another order", c.Reorderings, func(x struct{ First, Second pair }) {
			p.line("  A: %s, then %s\tB: %s, then %s", x.First.A, x.Second.A, x.Second.B, x.First.B)
		})
		section(p, "For another time", c.DurationDifferences, func(x pair) {
			p.line("  A: %s for %s\tB: %s for %s", x.A, x.A.time(), x.B, x.B.time())
		})
		section(p, "At another heat", c.TemperatureDifferences, func(x pair) {
			p.line("  A: %s at %s\tB: %s at %s", x.A, x.A.heat(), x.B, x.B.heat())
		})
		for i, foods := range [][]string{c.FoodsOnlyInA, c.FoodsOnlyInB} {
			if len(foods) > 0 {
				p.line("\nOnly %c has: %s", 'A'+i, strings.Join(foods, ", "))
			}
		}
	})

func section[T any](p *page, title string, rows []T, show func(T)) {
	if len(rows) > 0 {
		p.line("\n%s:", title)
	}
	for _, row := range rows {
		show(row)
	}
}

func (a *action) String() string {
	if a.Modality == graph.Negated {
		return "do not " + strings.ToLower(a.Text)
	}
	return strings.ToLower(a.Text)
}

// words says where an action stands, and the first few foods that it names.
func (s *side) words(a *action) string {
	const most = 2
	var foods []string
	for _, arc := range s.Graph.Arcs {
		if arc.Target.ID == a.ID && arc.Source.Type == string(graph.Food) && !slices.Contains(foods, arc.Source.Text) {
			foods = append(foods, arc.Source.Text)
		}
	}
	if len(foods) > most {
		foods = append(foods[:most], "...")
	}
	return strings.TrimSpace(fmt.Sprintf("%s %d: %s %s", strings.ToLower(string(a.Span.Part)), a.Span.Index+1, a, strings.Join(foods, ", ")))
}
