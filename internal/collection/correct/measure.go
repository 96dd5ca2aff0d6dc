package correct

import (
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
	same := func(a, b *graph.Range) bool { return a != nil && b != nil && *a == *b }
	switch {
	case to.Type != graph.Action:
	case from.Type == graph.Duration && same(from.Seconds, to.Seconds):
		to.Seconds = nil
	case from.Type == graph.ToolState && same(from.Celsius, to.Celsius):
		to.Celsius = nil
	}
}

// readMeasure sets the value that a concept's own words state.
func readMeasure(c *graph.Concept) {
	c.Seconds, c.Celsius = nil, nil
	if value, ok := measure.Duration(c.Text); ok && c.Type == graph.Duration {
		c.Seconds = &value
	}
	if value, ok := measure.Temperature(c.Text); ok && (c.Type == graph.ToolState || c.Type == graph.FoodState) {
		c.Celsius = &value
	}
}
