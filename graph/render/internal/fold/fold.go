// Package fold reduces a flow graph to its foods and actions.
package fold

import (
	"cmp"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// Of returns groups of concepts, each led by the food or action that stands for
// the rest, and the arcs between the groups. An ingredient has groups of its own
// for each use, and an arc that a longer way implies is left out.
func Of(flow *graph.Flow) (groups [][]int, arcs []graph.Arc) {
	f := &folder{Flow: flow, entering: make([][]graph.Arc, len(flow.Concepts)), leaving: make([][]graph.Arc, len(flow.Concepts))}
	for _, arc := range flow.Arcs {
		f.entering[arc.Target], f.leaving[arc.Source] = append(f.entering[arc.Target], arc), append(f.leaving[arc.Source], arc)
	}
	leaders := f.leaders()
	numbers := make([]int, len(leaders))
	for i, leader := range leaders {
		if leader == i {
			numbers[i], groups = len(groups), append(groups, []int{i})
		}
	}
	for i, leader := range leaders {
		if leader != i {
			groups[numbers[leader]] = append(groups[numbers[leader]], i)
		}
	}
	for i, inflow := range f.inflows(leaders) {
		for _, arc := range inflow {
			if leaders[i] == i {
				arc.Source, arc.Target = numbers[arc.Source], numbers[i]
				arcs = append(arcs, arc)
			}
		}
	}
	groups, arcs = repeatIngredients(flow, groups, arcs)
	return groups, WithoutShortcuts(len(groups), arcs)
}

type folder struct {
	*graph.Flow
	entering, leaving [][]graph.Arc
}

// leaders gives, for each concept, the one that it is shown as.
func (f *folder) leaders() []int {
	order, leaders := f.Order(), make([]int, len(f.Concepts))
	// A food is only spoken of in "until the onions are soft".
	spokenOf := make([]bool, len(f.Concepts))
	for _, i := range slices.Backward(order) {
		c := &f.Concepts[i]
		leaders[i] = i
		if c.Type == graph.Action || len(f.leaving[i]) == 0 {
			continue
		}
		spokenOf[i] = c.Span.Part == graph.PartStep && !slices.ContainsFunc(f.leaving[i], func(arc graph.Arc) bool {
			return arc.Label != graph.Timing && !spokenOf[arc.Target]
		})
		if c.Type != graph.Food || spokenOf[i] || f.isNameless(i) {
			leaders[i] = leaders[f.nearest(i)]
		}
	}
	for _, i := range order {
		if leaders[i] == i && f.Concepts[i].Type == graph.Food && len(f.leaving[i]) > 0 {
			leaders[i] = leaders[f.firstMention(i, leaders)]
		}
	}
	for i := range leaders {
		leaders[i] = leaders[leaders[i]]
	}
	return leaders
}

// isNameless reports whether a food is only a word such as "it" or "edges", for what was just made or for nothing.
func (f *folder) isNameless(food int) bool {
	if c := &f.Concepts[food]; len(c.Kinds) > 0 || c.Span.Part != graph.PartStep {
		return false
	}
	isMade := slices.ContainsFunc(f.entering[food], func(arc graph.Arc) bool {
		source := &f.Concepts[arc.Source]
		return source.Type == graph.Action && source.Span.Part == graph.PartStep
	})
	return isMade || !slices.ContainsFunc(f.leaving[food], func(arc graph.Arc) bool { return !arc.Incidental })
}

// nearest returns what a concept flows into, in its own line if it can.
func (f *folder) nearest(i int) int {
	own := f.Concepts[i].Span
	for _, arc := range f.leaving[i] {
		if span := f.Concepts[arc.Target].Span; span.Part == own.Part && span.Index == own.Index {
			return arc.Target
		}
	}
	return f.leaving[i][0].Target
}

// firstMention returns the food that a food only names again, or else the food itself.
func (f *folder) firstMention(food int, leaders []int) int {
	const farthest = 40 // concepts to look at
	c := &f.Concepts[food]
	for queue, n := []int{food}, 0; n < len(queue) && n < farthest; n++ {
		for _, arc := range f.entering[queue[n]] {
			source := &f.Concepts[arc.Source]
			same := source.Is(c.Term) || c.Sense != "" && c.Sense == cmp.Or(source.Sense, source.Term)
			if source.Type == graph.Food && !arc.Incidental && f.Concepts[leaders[arc.Source]].Type == graph.Food && leaders[arc.Source] != food &&
				(same && arc.Label != graph.FoodSet || n == 0 && arc.Label == graph.FoodEqual) {
				return arc.Source
			}
			queue = append(queue, arc.Source)
		}
	}
	return food
}

// inflows gives each concept the arcs that reach it from leaders, through those that are not.
func (f *folder) inflows(leaders []int) [][]graph.Arc {
	inflows := make([][]graph.Arc, len(f.Concepts))
	for _, i := range f.Order() {
		var arcs []graph.Arc
		for _, arc := range f.entering[i] {
			if leaders[arc.Source] == arc.Source {
				arcs = append(arcs, arc)
				continue
			}
			for _, before := range inflows[arc.Source] {
				before.Incidental, before.Confidence = before.Incidental || arc.Incidental, min(before.Confidence, arc.Confidence)
				arcs = append(arcs, before)
			}
		}
		slices.SortFunc(arcs, func(a, b graph.Arc) int { return cmp.Or(a.Source-b.Source, cmp.Compare(strength(b), strength(a))) })
		inflows[i] = slices.CompactFunc(arcs, func(a, b graph.Arc) bool { return a.Source == b.Source })
	}
	return inflows
}

func strength(arc graph.Arc) float64 {
	if arc.Incidental {
		return arc.Confidence - 1
	}
	return arc.Confidence
}
