package render

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/render/internal/diagram"
	"github.com/recipeflow/recipeflow/graph/render/internal/fold"
	"github.com/recipeflow/recipeflow/graph/similar"
)

// ConsensusSVG draws the steps that some recipes agree on, with no ground.
// The more recipes follow an arc, the thicker it is. A food shows only where
// it first joins, and an arc that a longer way implies is left out.
func ConsensusSVG(w io.Writer, c similar.Consensus) error {
	arcs := make([]graph.Arc, len(c.Arcs))
	for i, arc := range c.Arcs {
		arcs[i] = graph.Arc{Source: arc.Source, Target: arc.Target, Confidence: arc.Share}
	}
	arcs = fold.WithoutShortcuts(len(c.Steps), arcs)
	nodes, held := make([]diagram.Node, len(c.Steps)), make([][]string, len(c.Steps))
	var arrows []diagram.Arrow
	for i, step := range c.Steps {
		nodes[i] = nodeOf(&graph.Concept{Type: graph.Action, Text: step.Action, Span: graph.Span{Part: graph.PartStep}})
		nodes[i].Note = stepNote(step)
		for _, arc := range arcs {
			if arc.Target == i {
				arrows = append(arrows, diagram.Arrow{From: arc.Source, To: i, Weight: arc.Confidence})
				held[i] = slices.Compact(slices.Sorted(slices.Values(append(held[i], held[arc.Source]...))))
			}
		}
		for _, food := range step.Foods {
			if !slices.Contains(held[i], food) {
				held[i], arrows = append(held[i], food), append(arrows, diagram.Arrow{From: len(nodes), To: i})
				nodes = append(nodes, nodeOf(&graph.Concept{Type: graph.Food, Text: food}))
			}
		}
	}
	var s sheet
	s.add(diagram.New(nodes, arrows))
	return s.write(w, true)
}

func stepNote(step similar.ConsensusStep) string {
	notes := []string{fmt.Sprintf("%.0f%%", 100*step.Share)}
	const minute, hour = 60, 3600
	switch seconds := step.Seconds; {
	case seconds == nil:
	case seconds.Min >= 2*hour:
		notes = append(notes, rounded(*seconds, hour, "h"))
	case seconds.Min >= minute:
		notes = append(notes, rounded(*seconds, minute, "min"))
	default:
		notes = append(notes, rounded(*seconds, 1, "s"))
	}
	if step.Celsius != nil {
		notes = append(notes, rounded(*step.Celsius, 1, "°C"))
	}
	return strings.Join(notes, " · ")
}

func rounded(r graph.Range, size float64, unit string) string {
	least, most := fmt.Sprintf("%.0f", r.Min/size), fmt.Sprintf("%.0f", r.Max/size)
	if least == most {
		return least + " " + unit
	}
	return least + "-" + most + " " + unit
}
