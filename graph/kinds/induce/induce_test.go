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

// chain makes a recipe in which one ingredient flows through some actions, one to a step.
func chain(food string, actions ...string) *graph.Recipe {
	recipe := &graph.Recipe{Ingredients: []graph.Ingredient{{Text: food}}, Steps: actions}
	recipe.Graph.Concepts = []graph.Concept{
		{Type: graph.Food, Text: food, Term: food, Span: graph.Span{Part: graph.PartIngredient, End: len(food)}},
	}
	for i, action := range actions {
		span := graph.Span{Part: graph.PartStep, Index: i, End: len(action)}
		recipe.Graph.Concepts = append(recipe.Graph.Concepts, graph.Concept{Type: graph.Action, Text: action, Term: action, Span: span})
		recipe.Graph.Arcs = append(recipe.Graph.Arcs, graph.Arc{Source: i, Target: i + 1, Label: graph.Target})
	}
	return recipe
}

// collection uses "oca" as it does roots, and "zander" as it does fish.
// Among the roots are three slips of a parser.
func collection() *Collection {
	c := NewCollection(kinds.Builtin())
	use := func(foods string, actions ...string) {
		for food := range strings.SplitSeq(foods, ", ") {
			for range 5 {
				c.Add(chain(food, actions...))
			}
		}
	}
	use("carrot, parsnip, turnip, beet, potato, fresh oca, skillet, 12, slowly", "peel", "roast")
	use("cod, haddock, sole, salmon, trout, sardine, zander", "fillet", "poach")
	use("basil, mint, dill, sage, parsley", "tear", "scatter")
	c.Add(&graph.Recipe{Steps: []string{"Go slowly."}})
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
