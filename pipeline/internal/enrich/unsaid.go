package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// unsaidInputs finds what a command takes without naming it: the object of
// "Simmer for an hour", or the pot that "Add the onions" adds them to.
func (k *kitchen) unsaidInputs(f *frame, named []input, vessel int) []input {
	action := k.concept(f.action)
	inputs := slices.Clone(named)
	take := func(b *batch, label graph.ArcLabel, confidence float64) {
		if b != nil && !taken(inputs, b) {
			k.pour(b, f.action, label, confidence)
			inputs = append(inputs, input{b, none})
		}
	}
	f.apart = k.startsAfresh(f, named, vessel)
	// The dish of "Cover the dish" holds what is in hand, even if no step has called it a dish.
	keeps := len(named) == 0 && k.handlesFullVessel(f, vessel)
	if k.mentions[f.action].role == aside || action.Modality == graph.Negated || keeps || !k.hasObject(f) && !f.apart {
		for _, b := range k.current(f, inputs) {
			take(b, graph.Target, sure)
		}
	}
	if rest := k.after(k.mentions[f.action].span); len(rest) > 1 && rest[0] == "the" && rest[1] == "two" && !k.hasObject(f) {
		take(k.latest(inputs, func(b *batch) bool { return !b.bare && !b.leftBehind }), graph.Target, likely)
	}
	// "Toss together" joins what has been got ready.
	if len(named) == 0 && len(inputs) > 0 && action.Is("mix") && k.saysTogether(f) {
		for _, b := range slices.Backward(k.open) {
			if !b.bare && !b.leftBehind && (k.onlyCut(b) || len(inputs) == 1 && len(inputs[0].items) == 1) && !k.isNamedLater(b, f.action) {
				take(b, graph.Target, likely)
			}
		}
	}
	switch {
	case f.apart || k.mentions[f.action].role == aside || action.Modality == graph.Negated:
	case k.needsGoal(f, named, vessel), k.saysInIt(f, named):
		take(k.goal(f, inputs), graph.Destination, likely)
	case action.Is("heat") && (vessel == none || !k.isNewVessel(vessel)):
		take(k.hotPan(f, inputs), graph.Destination, likely)
	case k.hasObject(f) && !solitaryActions.covers(action) && vessel == none:
		take(k.latest(inputs, func(b *batch) bool {
			return b.frame == k.now-1 && !b.parked && !b.bare && k.continues(f, b, named)
		}), graph.Destination, possible)
	}
	if k.servesCommandBefore(f) {
		take(k.latest(inputs, func(b *batch) bool { return b.frame == k.now-1 && !b.leftBehind && !b.bare }), graph.Target, likely)
	}
	if len(inputs) > 0 && action.Is("cook") && action.Performed() {
		take(k.cookedUntilDone(f, inputs), graph.Target, possible)
	}
	if k.lacksFood(f, inputs) {
		take(k.latest(inputs, func(b *batch) bool {
			return k.substance(b) > 0 && !b.bare && !b.leftBehind && !k.awaitsFood(b) && !k.isNamedLater(b, f.action)
		}), graph.Target, likely)
	}
	return inputs[len(named):]
}

// handlesFullVessel reports whether a command does to a vessel what is only done when food is in it.
func (k *kitchen) handlesFullVessel(f *frame, vessel int) bool {
	action := k.concept(f.action)
	if vessel == none {
		return !f.apart && fullVesselActions.covers(action) && (!action.Is("remove") || k.now > 0 && k.concept(k.frames[k.now-1].action).Is("cool"))
	}
	words := k.modifiers(vessel)
	if indefiniteWords.within(words) || k.mentions[vessel].preposition != "" && f.apart {
		return false
	}
	isKnown := slices.Contains(words, "the") || k.wasNamedBefore(vessel)
	goesToOven := action.Is("put") && isKnown && k.mentions[vessel].preposition == "" && ovenVessels.covers(k.concept(vessel))
	return goesToOven || fullVesselActions.covers(action) && (!f.apart || isKnown)
}

func (k *kitchen) batchIn(vessel int, inputs []input) *batch {
	for _, in := range inputs {
		if in.via == vessel {
			return in.batch
		}
	}
	return nil
}

// continues reports whether a command with an object of its own still works on the batch before it.
func (k *kitchen) continues(f *frame, b *batch, named []input) bool {
	action := k.concept(f.action)
	if slices.ContainsFunc(named, func(in input) bool { return in.via != none && k.mentions[in.via].preposition != "" }) {
		return false
	}
	// "Mix the spices and coat the chicken."
	if action.Is("coat") || action.Is("marinate") {
		return k.concept(k.frames[b.frame].action).Is("mix") && !k.isNamedLater(b, f.action)
	}
	return action.Is("mix") && k.support(b, f.action) > likely && !k.isNamedLater(b, f.action) && len(named) == 1 && !action.Is("whip")
}

// impliedItems takes the items that a verb names by itself: the butter of "Butter a dish", the salt of "Season".
func (k *kitchen) impliedItems(f *frame) []input {
	action := k.concept(f.action)
	verbs := []*graph.Concept{action}
	for _, c := range f.members {
		if k.mentions[c].role == attribute {
			verbs = append(verbs, k.concept(c))
		}
	}
	var inputs []input
	if rest := k.restMeant(f); rest != nil {
		k.pour(rest, f.action, graph.FoodComplement, likely)
		inputs = append(inputs, input{rest, none})
	}
	for _, it := range k.pantry {
		if it.used() || k.claimedLater(it, f.action) {
			continue
		}
		if slices.ContainsFunc(verbs, func(verb *graph.Concept) bool {
			return it.purpose != "" && verb.Is(it.purpose) || it.is(verb.Term) && dressingActions.covers(verb) ||
				verb.Is("season") && (it.is("salt") || it.is("pepper")) || verb.Is("grease") && it.is("cooking spray")
		}) {
			b := freshBatch(it)
			k.pour(b, f.action, graph.FoodComplement, likely)
			it.firstUse, inputs = f.action, append(inputs, input{b, none})
		}
	}
	return inputs
}

// saysInIt reports whether a command goes on in something that only a pronoun names: "Marinate the chicken in it".
func (k *kitchen) saysInIt(f *frame, named []input) bool {
	return slices.ContainsFunc(k.nouns(f, graph.Tool), func(c int) bool {
		return k.isPronoun(c) && goalWords.has(k.mentions[c].preposition) && len(named) > 0
	})
}

// lacksFood reports whether a command has only a hot pan to cook: "Heat the oil. Fry until golden."
func (k *kitchen) lacksFood(f *frame, inputs []input) bool {
	action := k.concept(f.action)
	isFood := func(in input) bool {
		return !in.bare && !in.emptied && (in.holdsKind("meat") || !k.holdsOnly(in.batch, greasyFoods, cookingLiquids))
	}
	if ovenActions.covers(action) && len(inputs) == 0 {
		return action.Performed()
	}
	if !action.Performed() || k.hasObject(f) || slices.ContainsFunc(inputs, isFood) {
		return false
	}
	hasCarrier := slices.ContainsFunc(k.nouns(f, graph.Tool), func(c int) bool { return carriers.covers(k.concept(c)) })
	return ovenActions.covers(action) && len(inputs) == 1 && inputs[0].bare || action.Is("fry") && !action.Is("brown") || action.Is("grill") || action.Is("poach") ||
		(action.Term == "cook" || action.Is("brown")) && (hasCarrier || bothSidesWords.within(k.stretchOf(f.action)))
}

// cookedUntilDone returns the meat of "Simmer until the chicken is done", if no step says to put it in.
func (k *kitchen) cookedUntilDone(f *frame, inputs []input) *batch {
	for _, c := range f.members {
		if k.mentions[c].clause != untilClause || !principalFoods.covers(k.concept(c)) {
			continue
		}
		items, _ := k.bestItems(c)
		if len(items) == 0 || slices.ContainsFunc(inputs, func(in input) bool { return in.holdsAny(items) }) || k.addedLater(items[0], c) {
			continue
		}
		return k.holderOf(items, inputs)
	}
	return nil
}
