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
		if k.isPartOfNext(c) {
			continue
		}
		if vessel == none && !originWords.has(preposition) && !exceptionWords.has(preposition) && !companyWords.has(preposition) {
			vessel = c
		}
		if vessel != none && c != vessel && slices.Contains(k.folded[k.mentions[vessel].end:k.mentions[c].start], "or") && k.mentions[c].preposition == k.mentions[vessel].preposition {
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

// isPartOfNext reports whether a vessel belongs to one that says more: "the bowl of a food processor".
func (k *kitchen) isPartOfNext(c int) bool {
	whole := k.firstNoun(k.mentions[c].end)
	return k.next(k.mentions[c].span) == "of" && whole != none && k.concept(whole).Type == graph.Tool && k.isVessel(whole)
}

// isVessel reports whether a tool holds food. The rack of "Put a rack in the oven" does not yet.
func (k *kitchen) isVessel(c int) bool {
	m, sentence := k.mentions[c], k.sentenceOf(k.mentions[c].start)
	switch tool := k.concept(c); {
	case !tool.Is("vessel"), directionWords.within(k.before(m.start, 3)):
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
		for _, other := range k.otherNames[b.vessel] {
			fit = max(fit, k.vesselFit(c, mention, &batch{vessel: other}))
		}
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
	case stoveVessels.covers(concept) && stoveVessels.covers(vessel) && ovenVessels.covers(concept) == ovenVessels.covers(vessel):
		// Writers slip from "pot" to "the pan", but a bare "skillet" after a pot is another vessel.
		if anyVessels[concept.Term] || !k.wasNamedBefore(c) && (len(k.modifiers(c)) > 0 || b.emptied || vessel.Is("pan") == concept.Is("pan")) {
			return partOfName
		}
	case (anyVessels[concept.Term] || ovenVessels.covers(concept)) && ovenVessels.covers(vessel):
		return partOfName
	case anyVessels[concept.Term] && vessel.Is("appliance"):
		return sharedWord
	}
	return unrelated
}

func (d *draft) wasNamedBefore(c int) bool {
	return slices.ContainsFunc(d.concepts[:c], func(earlier graph.Concept) bool { return earlier.Type == graph.Tool && earlier.Is(d.concept(c).Term) })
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
	if result.vessel == none {
		return
	}
	if action.Is("heat") || action.Is("mix") || action.Is("crush") || action.Is("soak") || action.Is("cool") || k.mentions[result.vessel].owner == f.action {
		for _, vessel := range append([]int{result.vessel}, k.otherNames[result.vessel]...) {
			k.insert(graph.Arc{Source: vessel, Target: f.action, Label: graph.ToolComplement, Confidence: likely})
		}
	}
}
