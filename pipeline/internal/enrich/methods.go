package enrich

import (
	"cmp"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// senseFromBatch says what "cook" is, by what has been done to the food and what is with it.
func (k *kitchen) senseFromBatch(f *frame, inputs []input, result *batch) string {
	if sense := k.senseFromHistory(f, result); sense != "" {
		return sense
	}
	onStove, isBatter := k.onTheStove(result), k.isBatter(inputs)
	inOven := result.vessel != none && ovenVessels.covers(k.concept(result.vessel))
	inPan := result.vessel != none && k.concept(result.vessel).Is("pan") && !inOven
	switch {
	case k.holds(result, boiledFoods) && k.holdsOnly(result, boiledFoods, class{"water": true, "salt": true}) && !inPan && !result.greased:
		return "boil"
	case inOven || result.vessel == none && !slices.ContainsFunc(inputs, func(in input) bool { return k.onTheStove(in.batch) }):
		if sense := k.senseFromWaitingAppliance(f, inOven || k.takesAWhile(f) && (isBatter || !k.standsIn(result, cookingLiquids))); sense != "" {
			return sense
		}
	}
	// Tomatoes are fried for a few minutes, and stewed for longer.
	long, liquid := k.takesAWhile(f), k.standsIn(result, cookingLiquids)
	wet := liquid || k.standsIn(result, wetFoods) && (long || k.standsIn(result, pouredFoods))
	fries := inPan && !k.concept(result.vessel).Is("saucepan") || result.greased && (inPan || onStove)
	switch {
	case wet && !isBatter:
		if onStove && !result.holdsKind("egg") && (liquid && k.boilsDown(f) || long && (liquid || result.holdsKind("tomato"))) {
			return "simmer"
		}
	case fries && result.holdsKind("vegetable") && !isBatter && !result.holdsKind("egg"):
		return "saute"
	case fries && (result.greased || result.holdsKind("meat") || result.holdsKind("seafood") || result.holdsKind("egg")):
		return "fry"
	}
	return ""
}

// boilsDown reports whether a command goes on until a liquid is reduced, or is done in one: "Cook the potatoes in the stock".
func (k *kitchen) boilsDown(f *frame) bool {
	return slices.ContainsFunc(f.members, func(c int) bool {
		m := k.mentions[c]
		return m.clause == untilClause && reducingWords.within(k.folded[m.start:m.end]) || m.preposition == "in" && cookingLiquids.covers(k.concept(c))
	})
}

// senseFromHistory takes "cook" to go on with the boiling, steaming or baking that is under way.
func (k *kitchen) senseFromHistory(f *frame, result *batch) string {
	lowered := false
	for _, a := range slices.Backward(result.actions) {
		switch c := k.concept(a); {
		case a == f.action || c.Span.Part == graph.PartIngredient:
		case c.Is("adjust"):
			lowered = true
		case c.Is("boil") && lowered, c.Is("simmer"):
			return "simmer"
		case c.Is("boil"):
			if k.holdsOnly(result, greasyFoods, wetFoods, flavoringFoods, boiledFoods) || result.holdsKind("water") && !k.underwent(result, "fry") {
				return "boil"
			}
			return "simmer"
		case c.Is("steam"), c.Is("grill"), ovenActions.covers(c):
			if a < len(k.mentions) && k.mentions[a].sentence >= k.mentions[f.action].sentence-1 {
				return meaning(c)
			}
			return ""
		case c.Is("drain"), c.Is("fry"), c.Term == "heat", c.Is("melt"), c.Is("cool"):
			return ""
		}
	}
	return ""
}

// senseFromWaitingAppliance takes "cook" to use the oven or the grill that has been turned on.
func (k *kitchen) senseFromWaitingAppliance(f *frame, suitsOven bool) string {
	if len(k.appliances) == 0 {
		return ""
	}
	sense := "bake"
	if on := k.appliances[len(k.appliances)-1]; on.tool != none {
		sense = applianceSense(k.concept(on.tool))
	}
	saysStove := slices.ContainsFunc(k.nouns(f, graph.Tool), func(c int) bool { return k.concept(c).Is("heat source") })
	if sense == "grill" || sense == "broil" || sense == "bake" && suitsOven && !saysStove {
		return sense
	}
	return ""
}

// senseFromHeat finds the cooking in a verb that names none: "Whisk over low heat", "Add the garlic and stir for a minute".
func (k *kitchen) senseFromHeat(f *frame, result *batch) string {
	action, sentence := k.concept(f.action), k.sentenceOf(k.mentions[f.action].start)
	lasts := action.Seconds != nil || slices.ContainsFunc(f.members, func(c int) bool { return k.mentions[c].clause == untilClause })
	overHeat := slices.ContainsFunc(k.nouns(f, graph.Tool), func(c int) bool {
		return k.concept(c).Is("heat source") && k.mentions[c].preposition == "over"
	})
	fries := result.greased && k.onTheStove(result) && !k.standsIn(result, wetFoods) && !result.holdsKind("sugar")
	switch {
	case len(result.items) == 0:
	case (action.Term == "stir" || action.Term == "toss") && fries && (action.Seconds != nil || lasts && overHeat):
		return "saute"
	case overHeat && action.Is("mix"):
		return cmp.Or(heatedSenses[action.Term], heatedSenses["mix"])
	case overHeat && action.Is("put"):
		return heatedSenses["put"]
	case action.Term == "select" && result.vessel != none && k.concept(result.vessel).Is("bread machine") &&
		!slices.Contains(k.folded[sentence.start:sentence.end], "dough"):
		return "bake"
	}
	return ""
}

// standsIn reports whether a batch has taken in a liquid since it was last drained or taken from a marinade.
func (k *kitchen) standsIn(b *batch, liquids class) bool {
	dried := none
	for _, a := range b.actions {
		if c := k.concept(a); a < len(k.mentions) && (c.Is("drain") || c.Is("marinate")) {
			dried = max(dried, a)
		}
	}
	return slices.ContainsFunc(b.items, func(it *item) bool { return liquids.covers(k.concept(it.food)) && it.firstUse > dried })
}

func (k *kitchen) takesAWhile(f *frame) bool {
	const tenMinutes = 600
	seconds := k.concept(f.action).Seconds
	return seconds != nil && seconds.Max >= tenMinutes || k.now > 0 && k.concept(k.frames[k.now-1].action).Is("cover")
}

// boilsInWater reports whether a cook would call simmered food boiled, as potatoes are in plain water.
func (k *kitchen) boilsInWater(b *batch) bool {
	return b.holdsKind("water") && k.holds(b, boiledInWater) && k.holdsOnly(b, boiledInWater, class{"water": true, "salt": true}) &&
		slices.ContainsFunc(k.frames[k.now:], func(f *frame) bool { return k.concept(f.action).Is("drain") })
}

func (k *kitchen) isBatter(inputs []input) bool {
	return slices.ContainsFunc(inputs, func(in input) bool {
		return slices.ContainsFunc(in.names, func(n name) bool { return n.is("batter") || n.is("dough") || n.is("patty") })
	})
}

// braisesInOven reports whether a braising names the oven, or is long and names no flame while the oven is on.
func (k *kitchen) braisesInOven(f *frame) bool {
	const halfAnHour = 1800
	if tool := k.namedAppliance(f); tool != none {
		return k.concept(tool).Is("oven")
	}
	seconds := k.concept(f.action).Seconds
	return (seconds == nil || seconds.Max >= halfAnHour) && k.senseFromWaitingAppliance(f, true) == "bake"
}

func (k *kitchen) saysInOven(f *frame) bool {
	tool := k.namedAppliance(f)
	return tool != none && k.concept(tool).Is("oven") && k.mentions[tool].preposition == "in"
}
