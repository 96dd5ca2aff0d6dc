package induce

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// chain makes a recipe in which one food flows through some actions.
func chain(food string, actions ...string) *graph.Recipe {
	terms := append([]string{food}, actions...)
	recipe := &graph.Recipe{Steps: []string{strings.Join(terms, " ")}}
	start := 0
	for i, term := range terms {
		concept := graph.Concept{Type: graph.Food, Term: term, Span: graph.Span{Part: graph.PartStep, Start: start, End: start + len(term)}}
		if i > 0 {
			concept.Type = graph.Action
			recipe.Graph.Arcs = append(recipe.Graph.Arcs, graph.Arc{Source: i - 1, Target: i, Label: graph.Target})
		}
		recipe.Graph.Concepts, start = append(recipe.Graph.Concepts, concept), concept.Span.End+1
	}
	return recipe
}

// collection uses "oca" as it does roots, and "zander" as it does fish.
func collection() *Collection {
	c := NewCollection(kinds.Builtin())
	use := func(foods string, actions ...string) {
		for food := range strings.SplitSeq(foods, ", ") {
			for range 5 {
				c.Add(chain(food, actions...))
			}
		}
	}
	use("carrot, parsnip, turnip, beet, potato, fresh oca, skillet, 12", "peel", "roast")
	use("cod, salmon, trout, tuna, sardine, zander", "fillet", "poach")
	use("basil, mint, dill, sage, parsley", "tear", "scatter")
	c.Add(chain("ulluco", "peel", "roast"))
	return c
}

func TestWordsUsedAlikeGetTheSameKind(t *testing.T) {
	proposals, err := collection().Propose(t.Context(), 2, 0.6)
	if err != nil {
		t.Fatal(err)
	}
	parents := map[string]string{}
	for _, p := range proposals {
		parents[p.Term] = p.Parent
		if p.Recipes != 5 || p.Score < 0.6 || p.Score > 1 || !strings.Contains(p.Example, p.Term) || len(p.Like) == 0 {
			t.Errorf("the evidence is wrong: %+v", p)
		}
	}
	if want := map[string]string{"oca": "root vegetable", "zander": "fish"}; !reflect.DeepEqual(parents, want) {
		t.Errorf("proposed %v, want %v", parents, want)
	}
	if again, _ := collection().Propose(t.Context(), 2, 0.6); !reflect.DeepEqual(again, proposals) {
		t.Errorf("a second run proposed %v, not %v", again, proposals)
	}
}

func TestRareWordsNeedALowerThreshold(t *testing.T) {
	proposals, _ := collection().Propose(t.Context(), 1, 0.5)
	if !slices.ContainsFunc(proposals, func(p Proposal) bool { return p.Term == "ulluco" }) {
		t.Errorf("nothing is proposed for a word in one recipe: %v", proposals)
	}
}

func TestAWordWithNoNeighboursGetsNoProposal(t *testing.T) {
	c := NewCollection(kinds.Builtin())
	c.Add(&graph.Recipe{})
	c.Add(chain("oca", "zorb"))
	if proposals, err := c.Propose(t.Context(), 1, 0); len(proposals) > 0 || err != nil {
		t.Errorf("got %v, %v", proposals, err)
	}
}

func TestProposeStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := collection().Propose(ctx, 1, 0.6); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
