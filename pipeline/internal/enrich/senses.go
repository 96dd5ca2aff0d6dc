package enrich

import (
	"cmp"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// interpret says what a vague verb stands for: "cook" is to fry in hot oil, and to boil in boiling water.
func (k *kitchen) interpret(f *frame, inputs []input, result *batch) {
	action := k.concept(f.action)
	sense := k.senseFromAppliance(f, result)
	if state := k.senseFromState(f); state != "" && state != action.Term {
		wider := k.kinds.Kinds(graph.Action, state)
		stirsHot := action.Is("stir") && !slices.Contains(wider, "fry") && (state == "melt" || k.onTheStove(result))
		plain := vagueHeatActions[action.Term] && (sense == "" || state == "melt")
		narrows := action.Term == "fry" && slices.Contains(wider, "fry") || action.Term == "saute" && state == "brown"
		if plain || stirsHot || narrows || action.Term == "microwave" && state == "melt" {
			sense = state
		}
	}
	if previous := k.previous(k.mentions[f.action].start); sense == "" && action.Term == "cook" && previous != "before" && previous != "after" {
		sense = k.senseFromBatch(f, inputs, result)
	}
	if sense == "" && k.mentions[f.action].role == command {
		sense = k.senseFromHeat(f, result)
	}
	if k.blendsByHand(f, result) {
		k.setTerm(f.action, "blend in")
		sense = "stir in"
	}
	if (sense == "fry" || sense == "saute") && warmingWords.within(k.stretchOf(f.action)) && k.substance(result) > 3 {
		sense = "" // a dish that is heated through in a greasy pan is not fried again
	}
	if action.Term == "prepare" && k.holds(result, boiledFoods) && k.holdsOnly(result, boiledFoods) {
		sense = "boil"
	}
	if action.Term == "sieve" && !result.holdsKind("flour") && !k.holdsOnly(result, powderFoods) {
		sense = "pass through"
	}
	if action.Term == "braise" && k.braisesInOven(f) || action.Term == "simmer" && k.saysInOven(f) {
		sense = "oven braise"
	}
	if action.Term == "simmer" && k.boilsInWater(result) {
		sense = "boil"
	}
	if k.marinates(f, result, sense) {
		sense = cmp.Or(marinatingSenses[cmp.Or(sense, action.Term)], "marinate")
	}
	if sense != "" {
		k.setSense(f.action, sense)
	}
}

func (k *kitchen) senseFromAppliance(f *frame, result *batch) string {
	action, tool := k.concept(f.action), k.namedAppliance(f)
	if tool != none && k.mentions[tool].preposition == "" {
		if action.Is("heat") && len(result.items) == 0 {
			return "preheat"
		}
		return ""
	}
	if tool != none && originWords.has(k.mentions[tool].preposition) {
		return ""
	}
	if tool == none && result.vessel != none {
		tool = result.vessel
	}
	if tool == none {
		return k.senseFromPlacing(action, result)
	}
	sense := applianceSense(k.concept(tool))
	if sense == "pressure cook" && !k.underwent(result, "cover") && !k.underwent(result, "secure") && !slices.Contains(k.stretchOf(f.action), "pressure") {
		return "" // with its lid off it is only a pot
	}
	cools := slices.Contains(k.kinds.Kinds(graph.Action, sense), "cool")
	// "Put in the oven" bakes, unless the next command is the baking.
	saidNext := slices.ContainsFunc(k.frames[k.now+1:min(k.now+2, len(k.frames))], func(next *frame) bool {
		return k.concept(next.action).Is("heat") && !cools || k.concept(next.action).Is("cool")
	})
	placed := action.Is("put") && len(result.items) > 0 && !k.isVessel(tool) && !saidNext && !k.movesRack(f) &&
		!keepingWarmWords.within(k.after(k.mentions[f.action].span))
	if action.Term == "cook" || placed || (action.Is("wait") || action.Term == "chill") && cools {
		if sense == "" {
			return k.senseFromPlacing(action, result)
		}
		return sense
	}
	return ""
}

func (k *kitchen) movesRack(f *frame) bool {
	return slices.ContainsFunc(k.nouns(f, graph.Tool), func(c int) bool { return k.concept(c).Is("rack") && k.mentions[c].preposition == "" })
}

// senseFromPlacing reads "Put on the grill and cook".
func (k *kitchen) senseFromPlacing(action *graph.Concept, result *batch) string {
	if action.Term != "cook" {
		return ""
	}
	for _, earlier := range slices.Backward(k.frames[max(0, k.now-4):k.now]) {
		if !slices.Contains(result.actions, earlier.action) {
			continue
		}
		if tool := k.namedAppliance(earlier); tool != none {
			if sense := applianceSense(k.concept(tool)); !originWords.has(k.mentions[tool].preposition) && slices.Contains(k.kinds.Kinds(graph.Action, sense), "heat") {
				return sense
			}
			break
		}
		if slices.ContainsFunc(k.nouns(earlier, graph.Tool), k.isVessel) {
			break
		}
	}
	return ""
}

func (k *kitchen) senseFromState(f *frame) string {
	for _, c := range f.members {
		m := k.mentions[c]
		if m.clause != untilClause || isNoun(k.concept(c)) || k.concept(c).Modality == graph.Negated || negationWords.within(k.before(m.start, 2)) {
			continue
		}
		for _, word := range k.folded[m.start:m.end] {
			if sense := stateSenses[word]; sense != "" && (sense != "melt" || !k.concept(f.action).Is("cook") || k.subjectIsAll(c, f)) {
				return sense
			}
		}
	}
	return ""
}

// subjectIsAll tells "cook until melted" from "cook until the cheese melts", which melts only the cheese.
func (k *kitchen) subjectIsAll(state int, f *frame) bool {
	return !slices.ContainsFunc(f.members, func(c int) bool {
		return c < state && k.mentions[c].clause == untilClause && k.concept(c).Type == graph.Food && k.concept(c).Is("cheese")
	})
}

// blendsByHand tells "Blend in the flour", which only stirs, from the same words said of a blender.
func (k *kitchen) blendsByHand(f *frame, result *batch) bool {
	action := k.concept(f.action)
	inMachine := result.vessel != none && k.concept(result.vessel).Is("appliance") || k.underwent(result, "puree") && k.now > 0 &&
		k.concept(k.frames[k.now-1].action).Is("blend")
	if action.Term != "blend" {
		return action.Term == "blend in" && !inMachine
	}
	rest, m := k.afterObject(f), k.mentions[f.action]
	goesInto := slices.Contains(rest[:min(2, len(rest))], "into") && !slices.Contains(rest, "a") && k.onTheStove(result)
	ofFlavors := flavorWords.within(k.before(m.start, 2)) || flavorWords.within(k.after(m.span)[:min(2, len(k.after(m.span)))])
	return (k.takesParticle(f.action) || goesInto || ofFlavors) && !inMachine
}
