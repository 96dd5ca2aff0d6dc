package cook

import (
	"cmp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// readUnsaid finds the cooking that no verb names, and reports whether it has.
func (r *reader) readUnsaid(verb *graph.Concept, c *clause, m *mixture) bool {
	switch {
	case verb.Is("heat") || r.isBase(m) || !r.isOnHeat(m):
		return false
	case verb.Seconds != nil && among("tending", verb): // 蓋をして弱火で15分。
		r.imply(verb, cmp.Or(r.senseOnStove(m), "cook"))
	case verb.Is("turn on") && !r.heatFollows(c):
		r.imply(verb, cmp.Or(r.senseOnStove(m), "heat"))
	case among("entering", verb) && r.addsSolids(c) && r.cooksUnsaid(c):
		r.imply(verb, r.senseOfAdding(c, m))
	case verb.Term == "toss" && c.at == c.verb: // たれを加えて絡める
		r.imply(verb, "heat")
	default:
		return false
	}
	return true
}

// senseOfAdding tells food that is fried from food that is only warmed with what has been.
func (r *reader) senseOfAdding(c *clause, m *mixture) string {
	sense := r.senseOnStove(m)
	if sense != "saute" && sense != "fry" {
		return cmp.Or(sense, "heat")
	}
	warmed := "heat"
	if sense == "fry" { // nothing was in the fat before
		warmed = sense
	}
	for _, later := range r.ahead(c)[1:] {
		switch next := &r.concepts[later.index]; {
		case later.sentence > c.sentence+1 || next.Type == graph.Action && (next.Is("toss") || among("stopping", next)):
			return warmed
		case next.Type == graph.FoodAction && !next.Is("boil"), next.Type == graph.Action && next.Is("mix"):
			if r.holdsKind(m, "egg", "flour") || r.underwent(m, func(done *graph.Concept) bool { return done.Is("焼く") }) {
				return sense
			}
			return "saute"
		}
	}
	return warmed
}

func (r *reader) addsSolids(c *clause) bool {
	return c.fills || slices.ContainsFunc(r.foodsOf(c), func(i int) bool {
		return !isPantry(&r.concepts[i]) && r.groupOf(i) == "" && !among("parts", &r.concepts[i])
	})
}

// cooksUnsaid reports whether what a clause adds stays on the heat, and no verb of heating follows.
// Soups often say only 沸騰したら大根を加え、柔らかくなったら味噌を溶く.
func (r *reader) cooksUnsaid(c *clause) bool {
	i, verb := r.afterTending(c), &r.concepts[c.verb]
	if next := r.nextCommand(c); (among("topping", verb) || strings.HasPrefix(verb.Text, "かけ")) && (next == none || among("stopping", &r.concepts[next])) {
		return false
	}
	// Chicken that goes into a hot pot is cooked there, even if the flame is put out at once.
	raw := slices.ContainsFunc(r.foodsOf(c), func(food int) bool { return r.concepts[food].Is("poultry") || r.concepts[food].Is("ground meat") })
	return i == none || !r.concepts[i].Is("heat") && (raw || !r.concepts[i].Is("turn off") || r.waitsBetween(c.at, i))
}

func (r *reader) heatFollows(c *clause) bool {
	i := r.afterTending(c)
	return i != none && r.concepts[i].Is("heat")
}

// afterTending returns the next action that does more than tend the pan, or none.
func (r *reader) afterTending(c *clause) int {
	for _, m := range r.ahead(c)[1:] {
		if next := &r.concepts[m.index]; next.Performed() && m.describes == none && (!among("tending", next) || next.Is("turn off")) {
			return m.index
		}
	}
	return none
}

// waitsBetween reports whether food does anything between two mentions, or a sentence ends.
func (r *reader) waitsBetween(first, last int) bool {
	return r.mentions[first].sentence != r.mentions[last].sentence ||
		slices.ContainsFunc(r.concepts[first:last], func(c graph.Concept) bool { return c.Type == graph.FoodAction })
}

// readOutcome lets 煮立ったら and 焼けたら say what the action before them did, if no verb has.
func (r *reader) readOutcome(c *clause) {
	outcome := r.concepts[c.verb]
	if len(r.inHand) == 0 || !outcome.Is("cook") || outcome.Modality == graph.Negated || !strings.Contains(outcome.Text+strings.Join(r.mentions[c.at].after, ""), "たら") {
		return
	}
	m := r.inHand[0].now()
	if len(m.actions) == 0 || r.isBase(m) {
		return
	}
	if _, whole := r.kinds.Lookup(graph.Action, outcome.Term); !whole {
		outcome.Term = outcome.Kinds[0]
	}
	last, sense := &r.concepts[m.actions[len(m.actions)-1]], outcome.Term
	switch {
	case last.Sense == "heat" && strings.Contains(outcome.Text, "煮"): // ワインを加え、ひと煮立ちしたら
		r.mean(last, "simmer")
		return
	case last.Is("heat") || among("stopping", last) || among("apart", last):
		return
	case outcome.Is("boil"):
		if sense = r.senseInLiquid(m); r.heatFollows(c) || !r.onStove(m) {
			return
		}
	case r.latest(func(other *mixture) bool {
		return r.underwent(other, func(done *graph.Concept) bool { return done.Is(outcome.Term) })
	}) != nil:
		return
	case sense == "焼く" || sense == "cook":
		sense = cmp.Or(r.senseOfHeat(&outcome, r.placeOf(c, m), m), sense)
	}
	r.imply(last, sense)
}
