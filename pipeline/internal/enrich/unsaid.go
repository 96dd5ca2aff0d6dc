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
	if k.mentions[f.action].role == aside || action.Modality == graph.Negated || !k.hasObject(f) && !f.apart {
		for _, b := range k.current(f, inputs) {
			take(b, graph.Target, sure)
		}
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
	case k.needsGoal(f, named, vessel):
		take(k.goal(f, inputs), graph.Destination, likely)
	case action.Is("heat") && (vessel == none || !k.isNewVessel(vessel)):
		take(k.hotPan(f, inputs), graph.Destination, likely)
	case k.hasObject(f) && !solitaryActions.covers(action) && vessel == none:
		take(k.latest(inputs, func(b *batch) bool {
			return b.frame == k.now-1 && !b.parked && !b.bare && k.continues(f, b, named)
		}), graph.Destination, possible)
	}
	return inputs[len(named):]
}

func (k *kitchen) saysTogether(f *frame) bool {
	m := k.mentions[f.action]
	return k.concept(f.action).Term == "combine" || slices.Contains(k.folded[m.start:min(m.end+2, len(k.folded))], "together")
}

// hasObject reports whether a command names what it acts on.
func (k *kitchen) hasObject(f *frame) bool {
	action := k.concept(f.action)
	return slices.ContainsFunc(f.members, func(c int) bool {
		m, noun := k.mentions[c], k.concept(c)
		if !isNoun(noun) || m.clause != mainClause || m.preposition != "" {
			return false
		}
		if noun.Type == graph.Tool {
			return m.start > k.mentions[f.action].start && worksOnTool(action, noun)
		}
		return !k.isCircumstance(f, c)
	})
}

// worksOnTool reports whether a command with a tool for its object leaves the
// food alone: "Grease a tin" does, "Lower the heat" and "Remove the lid" do not.
func worksOnTool(action, tool *graph.Concept) bool {
	switch {
	case tool.Is("heat source"), tool.Is("lid"), action.Is("separate"):
		return false
	case action.Is("adjust"):
		return tool.Is("oven")
	}
	return tool.Is("vessel") || tool.Is("appliance") || action.Is("prepare") || action.Is("heat") || action.Is("soak")
}

// startsAfresh reports whether a command plainly begins a new line of work.
func (k *kitchen) startsAfresh(f *frame, named []input, vessel int) bool {
	m := k.mentions[f.action]
	opens := k.now == 0 || k.mentions[k.frames[k.now-1].action].sentence != m.sentence
	if !k.hasObject(f) {
		// "In a bowl, whisk in the eggs and milk".
		return opens && vessel != none && vessel < f.action && k.isNewVessel(vessel) && len(named) > 1 &&
			!slices.ContainsFunc(named, func(in input) bool { return !in.fresh })
	}
	lead := k.folded[k.sentenceOf(m.start).start:m.start]
	afterHeading := k.now > 0 && k.frames[k.now-1].apart && !slices.ContainsFunc(k.open, func(b *batch) bool { return b.frame == k.now-1 }) && k.section != nil
	return vessel != none && k.isNewVessel(vessel) && !taken(named, k.batchIn(vessel, named)) ||
		(opens && meanwhileWords.within(lead) || afterHeading || k.section != nil) && !k.adds(f)
}

func (k *kitchen) batchIn(vessel int, inputs []input) *batch {
	for _, in := range inputs {
		if in.via == vessel {
			return in.batch
		}
	}
	return nil
}

// adds reports whether a command joins one thing to another.
func (k *kitchen) adds(f *frame) bool {
	action := k.concept(f.action)
	if addingActions.covers(action) || k.takesParticle(f.action) {
		return true
	}
	// "Stir the cream through."
	last := k.mentions[f.action].span
	if foods := k.nouns(f, graph.Food); len(foods) > 0 {
		last = k.mentions[foods[len(foods)-1]].span
	}
	rest := k.after(last)
	n := particleWords.opening(rest)
	return n > 0 && (action.Is("mix") || action.Is("cut") || action.Is("crush") || action.Is("separate") || action.Is("squeeze")) &&
		(n == len(rest) || boundaryWords.has(rest[n]) && rest[n] != "to" || rest[n] == "until")
}

// needsGoal reports whether a command adds something without saying to what.
func (k *kitchen) needsGoal(f *frame, named []input, vessel int) bool {
	action := k.concept(f.action)
	if !k.adds(f) || vessel != none && (k.mentions[vessel].preposition != "" || !action.Is("put")) {
		return false
	}
	if slices.ContainsFunc(k.nouns(f, graph.Tool), func(c int) bool { return goalWords.has(k.mentions[c].preposition) && !k.concept(c).Is("heat source") }) {
		return false
	}
	if slices.ContainsFunc(named, func(in input) bool {
		return goalWords.has(k.mentions[in.via].preposition) && k.concept(in.via).Type == graph.Food
	}) {
		return false
	}
	if !k.hasObject(f) {
		// "Pour over" lacks both; "Season with salt" has all it needs once the object is supplied.
		return len(named) == 0 && !dressingActions.covers(action) && !action.Is("put") && len(k.nouns(f, graph.Tool)) == 0
	}
	return !k.dressesObject(f)
}

// dressesObject reports whether a command adds to its object, as "Season the
// fish" and "Sprinkle the fish with salt" do, and "Add the fish with its juices" does not.
func (k *kitchen) dressesObject(f *frame) bool {
	action := k.concept(f.action)
	if dressingActions.covers(action) {
		return true
	}
	hasCompany := slices.ContainsFunc(k.nouns(f, graph.Food), func(c int) bool { return companyWords.has(k.mentions[c].preposition) })
	return hasCompany && action.Term != "add" && !action.Is("mix") && !action.Is("put") && !action.Is("pour") && !k.takesParticle(f.action)
}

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
	latest := k.latest(inputs, func(b *batch) bool { return !b.bare || !action.Is("mix") && b.frame == k.now-1 })
	if latest == nil {
		return nil
	}
	// What has just been set aside, or only cut, gives way to the pan.
	if k.onlyCut(latest) && !action.Is("mix") || latest.parked && k.heatFollows() {
		if pan := k.latest(inputs, func(b *batch) bool { return !b.parked && (b.emptied || k.onTheStove(b)) }); pan != nil {
			return pan
		}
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
	return k.latest(inputs, func(b *batch) bool {
		return b.frame == k.now-1 && !b.parked && action.Is("fry") && k.underwent(b, "fry") && !k.holds(b, wetFoods) && k.support(b, f.action) > possible &&
			!slices.ContainsFunc(inputs, func(in input) bool { return in.fresh && k.holds(in.batch, greasyFoods) })
	})
}

// continues reports whether a command with an object of its own still works on the batch before it.
func (k *kitchen) continues(f *frame, b *batch, named []input) bool {
	if !k.concept(f.action).Is("mix") || slices.ContainsFunc(named, func(in input) bool { return in.via != none && k.mentions[in.via].preposition != "" }) {
		return false
	}
	return k.support(b, f.action) > likely && !k.isNamedLater(b, f.action) && len(named) == 1 && !k.concept(f.action).Is("whip")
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
	for _, it := range k.pantry {
		if it.used() || k.claimedLater(it, f.action, false) {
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
