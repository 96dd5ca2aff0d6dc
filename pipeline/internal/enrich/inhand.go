package enrich

import (
	"cmp"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// current returns what the cook has in hand: the result of the last command that handled food.
func (k *kitchen) current(f *frame, inputs []input) []*batch {
	if subject := k.subjectOfWhen(f); subject != nil && !taken(inputs, subject) {
		return []*batch{subject}
	}
	action, sentence := k.concept(f.action), k.mentions[f.action].sentence
	suits := func(b *batch) bool {
		sameSentence := k.mentions[k.frames[b.frame].action].sentence == sentence
		return !b.emptied && (!b.bare || b.frame == k.now-1 && (sameSentence && !action.Is("cook") || action.Is("prepare") || action.Is("wait") || k.onTheStove(b)))
	}
	latest := k.latest(nil, suits)
	if k.makesWell(f) {
		if len(inputs) > 0 {
			return nil
		}
		latest = cmp.Or(k.latest(nil, func(b *batch) bool { return suits(b) && b.holdsKind("flour") }), latest)
	}
	// After the meat is lifted out, "Reduce the heat" and "Deglaze" are said of its pan.
	if (action.Is("adjust") || action.Is("deglaze")) && latest != nil && latest.parked && k.mentions[k.frames[latest.frame].action].role == command {
		latest = cmp.Or(k.latest(nil, func(b *batch) bool { return b.leftBehind && b.frame >= latest.frame-1 }), latest)
	}
	// After the glaze is mixed, "Bake" is still said of what is in the tin.
	if ovenActions.covers(action) && latest != nil && latest.vessel != none && coldVessels.covers(k.concept(latest.vessel)) {
		inTin := func(b *batch) bool {
			isFilled := !k.hasList() || slices.ContainsFunc(b.items, func(it *item) bool { return it.line != none })
			return suits(b) && isFilled && b.vessel != none && ovenVessels.covers(k.concept(b.vessel))
		}
		latest = cmp.Or(k.latest(nil, inTin), latest)
	}
	// In "Mash with the butter" the thing in hand may be named; in "Add to the sauce" it cannot be.
	if i := slices.IndexFunc(inputs, func(in input) bool { return in.batch == latest }); i >= 0 {
		if inputs[i].via == none || !k.adds(f) && !action.Is("serve") && !action.Is("mix") || k.concept(inputs[i].via).Type == graph.Tool ||
			!goalWords.has(k.mentions[inputs[i].via].preposition) && !companyWords.has(k.mentions[inputs[i].via].preposition) {
			return nil
		}
		latest = k.latest(inputs, func(b *batch) bool { return suits(b) && !b.leftBehind })
	}
	if latest == nil {
		return nil
	}
	return k.withSiblings(latest, inputs)
}

// withSiblings returns a batch and those that were cut side by side with it.
func (k *kitchen) withSiblings(first *batch, inputs []input) []*batch {
	batches := []*batch{first}
	for _, b := range k.open {
		if b != first && b.frame == first.frame && !first.leftBehind && !b.leftBehind && unmixingActions.covers(k.concept(b.tip())) && !taken(inputs, b) {
			batches = append(batches, b)
		}
	}
	return batches
}

// subjectOfWhen returns the batch that "When the pasta is done," puts in hand.
func (k *kitchen) subjectOfWhen(f *frame) *batch {
	for _, c := range f.members {
		if k.mentions[c].clause == whenClause && k.concept(c).Type == graph.Food {
			best, _ := k.bestItems(c)
			return k.holderOf(best, nil)
		}
	}
	return nil
}

// goal returns the batch that a command adds to when it does not say.
func (k *kitchen) goal(f *frame, inputs []input) *batch {
	if subject := k.subjectOfWhen(f); subject != nil && !taken(inputs, subject) {
		return subject
	}
	action := k.concept(f.action)
	latest := k.latest(inputs, func(b *batch) bool { return !b.bare || (!action.Is("mix") || k.onTheStove(b)) && b.frame == k.now-1 })
	if latest == nil {
		return nil
	}
	// What has just been set aside, or only cut, gives way to the pan.
	if k.onlyCut(latest) && !action.Is("mix") || latest.parked && k.heatFollows() {
		if pan := k.latest(inputs, func(b *batch) bool { return !b.parked && (b.emptied || k.onTheStove(b)) }); pan != nil {
			return pan
		}
	}
	if latest.parked && k.hasObject(f) && k.comesBack(f, latest) {
		return panOf(latest)
	}
	if action.Term == "return" {
		if pan := k.latest(inputs, k.onTheStove); pan != nil {
			return pan
		}
	}
	return latest
}

func (k *kitchen) onlyCut(b *batch) bool {
	return b.vessel == none && !slices.ContainsFunc(b.actions, func(a int) bool {
		return !solitaryActions.covers(k.concept(a)) && !k.concept(a).Is("wait") && !dressingActions.covers(k.concept(a))
	})
}

// heatFollows reports whether this command or one soon after it heats.
func (k *kitchen) heatFollows() bool {
	const lookAhead = 3
	return slices.ContainsFunc(k.frames[k.now:min(k.now+lookAhead, len(k.frames))], func(f *frame) bool {
		action := k.concept(f.action)
		return action.Is("heat") && !ovenActions.covers(action) || action.Is("deglaze")
	})
}

// hotPan returns the pan or pot that a command cooks in when it names none.
func (k *kitchen) hotPan(f *frame, inputs []input) *batch {
	action := k.concept(f.action)
	if oil := k.freshOil(inputs); oil != nil && action.Is("fry") {
		return oil
	}
	if slices.ContainsFunc(inputs, func(in input) bool { return k.onTheStove(in.batch) && !in.parked || in.emptied }) {
		return nil
	}
	vague := vagueHeatActions[action.Term]
	waiting := k.latest(inputs, func(b *batch) bool {
		if !k.awaitsFood(b) {
			return false
		}
		if b.emptied || !k.holds(b, wetFoods) {
			return action.Is("fry") || (vague || action.Is("toast") || action.Is("melt") && b.emptied) && (b.frame >= k.now-2 || action.Term == "cook" && !b.emptied)
		}
		return (wetHeatActions.covers(action) || action.Is("steam") || action.Term == "cook") && b.holdsKind("water")
	})
	if waiting != nil || !k.hasObject(f) {
		return waiting
	}
	wasTurnedUp := k.isMidSentence() && k.concept(k.frames[k.now-1].action).Is("adjust")
	return k.latest(inputs, func(b *batch) bool {
		return b.frame == k.now-1 && !b.parked && action.Is("fry") && k.underwent(b, "fry") && !k.holds(b, wetFoods) && (wasTurnedUp || k.support(b, f.action) > possible) &&
			!slices.ContainsFunc(inputs, func(in input) bool { return in.fresh && k.holds(in.batch, greasyFoods) })
	})
}

// freshOil returns the fat that has been heated in a pan of its own since the inputs were last cooked.
func (k *kitchen) freshOil(inputs []input) *batch {
	lastHeated := none
	for _, in := range inputs {
		for _, a := range in.actions {
			if a < len(k.mentions) && k.concept(a).Is("heat") {
				lastHeated = max(lastHeated, a)
			}
		}
	}
	return k.latest(inputs, func(b *batch) bool {
		return b.tip() > lastHeated && b.vessel != none && len(b.items) > 0 && !b.holdsKind("meat") && k.holdsOnly(b, greasyFoods) && k.awaitsFood(b)
	})
}

// makesWell reports whether a command makes a hollow, which is in the flour whatever was mixed last.
func (k *kitchen) makesWell(f *frame) bool {
	return slices.ContainsFunc(k.nouns(f, graph.Food), func(c int) bool { return k.concept(c).Term == "well" && k.namesResult(f, c) })
}
