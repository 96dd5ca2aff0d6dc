package cook

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

func (r *reader) holdsKind(m *mixture, kinds ...string) bool {
	return r.holds(m, func(c *graph.Concept) bool { return slices.ContainsFunc(kinds, c.Is) })
}

// onStove reports whether a mixture is in a pan. Water or stock that is heated in nothing is in one too.
func (r *reader) onStove(m *mixture) bool {
	return r.inCookware(m) || m.vessel == none && r.holdsKind(m, "water", "stock") && r.underwent(m, heatsLiquid)
}

// isOnHeat reports whether a mixture has been heated in its pan, and nothing has ended that.
func (r *reader) isOnHeat(m *mixture) bool { return m.hot && r.onStove(m) }

// staysHot reports whether a mixture is on the heat after an action.
func staysHot(was bool, done *graph.Concept) bool {
	if done.Is("炊く") {
		return false
	}
	return done.Is("heat") || done.Is("turn on") || done.Is("reduce heat") || was && !among("stopping", done)
}

func heatsLiquid(c *graph.Concept) bool {
	return c.Term == "heat" || c.Term == "warm" || c.Is("boil") || c.Is("simmer")
}

// senseOnStove says what heat does to the food in a pan, by what else is in it.
func (r *reader) senseOnStove(m *mixture) string {
	switch liquid := r.senseInLiquid(m); {
	case liquid != "":
		return liquid
	case !r.holdsKind(m, "fat") || r.lastCooked(m, "simmer"):
		return ""
	case r.underwent(m, func(c *graph.Concept) bool { return c.Is("saute") }):
		return "saute"
	}
	return "fry"
}

// lastCooked reports whether a mixture's latest cooking is of a kind.
func (r *reader) lastCooked(m *mixture, kind string) bool {
	for _, action := range slices.Backward(m.actions) {
		if done := &r.concepts[action]; done.Is("cook") {
			return done.Is(kind)
		}
	}
	return false
}

func (r *reader) senseInLiquid(m *mixture) string {
	broth := r.holds(m, func(c *graph.Concept) bool { return c.Is("stock") && !c.Is("bouillon") && !isPowder(c) })
	fried := r.underwent(m, func(c *graph.Concept) bool { return c.Is("fry") })
	switch water := r.holdsKind(m, "water"); {
	case !fried && r.holdsKind(m, "fat") && r.holdsKind(m, "flour", "baking mix") && r.underwent(m, func(c *graph.Concept) bool { return c.Is("pour") }): // a batter
	case broth, r.holdsKind(m, "tomato sauce", "coconut milk"), water && (fried || r.holdsKind(m, "stock", "sauce", "miso", "sugar", "roux")), r.holdsKind(m, "milk", "soy milk") && !r.holdsKind(m, "egg"):
		return "simmer"
	case water && !r.holdsKind(m, "fat"):
		return "boil"
	}
	return ""
}

func isPowder(c *graph.Concept) bool { return hasCue("powders", c.Text) }

// leaveWater forgets the water that food was washed or boiled in, so that its next heating is not taken for boiling.
func (r *reader) leaveWater(m *mixture) {
	solid := slices.DeleteFunc(slices.Clone(m.foods), func(food int) bool { return r.concepts[food].Is("water") })
	if slices.ContainsFunc(solid, func(food int) bool { return !among("pantry", &r.concepts[food]) }) {
		m.foods = solid
	}
}

// cookOffStock forgets the stock of food that is fried, as an omelette's is: it will not be simmered in it.
func (r *reader) cookOffStock(m *mixture) {
	if r.holdsKind(m, "egg") {
		m.foods = slices.DeleteFunc(slices.Clone(m.foods), func(food int) bool { return r.concepts[food].Is("stock") || r.concepts[food].Is("water") })
	}
}

// imply gives an action a sense that its word does not have. A recipe that says 煮る must rank above one that only implies it.
func (r *reader) imply(verb *graph.Concept, sense string) {
	if sense != "" && !verb.Is(sense) {
		r.mean(verb, sense)
		verb.Confidence *= unsure
	}
}

// keepBroths makes simmering of the boiling that was only inferred, if the water is never poured away.
func (r *reader) keepBroths() {
	for i := range r.concepts {
		if c := &r.concepts[i]; c.Sense == "boil" && !r.leadsTo(i, func(later *graph.Concept) bool {
			return later.Performed() && (among("draining", later) || hasCue("boiling", later.Text))
		}) {
			r.mean(c, "simmer")
		}
	}
}
