package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// takesOut reports whether a command takes food out of its vessel.
func (k *kitchen) takesOut(f *frame) bool {
	action, foods := k.concept(f.action), k.nouns(f, graph.Food)
	// "Remove from the heat" and "Remove the lid" leave the food where it is.
	movesNoFood := slices.ContainsFunc(k.nouns(f, graph.Tool), func(c int) bool {
		return k.mentions[c].preposition == "" || !k.isVessel(c) && (k.concept(c).Is("heat source") || k.concept(c).Is("appliance"))
	}) || action.Is("remove") && slices.Contains(k.folded[k.mentions[f.action].start:k.mentions[f.action].end], "heat")
	if action.Is("put") && action.Term != "return" && slices.ContainsFunc(k.nouns(f, graph.Tool), func(c int) bool {
		return k.concept(c).Is("grill") && (k.mentions[c].preposition == "to" || k.mentions[c].preposition == "onto")
	}) {
		return true
	}
	if !action.Performed() || movesNoFood || len(foods) > 0 && flavoringFoods.covers(k.concept(foods[0])) {
		return false
	}
	return emptyingActions.covers(action) || action.Is("remove") && !discardingActions.covers(action) ||
		action.Is("cut") && len(foods) > 0 && !k.adds(f) || action.Is("shape")
}

// remainder returns what stays in the pan when a command takes food out of it, or nil.
func (k *kitchen) remainder(f *frame, inputs []input, result *batch) *batch {
	at := slices.IndexFunc(inputs, func(in input) bool {
		isSource := in.via == none || k.mentions[in.via].preposition == "" || originWords.has(k.mentions[in.via].preposition)
		return isSource && !in.fresh && !in.emptied && !in.parked && k.onTheStove(in.batch)
	})
	if at < 0 || !k.concept(f.action).Performed() {
		return nil
	}
	source := inputs[at]
	switch {
	case k.movesElsewhere(f, inputs, source.batch, result.vessel), k.takesOut(f) && movingActions.covers(k.concept(f.action)):
	case k.movesToSurface(f):
		result.vessel = none
	case k.setsFriedAside(f, source.batch):
		result.vessel = none
	default:
		return nil
	}
	stays := panOf(source.batch)
	if rest, isSome := k.leftInPan(f, source); isSome {
		stays.emptied, stays.items, stays.actions, stays.names = false, rest, source.actions, source.names
		if len(rest) < len(source.items) {
			result.items = result.items.where(func(it *item) bool { return !slices.Contains(rest, it) })
			result.names = nil
		}
	}
	return stays
}

func (k *kitchen) movesElsewhere(f *frame, inputs []input, source *batch, vessel int) bool {
	return movingActions.covers(k.concept(f.action)) && vessel != none && vessel != source.vessel && k.batchIn(vessel, inputs) != source
}

// movesToSurface reports whether a command puts food down on what is no vessel, such as a board or paper towels.
func (k *kitchen) movesToSurface(f *frame) bool {
	return movingActions.covers(k.concept(f.action)) && slices.ContainsFunc(k.nouns(f, graph.Tool), func(c int) bool {
		tool := k.concept(c)
		return goalWords.has(k.mentions[c].preposition) && (tool.Is("surface") || tool.Is("towel") || tool.Is("paper"))
	})
}

// setsFriedAside reports whether "set aside" or "drain on paper" frees a frying pan. A soup is set aside in its pot.
func (k *kitchen) setsFriedAside(f *frame, source *batch) bool {
	action := k.concept(f.action)
	return (action.Is("set aside") || action.Is("drain") && len(k.nouns(f, graph.Tool)) > 0) &&
		k.underwent(source, "fry") && !k.underwent(source, "simmer") && !k.underwent(source, "boil")
}

// leftInPan returns the food that a command leaves behind, if it leaves any. Chicken
// lifted out of a soup leaves the soup; lifted out of its frying pan, it leaves nothing.
func (k *kitchen) leftInPan(f *frame, source input) (rest pantry, isSome bool) {
	if source.via != none && k.isMeasured(source.via) && !unusedWords.within(k.modifiers(source.via)) {
		return source.items, true
	}
	rest = source.items.where(func(it *item) bool {
		return !slices.ContainsFunc(k.nouns(f, graph.Food), func(c int) bool {
			return k.mentions[c].preposition == "" && k.names[c].fit(&it.name) >= widerName
		})
	})
	if len(rest) == 0 || len(rest) == len(source.items) {
		return nil, false
	}
	isWet := k.standsIn(&batch{items: rest, actions: source.actions}, wetFoods)
	return rest, isWet || k.underwent(source.batch, "simmer")
}

// comesBack reports whether cooked food is added again later, and so is not in the pan for the cooking in hand.
func (k *kitchen) comesBack(f *frame, b *batch) bool {
	if !k.heatFollows() || !k.underwent(b, "fry") && !k.underwent(b, "boil") || slices.Contains(k.stretchOf(f.action), "cover") {
		return false
	}
	last := slices.Max(append([]int{f.action}, f.members...))
	return slices.ContainsFunc(b.items, func(it *item) bool {
		return !it.divided && !stapleFoods.covers(k.concept(it.food)) && k.isPrincipal(pantry{it}, b) && slices.ContainsFunc(k.claims[it], func(later int) bool {
			m := k.mentions[later]
			action := k.concept(m.owner)
			adds := action.Term == "return" || action.Term == "add" || action.Is("mix") && k.takesParticle(m.owner)
			return later > last && m.preposition == "" && (adds || !k.isPlain(later))
		})
	})
}
