package cook

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// mixture is food that goes through actions together, or a vessel made ready for some.
type mixture struct {
	last     int   // the concept that its next arc leaves
	foods    []int // concepts
	actions  []int
	names    []string // what the recipe has called it: a term or a group's mark
	vessel   int      // a concept, or none
	hot      bool     // still on the heat
	celsius  *graph.Range
	sentence int // in which it was last handled
	into     *mixture
}

// mostMixtures bounds how far back a reference is looked for, and how many foods a mixture remembers.
const mostMixtures = 60

func (r *reader) newMixture(last int, foods ...int) *mixture {
	return &mixture{last: last, foods: foods, vessel: none, sentence: none}
}

// now returns the mixture that this one has become part of.
func (m *mixture) now() *mixture {
	for m.into != nil {
		m = m.into
	}
	return m
}

func (m *mixture) absorb(other *mixture) {
	if other == m {
		return
	}
	other.into = m
	m.foods, m.names, m.actions = lastOf(m.foods, other.foods), lastOf(m.names, other.names), lastOf(m.actions, other.actions)
	if m.celsius == nil {
		m.celsius = other.celsius
	}
}

func lastOf[T any](a, b []T) []T {
	all := slices.Concat(a, b)
	return all[max(len(all)-mostMixtures, 0):]
}

// touch makes a mixture the most recent one.
func (r *reader) touch(m *mixture) {
	r.mixtures = slices.DeleteFunc(r.mixtures, func(old *mixture) bool { return old == m || old.into != nil })
	r.mixtures = lastOf(r.mixtures, []*mixture{m})
}

// latest returns the most recently handled mixture that fits, or nil.
func (r *reader) latest(fits func(*mixture) bool) *mixture {
	for _, m := range slices.Backward(r.mixtures) {
		if m.into == nil && fits(m) {
			return m
		}
	}
	return nil
}

func (r *reader) holds(m *mixture, fits func(*graph.Concept) bool) bool {
	return slices.ContainsFunc(m.foods, func(food int) bool { return fits(&r.concepts[food]) })
}

func isPantry(c *graph.Concept) bool { return among("pantry", c) || among("aromatics", c) }

// isBase reports whether a mixture is only what food is cooked in or dressed with: hot oil, stock, a sauce.
func (r *reader) isBase(m *mixture) bool {
	return !r.holds(m, func(c *graph.Concept) bool { return !isPantry(c) })
}

func (r *reader) inCookware(m *mixture) bool {
	return m.vessel != none && among("cookware", &r.concepts[m.vessel])
}

func (r *reader) underwent(m *mixture, fits func(*graph.Concept) bool) bool {
	return slices.ContainsFunc(m.actions, func(action int) bool { return fits(&r.concepts[action]) })
}

func (r *reader) isHot(m *mixture) bool {
	return r.inCookware(m) || len(m.actions) > 0 && r.concepts[m.actions[len(m.actions)-1]].Is("heat")
}

func (r *reader) isServed(m *mixture) bool {
	return m.vessel != none && among("tableware", &r.concepts[m.vessel]) && r.underwent(m, func(c *graph.Concept) bool { return c.Is("serve") })
}
