package reading

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
)

// mostFoods is how many foods stand for an earlier action's result.
const mostFoods = 4

type flow struct {
	*graph.Flow
	entering [][]graph.Arc
}

func newFlow(f *graph.Flow) *flow {
	entering := make([][]graph.Arc, len(f.Concepts))
	for _, arc := range f.Arcs {
		entering[arc.Target] = append(entering[arc.Target], arc)
	}
	return &flow{Flow: f, entering: entering}
}

// noun returns what a participle describes, the tin of "greased tin", or else the concept itself.
func (f *flow) noun(concept int) int {
	const widestGap = len(", and ")
	c := &f.Concepts[concept]
	if c.Type != graph.Action && c.Type != graph.FoodState && c.Type != graph.ToolState {
		return concept
	}
	for _, arc := range f.entering[concept] {
		next := f.Concepts[arc.Source].Span
		gap := next.Start - c.Span.End
		if next.Part == c.Span.Part && next.Index == c.Span.Index && gap >= 0 && gap <= widestGap && isParticiple(c) {
			return f.noun(arc.Source)
		}
	}
	return concept
}

func isParticiple(c *graph.Concept) bool {
	return strings.HasSuffix(c.Text, "ed") && !strings.HasSuffix(c.Term, "ed")
}

func (f *flow) say(role Role, action *graph.Concept, concepts []int) string {
	switch {
	case role == For && action.Seconds != nil:
		return duration(*action.Seconds)
	case role == At && action.Celsius != nil:
		return amount(*action.Celsius, 1) + " °C"
	}
	var names []string
	seen := map[int]bool{}
	for _, c := range concepts {
		if role == Until {
			names = append(names, f.sign(c))
		} else {
			names = append(names, f.names(f.noun(c), seen)...)
		}
	}
	var distinct []string
	for _, name := range names {
		if !slices.Contains(distinct, name) {
			distinct = append(distinct, name)
		}
	}
	return strings.Join(distinct, " + ")
}

// names returns a concept's words or, for an action, those of the foods in its result.
func (f *flow) names(concept int, seen map[int]bool) []string {
	if f.Concepts[concept].Type != graph.Action {
		return []string{f.measured(concept)}
	}
	var foods, tools []string
	for queue := []int{concept}; len(queue) > 0; queue = queue[1:] {
		for _, arc := range f.entering[queue[0]] {
			source := &f.Concepts[arc.Source]
			switch {
			case arc.Incidental || arc.Label == graph.Timing || seen[arc.Source]:
			case source.Type == graph.Food && len(foods) == mostFoods:
				return append(foods, "…")
			case source.Type == graph.Food:
				foods = append(foods, source.Text)
			case source.Type == graph.Tool && arc.Label == graph.Target:
				tools = append(tools, source.Text)
				fallthrough
			default:
				queue = append(queue, arc.Source)
			}
			seen[arc.Source] = true
		}
	}
	if len(foods) == 0 {
		return tools
	}
	return foods
}

func (f *flow) measured(concept int) string {
	for _, arc := range f.entering[concept] {
		if source := &f.Concepts[arc.Source]; source.Type == graph.Quantity {
			return source.Text + " " + f.Concepts[concept].Text
		}
	}
	return f.Concepts[concept].Text
}

// endsClause reports whether a verb is Japanese, and so follows all that belongs to it.
func endsClause(verb *graph.Concept) bool {
	return strings.ContainsFunc(verb.Text, func(r rune) bool { return unicode.In(r, unicode.Hiragana, unicode.Han) })
}

// sign says a state with its subject: "onions soft".
func (f *flow) sign(concept int) string {
	c := &f.Concepts[concept]
	text, entering := c.Text, slices.Clone(f.entering[concept])
	if endsClause(c) {
		slices.Reverse(entering)
	}
	for _, arc := range entering {
		source := &f.Concepts[arc.Source]
		switch {
		case source.Span.Part != c.Span.Part || source.Span.Index != c.Span.Index:
		case (arc.Label == graph.Agent || endsClause(c)) && source.Span.Start < c.Span.Start:
			text = source.Text + " " + text
		case source.Type == graph.FoodState || source.Type == graph.ToolState:
			text += " " + source.Text
		}
	}
	return text
}

func duration(seconds graph.Range) string {
	const minute, hour = 60, 3600
	switch {
	case seconds.Min >= hour && math.Mod(seconds.Min, hour/2) == 0 && math.Mod(seconds.Max, hour/2) == 0:
		return amount(seconds, hour) + " h"
	case seconds.Min >= minute:
		return amount(seconds, minute) + " min"
	}
	return amount(seconds, 1) + " s"
}

func amount(r graph.Range, unit float64) string {
	number := func(value float64) string { return strconv.FormatFloat(math.Round(value/unit*10)/10, 'f', -1, 64) }
	if r.Min == r.Max {
		return number(r.Min)
	}
	return number(r.Min) + "-" + number(r.Max)
}
