package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// namedVessels finds what stands in each vessel that a command names. It also
// returns the vessel that the result is in, if the command names that.
func (k *kitchen) namedVessels(f *frame, inputs []input) ([]input, int) {
	vessel := none
	for _, c := range k.nouns(f, graph.Tool) {
		if !k.isVessel(c) {
			continue
		}
		preposition := k.mentions[c].preposition
		// "Pour in the juices left in the bowl" puts nothing in the bowl.
		if k.isPartOfNext(c) || k.adds(f) && slices.Contains(k.before(k.mentions[c].start, 3), "left") && coldVessels.covers(k.concept(c)) {
			continue
		}
		if gatheredWords.within(k.before(k.mentions[c].start, 4)) && !goesInto(preposition) {
			continue // "the juices accumulated on the plate"
		}
		// In "Tip the contents of the pan into a dish" the food ends up in the second.
		moves := vessel != none && k.mentions[vessel].preposition == "" && slices.Contains(k.modifiers(vessel), "of") && goalWords.has(preposition)
		// "On a rack in a roasting pan", the food is in the pan.
		moves = moves || vessel != none && k.concept(vessel).Is("rack") && !k.concept(c).Is("rack") && (preposition == "in" || preposition == "inside")
		if (vessel == none || moves) && !originWords.has(preposition) && !exceptionWords.has(preposition) && !companyWords.has(preposition) {
			vessel = c
		}
		if vessel != none && c != vessel && k.isAlternative(vessel, c) {
			k.otherNames[vessel] = append(k.otherNames[vessel], c)
			continue
		}
		b := k.standingIn(f, c, inputs)
		if b == nil {
			continue
		}
		if !taken(inputs, b) && k.hasLeft(f, b, c) {
			b = panOf(b)
		}
		k.supplyVessel(b, c)
		inputs = append(inputs, input{b, c})
	}
	return inputs, vessel
}

func (d *draft) isAlternative(first, second int) bool {
	a, b := d.mentions[first], d.mentions[second]
	return a.preposition == b.preposition && slices.Contains(d.folded[a.end:b.start], "or")
}

// isPartOfNext reports whether a vessel belongs to one that says more: "the bowl of a food processor".
func (k *kitchen) isPartOfNext(c int) bool {
	whole := k.firstNoun(k.mentions[c].end)
	return k.next(k.mentions[c].span) == "of" && whole != none && k.concept(whole).Type == graph.Tool && k.isVessel(whole)
}

// isVessel reports whether a tool holds food. The rack of "Put a rack in the oven" does not yet.
func (k *kitchen) isVessel(c int) bool {
	m, sentence := k.mentions[c], k.sentenceOf(k.mentions[c].start)
	switch tool := k.concept(c); {
	case !tool.Is("vessel"), tool.Is("water bath") && ovenActions.covers(k.concept(max(0, m.owner))), directionWords.within(k.before(m.start, 3)):
		return false
	case tool.Is("rack") && (m.preposition == "" || m.preposition == "with"):
		return !slices.Contains(k.folded[sentence.start:sentence.end], "oven")
	}
	return true
}

func (k *kitchen) supplyVessel(b *batch, c int) {
	// Food goes straight to the command. By way of the vessel, it would skip to all that is later done there.
	switch m := k.mentions[c]; {
	case b.bare || b.emptied || len(b.items) == 0:
		k.pour(b, c, graph.ToolEqual, likely)
	case goalWords.has(m.preposition):
		k.pour(b, m.owner, graph.Destination, max(likely, k.support(b, c)))
	default:
		k.pour(b, m.owner, graph.Target, max(likely, k.support(b, c)))
	}
	if b.vessel != none {
		k.insert(graph.Arc{Source: b.vessel, Target: c, Label: graph.ToolEqual, Confidence: likely})
		k.otherNames[c] = k.otherNames[b.vessel]
	}
	if b.vessel != none && meaning(k.concept(b.vessel)) != k.concept(c).Term && anyVessels[k.concept(c).Term] {
		k.setSense(c, meaning(k.concept(b.vessel)))
	}
	for other := c - 1; other >= 0 && k.mentions[other].role == attribute && k.mentions[other].head == c; other-- {
		if concept := k.concept(other); k.underwent(b, concept.Term) || vagueActions[concept.Term] {
			k.setType(other, graph.ToolState)
		}
	}
}

func meaning(c *graph.Concept) string {
	if c.Sense != "" {
		return c.Sense
	}
	return c.Term
}

// inheritedVessel returns the vessel of the batch that the others go into.
func (k *kitchen) inheritedVessel(f *frame, inputs []input) int {
	vessel := none
	for _, in := range inputs {
		isGoal := in.via == none || goalWords.has(k.mentions[in.via].preposition)
		if in.vessel != none && (vessel == none || isGoal && (in.via != none || k.hasObject(f))) {
			vessel = in.vessel
		}
	}
	if vessel != none && !k.suits(vessel, k.concept(f.action)) {
		return none
	}
	return vessel
}

// suits reports whether an action can happen in a vessel; nothing is fried in the bowl it was mixed in.
func (k *kitchen) suits(vessel int, action *graph.Concept) bool {
	v := k.concept(vessel)
	switch {
	case action.Is("fry"), wetHeatActions.covers(action):
		return stoveVessels.covers(v) || v.Is("appliance") && !v.Is("blender") && !v.Is("food processor") || v.Term == "casserole" || v.Is("casserole dish")
	case ovenActions.covers(action), action.Is("grill"):
		return !coldVessels.covers(v) && !v.Is("appliance") || ovenVessels.covers(v)
	case action.Term == "cook":
		return !coldVessels.covers(v)
	}
	return true
}

// linkVessel joins the vessel to an action done in it, so that "simmered in a pot" is one arc.
func (k *kitchen) linkVessel(f *frame, result *batch) {
	action := k.concept(f.action)
	if result.vessel == none && action.Is("fry") {
		result.vessel = k.lastVesselOf(result, func(v *graph.Concept) bool { return stoveVessels.covers(v) && !ovenVessels.covers(v) })
	} else if result.vessel == none && ovenActions.covers(action) {
		if last := k.lastVesselOf(result, func(v *graph.Concept) bool { return v.Is("vessel") }); last != none &&
			(ovenVessels.covers(k.concept(last)) || k.concept(last).Is("dutch oven")) {
			result.vessel = last
		}
	}
	if result.vessel == none {
		return
	}
	if action.Is("heat") || action.Is("mix") || action.Is("crush") || action.Is("soak") || action.Is("cool") || k.mentions[result.vessel].owner == f.action {
		for _, vessel := range append([]int{result.vessel}, k.otherNames[result.vessel]...) {
			k.insert(graph.Arc{Source: vessel, Target: f.action, Label: graph.ToolComplement, Confidence: likely})
		}
	}
}

// lastVesselOf returns the last vessel of some sort that a recent command on a batch names, or none.
func (k *kitchen) lastVesselOf(b *batch, is func(*graph.Concept) bool) int {
	const lookBack = 8
	for _, f := range slices.Backward(k.frames[max(0, k.now-lookBack):k.now]) {
		for _, c := range k.nouns(f, graph.Tool) {
			if is(k.concept(c)) && !originWords.has(k.mentions[c].preposition) && slices.Contains(b.actions, f.action) {
				return c
			}
		}
	}
	return none
}

func goesInto(preposition string) bool { return preposition == "to" || preposition == "into" }
