package render

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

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
	inFahrenheit := writesFahrenheit(&r.Graph)
	nodes := make([]diagram.Node, len(groups))
	for i, group := range groups {
		c := r.Graph.Concepts[group[0]]
		note := ""
		if c.Type == graph.Action {
			c.Text, note = verb(&c)
			notes := append([]string{note}, circumstances(&r.Graph, readings[group[0]], group, inFahrenheit)...)
			note = oneLine(strings.Trim(strings.Join(notes, " · "), " ·"))
		}
		nodes[i] = nodeOf(&c, group...)
		nodes[i].Note = note
	}
	arrows := make([]diagram.Arrow, len(arcs))
	for i, arc := range arcs {
		arrows[i] = arrowOf(arc)
	}
	return diagram.New(nodes, arrows)
}

// verb names an action by its term. That is English, so it only glosses words in another script.
func verb(action *graph.Concept) (name, gloss string) {
	foreign := func(r rune) bool { return unicode.IsLetter(r) && !unicode.Is(unicode.Latin, r) }
	switch term := cmp.Or(action.Sense, action.Term); {
	case !strings.ContainsFunc(action.Text, foreign):
		return cmp.Or(action.Term, action.Text), ""
	case strings.ContainsFunc(term, foreign):
		return action.Text, ""
	default:
		return action.Text, term
	}
}

// circumstances says how long, how hot and in what: 10 min · medium heat · pan.
func circumstances(flow *graph.Flow, action reading.Reading, group []int, inFahrenheit bool) []string {
	const mostNotes = 3
	var notes []string
	for _, argument := range action.Arguments {
		if argument.Role == reading.For {
			notes = append(notes, argument.Text)
		}
	}
	switch heat := flow.Concepts[action.Action].Celsius; {
	case heat == nil:
	case inFahrenheit:
		notes = append(notes, rounded(graph.Range{Min: heat.Min*1.8 + 32, Max: heat.Max*1.8 + 32}, 1, "°F"))
	default:
		notes = append(notes, rounded(*heat, 1, "°C"))
	}
	for _, i := range group {
		if tool := &flow.Concepts[i]; tool.Type == graph.Tool && len(notes) < mostNotes && !isPart(flow, i, group) {
			if note := strings.ToLower(setting(flow, tool, group) + tool.Text); !slices.Contains(notes, note) {
				notes = append(notes, note)
			}
		}
	}
	return notes
}

// isPart reports whether a tool is only a part of another in its group, as in "the bottom of the pan".
func isPart(flow *graph.Flow, tool int, group []int) bool {
	return len(flow.Concepts[tool].Kinds) == 0 && slices.ContainsFunc(flow.Arcs, func(arc graph.Arc) bool {
		return arc.Label == graph.ToolPartOf && arc.Target == tool && slices.Contains(group, arc.Source)
	})
}

// writesFahrenheit reports whether a recipe's first temperature is in that scale.
func writesFahrenheit(flow *graph.Flow) bool {
	for i := range flow.Concepts {
		if c := &flow.Concepts[i]; c.Celsius != nil && c.Type != graph.Action {
			if scale := strings.IndexAny(c.Text, "FC"); scale >= 0 {
				return c.Text[scale] == 'F'
			}
		}
	}
	return false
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
