package graph_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
)

func soup() *graph.Recipe {
	return &graph.Recipe{
		ID: "soup", Name: "Soup", Ingredients: []graph.Ingredient{{Text: "1 leek"}}, Steps: []string{"Sauté"},
		Graph: graph.Flow{
			Concepts: []graph.Concept{
				{Type: graph.Food, Modality: graph.Required, Span: graph.Span{Part: graph.PartIngredient, Start: 2, End: 6}},
				{Type: graph.Action, Modality: graph.Required, Span: graph.Span{Part: graph.PartStep, End: 5}, Confidence: 1},
			},
			Arcs: []graph.Arc{{Source: 0, Target: 1, Label: graph.Target}},
		},
	}
}

func TestValidate(t *testing.T) {
	if err := soup().Validate(); err != nil {
		t.Fatal(err)
	}
	for i, test := range []struct {
		fault  string
		change func(*graph.Recipe, *graph.Concept, *graph.Arc)
	}{
		{"no id", func(r *graph.Recipe, _ *graph.Concept, _ *graph.Arc) { r.ID = "" }},
		{"limit", func(r *graph.Recipe, _ *graph.Concept, _ *graph.Arc) { r.ID = strings.Repeat("x", graph.MaxIDLength+1) }},
		{"UTF-8", func(r *graph.Recipe, _ *graph.Concept, _ *graph.Arc) { r.ID = "\xff" }},
		{"mark 0", func(r *graph.Recipe, _ *graph.Concept, _ *graph.Arc) { r.Marks = []graph.Mark{{}} }},
		{"2 roots", func(r *graph.Recipe, _ *graph.Concept, _ *graph.Arc) { r.Graph.Arcs = nil }},
		{"two arcs", func(r *graph.Recipe, _ *graph.Concept, a *graph.Arc) { r.Graph.Arcs = append(r.Graph.Arcs, *a) }},
		{"outside the text", func(_ *graph.Recipe, c *graph.Concept, _ *graph.Arc) { c.Span.End = len("Sauté") }},
		{"outside the text", func(_ *graph.Recipe, c *graph.Concept, _ *graph.Arc) { c.Span.Start = c.Span.End }},
		{"outside the text", func(_ *graph.Recipe, c *graph.Concept, _ *graph.Arc) { c.Span.Index = -1 }},
		{"outside the text", func(_ *graph.Recipe, c *graph.Concept, _ *graph.Arc) { c.Span.Index = 1 }},
		{"unknown type", func(_ *graph.Recipe, c *graph.Concept, _ *graph.Arc) { c.Type = "Ac" }},
		{"unknown modality", func(_ *graph.Recipe, c *graph.Concept, _ *graph.Arc) { c.Modality = "" }},
		{"confidence", func(_ *graph.Recipe, c *graph.Concept, _ *graph.Arc) { c.Confidence = math.NaN() }},
		{"range", func(_ *graph.Recipe, c *graph.Concept, _ *graph.Arc) { c.Seconds = &graph.Range{Min: 2, Max: 1} }},
		{"range", func(_ *graph.Recipe, c *graph.Concept, _ *graph.Arc) { c.Celsius = &graph.Range{Max: math.Inf(1)} }},
		{"does not exist", func(_ *graph.Recipe, _ *graph.Concept, a *graph.Arc) { a.Target = 2 }},
		{"cycle", func(_ *graph.Recipe, _ *graph.Concept, a *graph.Arc) { a.Target = a.Source }},
		{"unknown label", func(_ *graph.Recipe, _ *graph.Concept, a *graph.Arc) { a.Label = "Targ" }},
		{"confidence", func(_ *graph.Recipe, _ *graph.Concept, a *graph.Arc) { a.Confidence = 1.1 }},
	} {
		r := soup()
		test.change(r, &r.Graph.Concepts[1], &r.Graph.Arcs[0])
		if err := r.Validate(); !errors.Is(err, graph.ErrInvalid) || !strings.Contains(err.Error(), test.fault) {
			t.Errorf("case %d: got %v, want %q", i, err, test.fault)
		}
	}
}

func TestDerivedID(t *testing.T) {
	seen := map[string]graph.Recipe{}
	for _, r := range []graph.Recipe{
		{}, {Name: "ab"}, {Name: "a", URL: "b"}, {URL: "ab"}, {Steps: []string{"ab"}}, {Steps: []string{"a", "b"}},
		{Steps: []string{"b", "a"}}, {Steps: []string{"as1:b"}}, {Ingredients: []graph.Ingredient{{Text: "ab"}}},
		{Ingredients: []graph.Ingredient{{Text: "a"}}, Steps: []string{"b"}},
	} {
		if twin, ok := seen[r.DerivedID()]; ok {
			t.Errorf("%+v and %+v share an id", r, twin)
		}
		seen[r.DerivedID()] = r
	}
	unparsed := soup()
	unparsed.ID, unparsed.Graph, unparsed.Tags = "", graph.Flow{}, []string{"quick"}
	if unparsed.DerivedID() != soup().DerivedID() {
		t.Error("the id depends on more than the text")
	}
}
