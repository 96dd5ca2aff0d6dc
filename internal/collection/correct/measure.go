package correct

import (
	"slices"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/measure"
)

// Searches read a time or a temperature off the action, so it must follow the arcs.

func (d *draft) giveMeasure(arc graph.Arc) {
	from, to := &d.Concepts[arc.Source], &d.Concepts[arc.Target]
	switch {
	case to.Type != graph.Action:
	case from.Type == graph.Duration && from.Seconds != nil:
		to.Seconds = from.Seconds
	case from.Type == graph.ToolState && from.Celsius != nil:
		to.Celsius = from.Celsius
	}
}

func (d *draft) takeMeasure(arc graph.Arc) {
	from, to := &d.Concepts[arc.Source], &d.Concepts[arc.Target]
	switch {
	case to.Type != graph.Action:
	case from.Type == graph.Duration && same(from.Seconds, to.Seconds):
		to.Seconds = nil
	case from.Type == graph.ToolState && same(from.Celsius, to.Celsius):
		to.Celsius = nil
	}
}

// readMeasure sets the value that some words state.
func readMeasure(c *graph.Concept, words string) {
	c.Seconds, c.Celsius = nil, nil
	if value, ok := measure.Duration(words); ok && c.Type == graph.Duration {
		c.Seconds = &value
	}
	if value, ok := measure.Temperature(words); ok && (c.Type == graph.ToolState || c.Type == graph.FoodState) {
		c.Celsius = &value
	}
}

// meanMeasure sets the value of a concept's new meaning, and refuses one that no search could use.
func meanMeasure(c *graph.Concept, words string) error {
	if c.Type != graph.Duration && c.Type != graph.ToolState && c.Type != graph.FoodState {
		return nil
	}
	wasTemperature := c.Celsius != nil
	switch readMeasure(c, words); {
	case c.Type == graph.Duration && c.Seconds == nil:
		return refuse("%.40q is no length of time; give one such as 20 minutes", words)
	case wasTemperature && c.Celsius == nil && strings.ContainsFunc(words, unicode.IsDigit):
		return refuse("%.40q is no temperature; give one such as 180 C or 350 F", words)
	}
	return nil
}

// gauge is a time or a temperature: the type of concept that states it, and where it is kept.
type gauge struct {
	statedBy graph.ConceptType
	of       func(*graph.Concept) **graph.Range
}

var gauges = []gauge{
	{graph.Duration, func(c *graph.Concept) **graph.Range { return &c.Seconds }},
	{graph.ToolState, func(c *graph.Concept) **graph.Range { return &c.Celsius }},
}

func (g gauge) stated(c *graph.Concept) *graph.Range {
	if c.Type != g.statedBy {
		return nil
	}
	return *g.of(c)
}

// restate gives the actions that have their time or temperature from a concept what it is about to state instead.
func (d *draft) restate(index int, to *graph.Concept) {
	for _, g := range gauges {
		old, value := g.stated(&d.Concepts[index]), g.stated(to)
		if same(old, value) || old == nil && value == nil {
			continue
		}
		owners := d.actionsOf(index)
		for i := range d.Concepts {
			if d.Concepts[i].Type != graph.Action || !slices.Contains(owners, i) && d.statingConcept(g, i) != index {
				continue
			}
			// "Fry 2 minutes, or 5 if frozen" lasts from 2 to 5.
			all := value
			for _, arc := range d.Arcs {
				if other := g.stated(&d.Concepts[arc.Source]); arc.Target == i && arc.Source != index && other != nil {
					if all == nil {
						all = other
					} else if g.statedBy == graph.Duration {
						all = &graph.Range{Min: min(all.Min, other.Min), Max: max(all.Max, other.Max)}
					}
				}
			}
			*g.of(&d.Concepts[i]) = all
		}
	}
}

// actionsOf returns the actions that a concept's arcs lead to, straight or by way of what is no action.
func (d *draft) actionsOf(index int) (actions []int) {
	for _, arc := range d.leaving(index) {
		switch d.Concepts[arc.Target].Type {
		case graph.Action:
			actions = append(actions, arc.Target)
		case graph.ActionPart, graph.Duration, graph.Tool:
			actions = append(actions, d.actionsOf(arc.Target)...)
		}
	}
	return actions
}

// statingConcept returns the concept that an action has its value from, or -1. That is
// the nearest in its line with that value or, as an oven stays hot, the last such temperature before.
func (d *draft) statingConcept(g gauge, action int) int {
	a, best := &d.Concepts[action], -1
	inLine := func(i int) bool {
		return d.Concepts[i].Span.Part == a.Span.Part && d.Concepts[i].Span.Index == a.Span.Index
	}
	distance := func(i int) int { return max(i-action, action-i) }
	for i := range d.Concepts {
		switch {
		case !same(g.stated(&d.Concepts[i]), *g.of(a)):
		case slices.Contains(d.actionsOf(i), action):
			return i
		case inLine(i) && (best < 0 || !inLine(best) || distance(i) < distance(best)), i < action && g.statedBy == graph.ToolState:
			best = i
		}
	}
	return best
}

func same(a, b *graph.Range) bool { return a != nil && b != nil && *a == *b }
