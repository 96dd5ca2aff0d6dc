package cook

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// cooksUnsaid reports whether solid food is added to a pot on the heat, and no verb of heating follows.
// Soups often say only 沸騰したら大根を加え、柔らかくなったら味噌を溶く.
func (r *reader) cooksUnsaid(c *clause, m *mixture) bool {
	if !r.isOnHeat(m, heatsLiquid) || !slices.ContainsFunc(r.foodsOf(c), func(i int) bool { return !isPantry(&r.concepts[i]) }) {
		return false
	}
	for i := c.at + 1; i < len(r.mentions); i++ {
		if next := &r.concepts[i]; next.Type == graph.Action && r.mentions[i].describes == none && (!among("tending", next) || next.Is("turn off")) {
			return !next.Is("heat") && (!next.Is("turn off") || r.waitsBetween(c.at, i))
		}
	}
	return true
}

// isOnHeat reports whether a mixture has been heated in its pan, and nothing has ended that.
func (r *reader) isOnHeat(m *mixture, heats func(*graph.Concept) bool) (hot bool) {
	for _, action := range m.actions {
		done := &r.concepts[action]
		hot = heats(done) || hot && !among("stopping", done)
	}
	return hot && r.inCookware(m)
}

func heatsLiquid(c *graph.Concept) bool {
	return c.Term == "heat" || c.Term == "warm" || c.Is("boil") || c.Is("simmer")
}

// waitsBetween reports whether food does anything between two mentions, or a sentence ends.
func (r *reader) waitsBetween(first, last int) bool {
	return r.mentions[first].sentence != r.mentions[last].sentence ||
		slices.ContainsFunc(r.concepts[first:last], func(c graph.Concept) bool { return c.Type == graph.FoodAction })
}
