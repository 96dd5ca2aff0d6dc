package render

import (
	"cmp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/reading"
	"github.com/recipeflow/recipeflow/graph/render/internal/diagram"
	"github.com/recipeflow/recipeflow/graph/render/internal/fold"
)

// folded draws only the foods and actions.
func folded(r *graph.Recipe) *diagram.Diagram {
	readings := map[int]reading.Reading{}
	for _, one := range reading.Of(r, kinds.Builtin()) {
		readings[one.Action] = one
	}
	groups, arcs := fold.Of(&r.Graph)
	nodes := make([]diagram.Node, len(groups))
	for i, group := range groups {
		c := r.Graph.Concepts[group[0]]
		if c.Type == graph.Action {
			c.Text = verb(&r.Graph, group)
		}
		nodes[i] = nodeOf(&c, group...)
		nodes[i].Note = circumstances(&r.Graph, readings[group[0]], group)
	}
	arrows := make([]diagram.Arrow, len(arcs))
	for i, arc := range arcs {
		arrows[i] = arrowOf(arc)
	}
	return diagram.New(nodes, arrows)
}

// verb names an action in its dictionary form, with any second part: bring to the boil.
func verb(flow *graph.Flow, group []int) string {
	action := &flow.Concepts[group[0]]
	for _, i := range group {
		if part := &flow.Concepts[i]; part.Type == graph.ActionPart {
			return strings.ToLower(action.Text + " " + part.Text)
		}
	}
	return cmp.Or(action.Term, action.Text)
}

// circumstances says how long, how hot and in what: 10 min · medium heat · pan.
func circumstances(flow *graph.Flow, action reading.Reading, group []int) string {
	var notes []string
	for _, argument := range action.Arguments {
		if argument.Role == reading.For || argument.Role == reading.At {
			notes = append(notes, argument.Text)
		}
	}
	for _, i := range group {
		if tool := &flow.Concepts[i]; tool.Type == graph.Tool && action.Verb != "" {
			if note := strings.ToLower(setting(flow, tool, group) + tool.Text); !slices.Contains(notes, note) {
				notes = append(notes, note)
			}
		}
	}
	return oneLine(strings.Join(notes, " · "))
}

// setting returns the state that stands just before a tool, as "low" does before "heat".
func setting(flow *graph.Flow, tool *graph.Concept, group []int) string {
	for _, i := range group {
		state := &flow.Concepts[i]
		gap := tool.Span.Start - state.Span.End
		if state.Type == graph.ToolState && state.Celsius == nil && state.Span.Part == tool.Span.Part && state.Span.Index == tool.Span.Index && (gap == 0 || gap == 1) {
			return state.Text + strings.Repeat(" ", gap)
		}
	}
	return ""
}
