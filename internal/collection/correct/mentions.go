package correct

import (
	"cmp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// rename gives the other mentions of a food or tool the meaning that one of them is about to get.
func (d *draft) rename(picked int, to *graph.Concept) {
	var mentions []int
	switch to.Type {
	case graph.Food:
		mentions = d.mentionsOfFood(picked)
	case graph.Tool:
		mentions = d.mentionsOfTool(picked)
	}
	old := meaning(&d.Concepts[picked])
	for _, i := range mentions {
		switch c := &d.Concepts[i]; {
		case i == picked, to.Is(old) && c.Is(old) && meaning(c) != old: // Yolks are still yolks when eggs become duck eggs.
			continue
		case c.Term != to.Term && to.Is(c.Term) && c.Term != old && c.Span.Part == graph.PartStep:
			// "The oil" is still true when olive oil becomes sesame oil.
			if c.Sense != "" {
				c.Sense = to.Term
			}
		default:
			c.Term, c.Sense = to.Term, ""
		}
		d.Concepts[i].Kinds = d.kinds.Classify(&d.Concepts[i])
	}
}

func meaning(c *graph.Concept) string { return cmp.Or(c.Sense, c.Term) }

// mentionsOfFood returns the concepts that stand for the same food as one, and for
// no other. The sugar of the cake is not that of the icing, and "the vegetables" are many.
func (d *draft) mentionsOfFood(picked int) (mentions []int) {
	sources := d.sources()
	own, p := sources[picked], &d.Concepts[picked]
	if len(own) == 0 { // It is made on the way, as a dough is.
		for i := range d.Concepts {
			if c := &d.Concepts[i]; c.Type == graph.Food && len(sources[i]) == 0 && meaning(c) == meaning(p) {
				mentions = append(mentions, i)
			}
		}
		return mentions
	}
	name := meaning(&d.Concepts[own[0]])
	if slices.ContainsFunc(own, func(i int) bool { return meaning(&d.Concepts[i]) != name }) {
		return nil
	}
	// If the list has it once at most, a mention that the parser did not link is the same food too.
	var namesakes []int
	lines := map[int]bool{}
	for i := range d.Concepts {
		if c := &d.Concepts[i]; slices.Contains(sources[i], i) && meaning(c) == name {
			if namesakes = append(namesakes, i); c.Span.Part == graph.PartIngredient {
				lines[c.Span.Index] = true
			}
		}
	}
	if len(lines) <= 1 {
		own = namesakes
	}
	for i, from := range sources {
		if len(from) > 0 && !slices.ContainsFunc(from, func(source int) bool { return !slices.Contains(own, source) }) {
			mentions = append(mentions, i)
		}
	}
	return mentions
}

// sources returns for each food the places where it enters the recipe: those that flow into it and that it can name.
func (d *draft) sources() [][]int {
	sources, next := make([][]int, len(d.Concepts)), d.targets(false)
	for entry, enters := range d.Entries() {
		if !enters {
			continue
		}
		for _, i := range downstream(entry, next) {
			if canName(&d.Concepts[i], &d.Concepts[entry]) {
				sources[i] = append(sources[i], entry)
			}
		}
	}
	return sources
}

// canName reports whether a later mention may be another word for a food: "oil" for olive oil, "basil leaves" for basil.
func canName(later, food *graph.Concept) bool {
	return later.Type == graph.Food && (food.Is(meaning(later)) || later.Is(meaning(food)) || later.Term == food.Term ||
		later.Sense == "" && strings.Contains(" "+meaning(food)+" ", " "+later.Term+" "))
}

// mentionsOfTool goes by the flow alone, since a kitchen has many bowls.
func (d *draft) mentionsOfTool(picked int) (mentions []int) {
	next := d.targets(true)
	after := downstream(picked, next)
	for i := range d.Concepts {
		c := &d.Concepts[i]
		if c.Type == graph.Tool && meaning(c) == meaning(&d.Concepts[picked]) && (slices.Contains(after, i) || slices.Contains(downstream(i, next), picked)) {
			mentions = append(mentions, i)
		}
	}
	return mentions
}

func (d *draft) targets(incidentalToo bool) [][]int {
	next := make([][]int, len(d.Concepts))
	for _, arc := range d.Arcs {
		if incidentalToo || !arc.Incidental {
			next[arc.Source] = append(next[arc.Source], arc.Target)
		}
	}
	return next
}

// downstream returns a concept and all that it leads to.
func downstream(from int, next [][]int) []int {
	reached, seen := []int{from}, map[int]bool{from: true}
	for i := 0; i < len(reached); i++ {
		for _, target := range next[reached[i]] {
			if !seen[target] {
				reached, seen[target] = append(reached, target), true
			}
		}
	}
	return reached
}
