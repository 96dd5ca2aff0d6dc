package graph_test

import (
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/sample"
)

func TestOrderAndRootOfRandomGraphs(t *testing.T) {
	s := sample.New(1)
	for range 500 {
		f := s.Flow(1 + s.IntN(30))
		if err := f.Validate(); err != nil {
			t.Fatal(err)
		}
		order := f.Order()
		if len(slices.Compact(slices.Sorted(slices.Values(order)))) != len(f.Concepts) || order[len(order)-1] != f.Root() {
			t.Fatalf("order %v and root %d of %+v", order, f.Root(), f.Arcs)
		}
		for _, arc := range f.Arcs {
			if slices.Index(order, arc.Source) > slices.Index(order, arc.Target) {
				t.Fatalf("%+v points backwards in %v", arc, order)
			}
		}
		// Every concept flows into the root, so any arc that leaves it closes a cycle.
		f.Arcs = append(f.Arcs, graph.Arc{Source: f.Root(), Target: s.IntN(len(f.Concepts)), Label: graph.Target})
		if f.Validate() == nil {
			t.Fatalf("a cycle passes: %+v", f.Arcs)
		}
	}
	if empty := new(graph.Flow); empty.Root() != -1 || empty.Validate() != nil {
		t.Error("an empty graph is valid and has no root")
	}
}

func TestEntries(t *testing.T) {
	for _, test := range []struct {
		source     graph.ConceptType
		incidental bool
		want       []bool
	}{
		{graph.Quantity, false, []bool{false, true}},
		{graph.Tool, false, []bool{false, true}},
		{graph.Food, false, []bool{true, false}},
		{graph.Action, false, []bool{false, false}},
		{graph.FoodAction, false, []bool{false, false}},
		{graph.Action, true, []bool{false, true}},
	} {
		f := graph.Flow{
			Concepts: []graph.Concept{{Type: test.source}, {Type: graph.Food}},
			Arcs:     []graph.Arc{{Source: 0, Target: 1, Incidental: test.incidental}},
		}
		if got := f.Entries(); !slices.Equal(got, test.want) {
			t.Errorf("%+v: got %v", test, got)
		}
	}
}
