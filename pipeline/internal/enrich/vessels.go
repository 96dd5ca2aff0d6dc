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
		if vessel == none && !originWords.has(preposition) && !exceptionWords.has(preposition) && !companyWords.has(preposition) {
			vessel = c
		}
		b := k.standingIn(f, c, inputs)
		if b == nil {
			continue
		}
		// "In the same pan" reuses a pan whose food has been set aside.
		if b.parked && !b.bare && !taken(inputs, b) && k.hasObject(f) && !k.adds(f) && k.concept(f.action).Is("heat") && (preposition != "" || reusedWords.within(k.modifiers(c))) {
			b = &batch{tips: b.tips, vessel: b.vessel, emptied: true, greased: b.greased, leftBehind: true}
		}
		k.supplyVessel(b, c)
		inputs = append(inputs, input{b, c})
	}
	return inputs, vessel
}

// isVessel reports whether a tool holds food. The rack of "Put a rack in the oven" does not yet.
func (k *kitchen) isVessel(c int) bool {
	m := k.mentions[c]
	return k.concept(c).Is("vessel") && (!k.concept(c).Is("rack") || m.preposition != "" && m.preposition != "with" || !slices.Contains(k.folded[k.sentenceOf(m.start).start:k.sentenceOf(m.start).end], "oven"))
}

func (k *kitchen) supplyVessel(b *batch, c int) {
	k.pour(b, c, graph.ToolEqual, likely)
	if b.vessel != none && k.concept(b.vessel).Term != k.concept(c).Term && anyVessels[k.concept(c).Term] {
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

// isNewVessel reports whether the text brings a vessel in for the first time: "a large bowl", "heavy skillet".
func (k *kitchen) isNewVessel(c int) bool {
	words := k.modifiers(c)
	if reusedWords.within(words) {
		return false
	}
	return indefiniteWords.within(words) || len(words) > 0 && !familiarWords.within(words) && !slices.Contains(words, "of")
}

// standingIn returns the open batch in the vessel that a mention refers to.
func (k *kitchen) standingIn(f *frame, c int, inputs []input) *batch {
	mention, isNew := &k.names[c], k.isNewVessel(c)
	bareNoun := len(k.modifiers(c)) == 0
	var best *batch
	bestScore := 0.0
	for age, b := range slices.Backward(k.open) {
		fit := k.vesselFit(c, mention, b)
		switch {
		case fit == unrelated:
			continue
		case b.bare && !k.onTheStove(b):
			if isNew && (k.concept(f.action).Is("prepare") || k.concept(f.action).Is("heat") || !ovenVessels.covers(k.concept(c))) {
				continue
			}
			if slices.Contains(k.modifiers(c), "prepared") || k.hasObject(f) == k.concept(f.action).Is("prepare") || k.adds(f) {
				fit += widerName
			}
		case isNew:
			continue
		case bareNoun && !b.emptied && !taken(inputs, b) && k.support(b, c) == 0 && (movingActions.covers(k.concept(f.action)) || k.mentions[c].start < k.mentions[f.action].start) && k.concept(f.action).Term != "return" && k.mentions[c].preposition != "" && !originWords.has(k.mentions[c].preposition):
			continue
		}
		score := float64(fit)/2 + byModel*k.support(b, c) + recency/float64(len(k.open)-age)
		if originWords.has(k.mentions[c].preposition) && (taken(inputs, b) || b.frame == k.now-1) {
			score += alreadyTaken
		} else if taken(inputs, b) && k.adds(f) {
			score -= byNature
		}
		if score > bestScore {
			best, bestScore = b, score
		}
	}
	return best
}

func (k *kitchen) vesselFit(c int, mention *name, b *batch) int {
	concept := k.concept(c)
	if b.vessel == none {
		// "Fry the onions. ... Add it to the pan."
		if stoveVessels.covers(concept) && (b.emptied || k.onTheStove(b)) {
			return cousinName
		}
		return unrelated
	}
	vessel := k.concept(b.vessel)
	known := name{term: meaning(vessel), kinds: vessel.Kinds, words: k.names[b.vessel].words}
	fit := mention.fit(&known)
	switch {
	case fit >= narrowerName:
		return max(fit, shorterName)
	case stoveVessels.covers(concept) && stoveVessels.covers(vessel) && ovenVessels.covers(concept) == ovenVessels.covers(vessel),
		anyVessels[concept.Term] && (ovenVessels.covers(vessel) || vessel.Is("appliance")), ovenVessels.covers(concept) && ovenVessels.covers(vessel):
		return partOfName
	}
	return unrelated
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
	if result.vessel == none || k.mentions[result.vessel].owner == f.action && k.mentions[result.vessel].clause == mainClause && k.direct(result.vessel, f.action) {
		return
	}
	if action.Is("heat") || action.Is("mix") || action.Is("crush") || action.Is("soak") || action.Is("cool") || k.mentions[result.vessel].owner == f.action {
		k.insert(graph.Arc{Source: result.vessel, Target: f.action, Label: graph.ToolComplement, Incidental: false, Confidence: likely})
	}
}

func (d *draft) direct(source, target int) bool {
	return slices.ContainsFunc(d.leaving[source], func(arc graph.Arc) bool { return arc.Target == target })
}
