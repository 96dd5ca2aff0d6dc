package similar

import (
	"errors"
	"fmt"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
	"github.com/recipeflow/recipeflow/graph/similar/internal/align"
)

// MaxActions is the most actions that a recipe given to [Compare] may have.
const MaxActions = 300

// ErrTooManyActions is wrapped when a recipe has more than [MaxActions].
var ErrTooManyActions = errors.New("too many actions to compare")

// NoCounterpart stands for the counterpart of an action that has none.
const NoCounterpart = align.None

// Pair is an action of one recipe with its counterpart in another, as indexes of their concepts.
type Pair struct {
	A, B       int     // B may be NoCounterpart
	Confidence float64 // how likely the aligner finds this answer
}

// Reordering is two pairs: in A the first flows into the second, and in B the second into the first.
type Reordering struct{ First, Second Pair }

// Comparison is two recipes side by side. Its lists keep the order of the concepts.
type Comparison struct {
	// Actions has a pair for each action of A; several may share a counterpart. A verb that is
	// no step, such as "preheated" or "until it browns", is among them if it has a counterpart.
	Actions          []Pair
	OnlyInA, OnlyInB []int // the actions that are in no pair with another
	// FoodsOnlyInA and FoodsOnlyInB name the foods that the other recipe has in no form.
	FoodsOnlyInA, FoodsOnlyInB []string
	Reorderings                []Reordering
	DurationDifferences        []Pair // their ranges do not overlap
	TemperatureDifferences     []Pair // more than 5 degrees Celsius apart
}

// Compare aligns the actions of two recipes by term, kind, foods and place in
// the flow, and reports how they differ. A negated action can only be the
// counterpart of another.
func Compare(a, b *graph.Recipe) (*Comparison, error) { return compareBy(align.Builtin(), a, b) }

func compareBy(model align.Model, a, b *graph.Recipe) (*Comparison, error) {
	for _, r := range []*graph.Recipe{a, b} {
		if n := len(actionsIn(r)); n > MaxActions {
			return nil, fmt.Errorf("%w: recipe %q has %d, and the limit is %d", ErrTooManyActions, r.ID, n, MaxActions)
		}
	}
	ofA, ofB := skeleton.Of(&a.Graph), skeleton.Of(&b.Graph)
	c := &Comparison{Actions: pairUp(model, a, b, ofA, ofB), FoodsOnlyInA: foodsLacking(ofA, ofB), FoodsOnlyInB: foodsLacking(ofB, ofA)}
	c.OnlyInB = actionsIn(b)
	for _, pair := range c.Actions {
		if pair.B == NoCounterpart {
			c.OnlyInA = append(c.OnlyInA, pair.A)
			continue
		}
		c.OnlyInB = slices.DeleteFunc(c.OnlyInB, func(i int) bool { return i == pair.B })
		x, y := &a.Graph.Concepts[pair.A], &b.Graph.Concepts[pair.B]
		if apart(x.Seconds, y.Seconds, 0) {
			c.DurationDifferences = append(c.DurationDifferences, pair)
		}
		if apart(x.Celsius, y.Celsius, sameHeat) {
			c.TemperatureDifferences = append(c.TemperatureDifferences, pair)
		}
	}
	c.Reorderings = reorderings(c.Actions, ofA, ofB)
	return c, nil
}

func actionsIn(r *graph.Recipe) (actions []int) {
	for i := range r.Graph.Concepts {
		if r.Graph.Concepts[i].Type == graph.Action {
			actions = append(actions, i)
		}
	}
	return actions
}

func pairUp(model align.Model, a, b *graph.Recipe, ofA, ofB *skeleton.Skeleton) (pairs []Pair) {
	// A model would have to guess between two like actions, but of a copy there is no doubt.
	if sameGraph(&a.Graph, &b.Graph) {
		for _, i := range actionsIn(a) {
			pairs = append(pairs, Pair{i, i, 1})
		}
		return pairs
	}
	matches := model.Align(align.NewProblem(a, b, ofA, ofB))
	for i, own := range a.Graph.Concepts {
		match, aligned := matches[i]
		if own.Type != graph.Action && (!aligned || match.Concept == NoCounterpart) {
			continue
		}
		if !aligned {
			match = align.Match{Confidence: 1, Concept: slices.IndexFunc(b.Graph.Concepts, func(c graph.Concept) bool {
				return c.Type == graph.Action && !c.Performed() && c.Term == own.Term
			})}
		}
		pairs = append(pairs, Pair{i, match.Concept, match.Confidence})
	}
	return pairs
}

func sameGraph(a, b *graph.Flow) bool {
	return slices.EqualFunc(a.Concepts, b.Concepts, func(x, y graph.Concept) bool {
		return x.Type == y.Type && x.Term == y.Term && x.Modality == y.Modality
	}) && slices.EqualFunc(a.Arcs, b.Arcs, func(x, y graph.Arc) bool { return x.Source == y.Source && x.Target == y.Target })
}
