package storetest

import (
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

func concept(t graph.ConceptType, term string) graph.Concept {
	return graph.Concept{
		Type: t, Text: term, Term: term, Modality: graph.Required, Confidence: 1,
		Span: graph.Span{Part: graph.PartStep, End: 1},
	}
}

func food(term string) graph.Concept   { return concept(graph.Food, term) }
func action(term string) graph.Concept { return concept(graph.Action, term) }

func arc(source, target int) graph.Arc {
	return graph.Arc{Source: source, Target: target, Label: graph.Target, Confidence: 1}
}

// chain returns a recipe in which each concept flows into the next.
func chain(id string, concepts ...graph.Concept) *graph.Recipe {
	r := &graph.Recipe{ID: id, Name: id, Steps: []string{"Cook."}, Graph: graph.Flow{Concepts: concepts}}
	for i := 1; i < len(concepts); i++ {
		r.Graph.Arcs = append(r.Graph.Arcs, arc(i-1, i))
	}
	return r
}

func is(t graph.ConceptType, terms ...string) pattern.Node {
	return pattern.Node{Name: terms[0], Type: t, Is: terms}
}

// then returns the pattern in which each node has a path to the next.
func then(nodes ...pattern.Node) *pattern.Pattern {
	p := &pattern.Pattern{Nodes: nodes}
	for i := 1; i < len(nodes); i++ {
		p.Links = append(p.Links, pattern.Link{From: nodes[i-1].Name, To: nodes[i].Name})
	}
	return p
}

func cutThenSimmer() *pattern.Pattern {
	return then(is(graph.Action, "cut"), is(graph.Action, "simmer"))
}
