package fold

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/graph"
)

func concept(typ graph.ConceptType, term string) graph.Concept {
	return graph.Concept{Type: typ, Term: term, Kinds: []string{"thing"}, Span: graph.Span{Part: graph.PartStep}}
}

func TestMentionsAndCircumstancesFoldAway(t *testing.T) {
	flow := &graph.Flow{Concepts: []graph.Concept{
		concept(graph.Food, "onion"), concept(graph.Action, "dice"), concept(graph.Food, "onion"), concept(graph.Tool, "pan"),
		concept(graph.Action, "fry"), concept(graph.Food, "edge"), concept(graph.FoodState, "brown"),
		concept(graph.Food, "butter"), concept(graph.Action, "glaze"),
	}, Arcs: []graph.Arc{
		{Source: 0, Target: 1, Confidence: 1}, {Source: 1, Target: 2, Label: graph.FoodEqual, Confidence: 0.25}, {Source: 2, Target: 4, Confidence: 1},
		{Source: 3, Target: 4}, {Source: 5, Target: 6, Label: graph.Agent}, {Source: 6, Target: 4, Label: graph.Timing},
		{Source: 7, Target: 4, Confidence: 1}, {Source: 7, Target: 8, Confidence: 1}, {Source: 4, Target: 8, Confidence: 1},
	}}
	groups, arcs := Of(flow)
	const want = "[0 2] [1] 1, [1] [4 3 5 6] 0.25, [7] [4 3 5 6] 1, [4 3 5 6] [8] 1, [7] [8] 1"
	if got := describe(groups, arcs); got != want || len(groups) != 6 {
		t.Errorf("got %q in %v", got, groups)
	}
}

func TestAPreparedIngredientIsRepeatedAndShortcutsGo(t *testing.T) {
	flow := &graph.Flow{Concepts: []graph.Concept{
		concept(graph.Food, "pepper"), concept(graph.Action, "grind"), concept(graph.Action, "rub"), concept(graph.Food, "it"),
		concept(graph.Action, "roast"), concept(graph.Action, "season"),
	}, Arcs: []graph.Arc{
		{Source: 0, Target: 1}, {Source: 1, Target: 2}, {Source: 2, Target: 3}, {Source: 3, Target: 4},
		{Source: 4, Target: 5}, {Source: 2, Target: 5}, {Source: 1, Target: 5},
	}}
	flow.Concepts[0].Span.Part, flow.Concepts[1].Span.Part = graph.PartIngredient, graph.PartIngredient
	flow.Concepts[3].Kinds = nil
	const want = "[0] [1] 0, [1] [2] 0, [2] [4 3] 0, [1] [5] 0, [4 3] [5] 0, [0] [1] 0"
	if got := describe(Of(flow)); got != want {
		t.Errorf("got %s", got)
	}
}

func describe(groups [][]int, arcs []graph.Arc) string {
	var all []string
	for _, arc := range arcs {
		all = append(all, fmt.Sprint(groups[arc.Source], groups[arc.Target], arc.Confidence))
	}
	return strings.Join(all, ", ")
}

func flows(arcs []graph.Arc, from, to int) bool {
	return from == to || slices.ContainsFunc(arcs, func(arc graph.Arc) bool {
		return arc.Source == from && !arc.Incidental && flows(arcs, arc.Target, to)
	})
}

func TestFoldingLosesNoConceptAndKeepsTheFlowBetweenActions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		flow, n := new(graph.Flow), rapid.IntRange(1, 14).Draw(t, "concepts")
		for i := range n {
			typ := rapid.SampledFrom([]graph.ConceptType{graph.Food, graph.Action, graph.Tool}).Draw(t, "type")
			flow.Concepts = append(flow.Concepts, concept(typ, rapid.SampledFrom([]string{"a", "b"}).Draw(t, "term")))
			if i == n-1 {
				break
			}
			for _, target := range rapid.SliceOfNDistinct(rapid.IntRange(i+1, n-1), 1, 2, rapid.ID).Draw(t, "targets") {
				label := rapid.SampledFrom([]graph.ArcLabel{graph.Target, graph.FoodEqual, graph.Timing}).Draw(t, "label")
				flow.Arcs = append(flow.Arcs, graph.Arc{Source: i, Target: target, Label: label, Incidental: rapid.IntRange(0, 4).Draw(t, "incidental") == 4})
			}
		}
		groups, arcs := Of(flow)
		if shown := slices.Compact(slices.Sorted(slices.Values(slices.Concat(groups...)))); len(shown) != n {
			t.Fatalf("only %v are shown", shown)
		}
		if folded := (graph.Flow{Concepts: make([]graph.Concept, len(groups)), Arcs: arcs}); len(folded.Order()) != len(groups) {
			t.Fatalf("%v have a cycle", arcs)
		}
		for i, a := range groups {
			for j, b := range groups {
				if flow.Concepts[a[0]].Type == graph.Action && flow.Concepts[b[0]].Type == graph.Action && flows(arcs, i, j) != flows(flow.Arcs, a[0], b[0]) {
					t.Fatalf("the flow from %d to %d changed", a[0], b[0])
				}
			}
		}
	})
}
