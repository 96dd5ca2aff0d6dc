package findings

import (
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/similar"
	"github.com/recipeflow/recipeflow/internal/collection"
)

type action struct {
	ID       string            `json:"id"`
	Type     graph.ConceptType `json:"type"`
	Text     string            `json:"text"`
	Term     string            `json:"term"`
	Modality graph.Modality    `json:"modality"`
	Span     graph.Span        `json:"span"`
	measures
}

type pair struct {
	A          *action `json:"a"`
	B          *action `json:"b"`
	Confidence float64 `json:"confidence"`
}

type reordering struct {
	First  pair `json:"first"`
	Second pair `json:"second"`
}

type arc struct {
	Source struct {
		Text string            `json:"text"`
		Type graph.ConceptType `json:"type"`
	} `json:"source"`
	Target struct {
		ID string `json:"id"`
	} `json:"target"`
}

type side struct {
	recipe
	Graph struct {
		Arcs []arc `json:"arcs"`
	} `json:"graph"`
}

type comparison struct {
	A                      side         `json:"a"`
	B                      side         `json:"b"`
	Similarity             float64      `json:"similarity"`
	Process                float64      `json:"process"`
	Ingredients            float64      `json:"ingredients"`
	Reasons                reasons      `json:"reasons"`
	Actions                []pair       `json:"actions"`
	OnlyInA                []*action    `json:"onlyInA"`
	OnlyInB                []*action    `json:"onlyInB"`
	FoodsOnlyInA           []string     `json:"foodsOnlyInA"`
	FoodsOnlyInB           []string     `json:"foodsOnlyInB"`
	Reorderings            []reordering `json:"reorderings"`
	DurationDifferences    []pair       `json:"durationDifferences"`
	TemperatureDifferences []pair       `json:"temperatureDifferences"`
}

// Compare says how two recipes differ.
func Compare(c *collection.Comparison) Answer {
	inA, inB := actionsOf(c.A), actionsOf(c.B)
	pairOf := func(p similar.Pair) pair { return pair{inA(p.A), inB(p.B), p.Confidence} }
	return &comparison{
		A: sideOf(c.A), B: sideOf(c.B), Reasons: reasonsFor(c.A, c.B, similar.Both),
		Similarity: c.Similarity(similar.Both), Process: c.Similarity(similar.Process), Ingredients: c.Similarity(similar.Ingredients),
		Actions: mapped(c.Actions, pairOf), OnlyInA: mapped(c.OnlyInA, inA), OnlyInB: mapped(c.OnlyInB, inB),
		FoodsOnlyInA: orEmpty(c.FoodsOnlyInA), FoodsOnlyInB: orEmpty(c.FoodsOnlyInB),
		Reorderings:         mapped(c.Reorderings, func(r similar.Reordering) reordering { return reordering{pairOf(r.First), pairOf(r.Second)} }),
		DurationDifferences: mapped(c.DurationDifferences, pairOf), TemperatureDifferences: mapped(c.TemperatureDifferences, pairOf),
	}
}

func actionsOf(r *graph.Recipe) func(concept int) *action {
	return func(i int) *action {
		if i == similar.NoCounterpart {
			return nil
		}
		c := &r.Graph.Concepts[i]
		return &action{r.ConceptID(i), c.Type, c.Text, c.Term, c.Modality, c.Span, measuresOf(c.Seconds, c.Celsius)}
	}
}

func sideOf(r *graph.Recipe) side {
	s := side{recipe: recipeOf(r)}
	s.Graph.Arcs = mapped(r.Graph.Arcs, func(given graph.Arc) (a arc) {
		source := &r.Graph.Concepts[given.Source]
		a.Source.Text, a.Source.Type, a.Target.ID = source.Text, source.Type, r.ConceptID(given.Target)
		return a
	})
	return s
}

func (c *comparison) print(p *page) {
	p.line("A: %s\nB: %s", c.A.recipe, c.B.recipe)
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
	section(p, "In another order", c.Reorderings, func(x reordering) {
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
}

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
		if arc.Target.ID == a.ID && arc.Source.Type == graph.Food && !slices.Contains(foods, arc.Source.Text) {
			foods = append(foods, arc.Source.Text)
		}
	}
	if len(foods) > most {
		foods = append(foods[:most], "...")
	}
	return strings.TrimSpace(fmt.Sprintf("%s %d: %s %s", strings.ToLower(string(a.Span.Part)), a.Span.Index+1, a, strings.Join(foods, ", ")))
}
