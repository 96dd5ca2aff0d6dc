package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// isNewVessel reports whether the text brings a vessel in for the first time: "a large bowl", "heavy skillet".
func (k *kitchen) isNewVessel(c int) bool {
	words := k.modifiers(c)
	if reusedWords.within(words) {
		return false
	}
	return indefiniteWords.within(words) || len(words) > 0 && !familiarWords.within(words) && !slices.Contains(words, "of")
}

// isTerselyNew reports whether a vessel with no article could be a new one: "Transfer to bowl", "In skillet, melt".
func (k *kitchen) isTerselyNew(f *frame, c int) bool {
	m, action := k.mentions[c], k.concept(f.action)
	if len(k.modifiers(c)) > 0 || m.preposition == "" || originWords.has(m.preposition) || action.Term == "return" {
		return false
	}
	return movingActions.covers(action) || m.start < k.mentions[f.action].start
}

// isPouredInto reports whether a command puts food in the very pot that a batch still cooks in: "Pour into stockpot".
func (k *kitchen) isPouredInto(f *frame, c int, b *batch) bool {
	return c > f.action && b.vessel != none && k.concept(b.vessel).Term == k.concept(c).Term && !b.parked && k.onTheStove(b)
}

// standingIn returns the open batch in the vessel that a mention refers to.
func (k *kitchen) standingIn(f *frame, c int, inputs []input) *batch {
	mention, isNew := &k.names[c], k.isNewVessel(c)
	var best *batch
	bestScore := 0.0
	for age, b := range slices.Backward(k.open) {
		fit := k.vesselFit(c, mention, b)
		for _, other := range k.otherNames[b.vessel] {
			fit = max(fit, k.vesselFit(c, mention, &batch{vessel: other}))
		}
		switch {
		case fit == unrelated:
			continue
		case b.bare && k.concept(f.action).Term == "return" && fit < shorterName:
			continue // food goes back to where it has been
		case b.bare && !k.onTheStove(b):
			if isNew && (k.concept(f.action).Is("prepare") || k.concept(f.action).Is("heat") || !ovenVessels.covers(k.concept(c))) {
				continue
			}
			if slices.Contains(k.modifiers(c), "prepared") || k.hasObject(f) == k.concept(f.action).Is("prepare") || k.adds(f) {
				fit += widerName
			}
		case isNew:
			continue
		case !b.emptied && !taken(inputs, b) && k.support(b, c) == 0 && k.isTerselyNew(f, c) && !k.isPouredInto(f, c, b):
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
	case stoveVessels.covers(concept) && stoveVessels.covers(vessel) && ovenVessels.covers(concept) == ovenVessels.covers(vessel):
		// Writers slip from "pot" to "the pan", but a bare "skillet" after a pot is another vessel.
		if anyVessels[concept.Term] || !k.wasNamedBefore(c) && (len(k.modifiers(c)) > 0 || b.emptied || vessel.Is("pan") == concept.Is("pan")) {
			return partOfName
		}
	case (anyVessels[concept.Term] && concept.Term != "pot" || ovenVessels.covers(concept)) && ovenVessels.covers(vessel):
		return partOfName
	case anyVessels[concept.Term] && vessel.Is("appliance"):
		return sharedWord
	}
	return unrelated
}

func (d *draft) wasNamedBefore(c int) bool {
	return slices.ContainsFunc(d.concepts[:c], func(earlier graph.Concept) bool { return earlier.Type == graph.Tool && earlier.Is(d.concept(c).Term) })
}

// hasLeft reports whether a batch must be out of the vessel that a command names.
func (k *kitchen) hasLeft(f *frame, b *batch, vessel int) bool {
	action, isObject := k.concept(f.action), k.mentions[vessel].preposition == ""
	switch {
	case b.bare || b.emptied:
		return false
	case isObject && (action.Is("wash") || action.Is("dry")):
		return true
	case !b.parked || !k.hasObject(f):
		return false
	case k.adds(f):
		return !isObject && k.comesBack(f, b)
	}
	// "In the same pan, fry" follows food that was only said to be set aside.
	return action.Is("heat") && (!isObject || reusedWords.within(k.modifiers(vessel)))
}
