package aggregate

import (
	"iter"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
)

// ActionsOn counts the actions that a food or a kind of it flows into, or only the first on each path if directly is set.
func ActionsOn(recipes iter.Seq[*graph.Recipe], food string, directly bool, by Grouping) []Count {
	return count(recipes, func(r *graph.Recipe, add func(string)) {
		follow(&r.Graph, directly, by, add, func(c *graph.Concept) bool { return c.Type == graph.Food && c.Is(food) })
	})
}

// ActionsAfter counts the actions that an action or a kind of it flows into, or only the next on each path if directly is set.
func ActionsAfter(recipes iter.Seq[*graph.Recipe], action string, directly bool, by Grouping) []Count {
	return count(recipes, func(r *graph.Recipe, add func(string)) {
		follow(&r.Graph, directly, by, add, func(c *graph.Concept) bool { return c.Type == graph.Action && c.Is(action) })
	})
}

// follow adds the actions downstream of the concepts where it is to start.
func follow(f *graph.Flow, directly bool, by Grouping, add func(string), starts func(*graph.Concept) bool) {
	targets := make([][]int, len(f.Concepts))
	for _, arc := range f.Arcs {
		if !arc.Incidental {
			targets[arc.Source] = append(targets[arc.Source], arc.Target)
		}
	}
	o, reached := skeleton.Of(f), make([]bool, len(f.Concepts))
	for _, i := range f.Order() {
		c, onwards := &f.Concepts[i], reached[i]
		if step := o.StepOf[i]; reached[i] && step >= 0 && by.name(&o.Steps[step]) != "" {
			add(by.name(&o.Steps[step]))
			onwards = !directly
		}
		if onwards || c.Modality != graph.Negated && starts(c) {
			for _, target := range targets[i] {
				reached[target] = true
			}
		}
	}
}

// ActionsBefore counts the actions that flow into an action or a kind of it, or only the last on each path if directly is set.
func ActionsBefore(recipes iter.Seq[*graph.Recipe], action string, directly bool, by Grouping) []Count {
	return count(recipes, func(r *graph.Recipe, add func(string)) {
		o := skeleton.Of(&r.Graph)
		for i := range o.Steps {
			if s := &o.Steps[i]; s.Is(action) {
				for earlier := range by.sources(s, directly).All() {
					add(by.name(&o.Steps[earlier]))
				}
			}
		}
	})
}

// Transition says in how many recipes one action flows into another with none between.
type Transition struct {
	From, To string
	Recipes  int
}

// Transitions counts the actions, and the transitions between two different ones, the most common first.
func Transitions(recipes iter.Seq[*graph.Recipe], by Grouping) (actions []Count, transitions []Transition) {
	const joint = "\x00"
	for _, c := range count(recipes, func(r *graph.Recipe, add func(string)) {
		o := skeleton.Of(&r.Graph)
		for i := range o.Steps {
			to := by.name(&o.Steps[i])
			add(to)
			for earlier := range by.sources(&o.Steps[i], true).All() {
				if from := by.name(&o.Steps[earlier]); from != "" && to != "" && from != to {
					add(from + joint + to)
				}
			}
		}
	}) {
		if from, to, isTransition := strings.Cut(c.Name, joint); isTransition {
			transitions = append(transitions, Transition{from, to, c.Recipes})
		} else {
			actions = append(actions, c)
		}
	}
	return actions, transitions
}
