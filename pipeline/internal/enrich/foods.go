package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// namedFoods finds what each food in a command refers to, and joins the two.
func (k *kitchen) namedFoods(f *frame) []input {
	var inputs []input
	var vague []int
	take := func(c int, batches []*batch, confidence float64) {
		for _, b := range batches {
			k.supply(b, c, confidence)
			inputs = append(inputs, input{b, c})
		}
	}
	// Plain names go first, so that "the mixture" is not taken for what they have claimed.
	for _, c := range k.nouns(f, graph.Food) {
		if k.isCircumstance(f, c) {
			continue
		}
		if batches, confidence := k.byName(c, inputs); len(batches) > 0 {
			take(c, batches, confidence)
		} else {
			vague = append(vague, c)
		}
	}
	// A part goes after its whole: "the top of the cake".
	slices.SortStableFunc(vague, func(a, b int) int {
		return int(sign(k.concept(a).Is("part"))) - int(sign(k.concept(b).Is("part")))
	})
	for _, c := range vague {
		if k.isGroup(c) {
			take(c, k.group(c, inputs), likely)
		} else {
			batches, confidence := k.byDescription(f, c, inputs)
			k.described[c] = !batches[0].fresh
			take(c, batches, confidence)
		}
	}
	return inputs
}

// supply joins a batch to the mention that refers to it.
func (k *kitchen) supply(b *batch, c int, confidence float64) {
	label := graph.FoodEqual
	if b.fresh && !k.isSpecific(c, b.items[0]) {
		label = graph.FoodSet
	}
	k.pour(b, c, label, confidence)
	if b.fresh && !b.items[0].used() {
		b.items[0].firstUse = k.mentions[c].owner
	}
	// "The chopped onion" only recalls the chopping, if that has been done.
	for other := c - 1; other >= 0 && k.mentions[other].sentence == k.mentions[c].sentence; other-- {
		if m, concept := k.mentions[other], k.concept(other); m.role == attribute && m.head == c && concept.Type == graph.Action {
			if k.underwent(b, concept.Term) || b.fresh && slices.Contains(b.items[0].bought, concept.Term) || !b.fresh && vagueActions[concept.Term] {
				k.setType(other, stateOf(k.concept(c)))
			}
		}
	}
}

func stateOf(noun *graph.Concept) graph.ConceptType {
	if noun.Type == graph.Tool {
		return graph.ToolState
	}
	return graph.FoodState
}

func (k *kitchen) isSpecific(c int, it *item) bool {
	fit := k.names[c].fit(&it.name)
	return fit != unrelated && (fit != widerName || !collectiveFoods[k.names[c].term])
}

// isCircumstance reports whether a food is spoken of but not handled: what is
// left out, what the command makes, or the part of the dish in hand.
func (k *kitchen) isCircumstance(f *frame, c int) bool {
	m, action := k.mentions[c], k.concept(f.action)
	switch {
	case exceptionWords.has(m.preposition), m.preposition == "for" && !k.isListed(c):
		return true
	case k.mentions[f.action].role == aside && (action.Is("reserve") || action.Term == "leave" || discardingActions.covers(action)):
		return true
	case k.folded[m.end-1] == "side" || k.folded[m.end-1] == "sides":
		return sideWords.within(k.folded[max(0, m.start-2):m.end]) || action.Is("serve") || k.next(m.span) == "up" || k.next(m.span) == "down"
	case k.isListed(c) && !k.isMade(c):
		return false
	case m.preposition == "into" && (action.Is("cut") || action.Is("shape") || action.Is("crush") || action.Term == "divide"):
		return true
	}
	makes := action.Term == "make" || action.Term == "form" || action.Term == "create" || k.previous(m.start-len(k.modifiers(c))) == "to" && len(k.modifiers(c)) > 0 && k.modifiers(c)[0] == "make"
	return makes && !slices.Contains(k.modifiers(c), "the") && k.now > 0 && !k.isListed(c) ||
		k.isMade(c) && !k.isListed(c) && len(k.modifiers(c)) > 0 && k.modifiers(c)[0] == "a" && !portionWords.within(k.modifiers(c)) && !slices.Contains(k.modifiers(c), "of")
}

// isMade reports whether a mention could name something that the recipe makes.
func (k *kitchen) isMade(c int) bool {
	concept := k.concept(c)
	if madeFoods[concept.Term] || concept.Is("mixture") || concept.Is("dish") || concept.Is("part") {
		return true
	}
	if _, isEntry := k.kinds.Lookup(graph.Food, concept.Term); isEntry {
		return false
	}
	return len(concept.Kinds) > 0 && madeFoods[concept.Kinds[0]] || !k.kinds.Knows(graph.Food, concept.Term)
}

func (k *kitchen) isListed(c int) bool {
	_, fit := k.bestItems(c)
	return fit >= sameHead
}

func (k *kitchen) isPronoun(c int) bool { return pronounWords.has(k.folded[k.mentions[c].end-1]) }

// bestItems returns the items that a mention fits best, and how well.
func (k *kitchen) bestItems(c int) (best pantry, fit int) {
	mention := &k.names[c]
	if k.isGroup(c) || k.isPronoun(c) {
		return nil, unrelated
	}
	least := sharedWord
	if k.concept(c).Is("mixture") || k.concept(c).Is("dish") || k.concept(c).Is("sauce") {
		least = widerName
	} else if k.concept(c).Is("part") || k.concept(c).Is("water") {
		least = cousinName
	}
	// Beside salt, pepper is the spice, whatever other peppers the list has.
	around := k.folded[max(0, k.mentions[c].start-4):min(len(k.folded), k.mentions[c].end+2)]
	seasons := k.concept(c).Is("spice") && slices.Contains(around, "salt") && len(mention.words) == 1 && mention.head() == "pepper"
	for _, it := range k.pantry {
		switch f := mention.fit(&it.name); {
		case seasons && !it.is("seasoning") && !it.is("spice"):
		case it.line == none && f < widerName && (f < longerName || !isPortionOf(mention, &it.name)):
		case f > fit && f >= least:
			best, fit = pantry{it}, f
		case f == fit && f > unrelated:
			best = append(best, it)
		}
	}
	return best, fit
}

// isPortionOf tells the yolks of eggs, the juice of limes and the thighs of a chicken from foods that only share a word with them.
func isPortionOf(mention, food *name) bool {
	return mention.is("juice") && !food.is("juice") || mention.is("zest") ||
		mention.is(food.term) && (food.is("egg") || slices.Contains(mention.words, food.head()) && mention.head() != food.head())
}

// claimedLater reports whether a later command names the item better than this mention does, or as well.
func (k *kitchen) claimedLater(it *item, c int, onlyToAdd bool) bool {
	return slices.ContainsFunc(k.claims[it], func(later int) bool {
		action := k.concept(k.mentions[later].owner)
		return later > c && !collectiveFoods[k.names[later].term] &&
			(!onlyToAdd || addingActions.covers(action) && !goalWords.has(k.mentions[later].preposition) && action.Term != "return" && !movingActions.covers(action) ||
				action.Is("serve") && k.mentions[later].preposition != "" || k.takesParticle(k.mentions[later].owner))
	})
}

// byName resolves a mention that names items, used or not.
func (k *kitchen) byName(c int, inputs []input) ([]*batch, float64) {
	best, fit := k.bestItems(c)
	if fit < shorterName && leavingWords.has(k.folded[k.mentions[c].end-1]) {
		if pan := k.latest(inputs, func(b *batch) bool { return b.leftBehind }); pan != nil {
			return []*batch{pan}, likely
		}
	}
	if len(best) == 0 {
		return nil, 0
	}
	mention := &k.names[c]
	confidence := likely
	if fit >= sameHead {
		confidence = sure
	}
	if collectiveFoods[mention.term] && fit < sameName && (mention.plural || fit == widerName) {
		return k.byKind(c), confidence
	}
	if fit < sameName && k.isMade(c) && k.refersToMade(c, best, fit, inputs) {
		return nil, 0
	}
	unused := best.where(func(it *item) bool { return !it.used() })
	holder := k.holderOf(best, inputs)
	// "The maple butter" is the batch with both in it, not more butter.
	if fit <= narrowerName && len(unused) == 0 {
		if compound := k.latest(inputs, func(b *batch) bool {
			return slices.ContainsFunc(b.items, func(it *item) bool { return slices.Contains(best, it) }) &&
				slices.ContainsFunc(b.items, func(it *item) bool { return !slices.Contains(best, it) && mention.qualifies(&it.name) })
		}); compound != nil {
			return []*batch{compound}, confidence
		}
	}
	var items pantry
	switch {
	case holder != nil && !k.isNewPortion(c, best, holder, len(unused) > 0):
		if len(holder.items) == 1 || !mention.plural && fit < shorterName && fit != widerName {
			k.clarify(c, best[0], fit)
		}
		return []*batch{holder}, confidence
	case len(unused) > 0:
		items = pantry{k.nextInOrder(unused)}
	case fit <= cousinName && !k.isMade(c):
		return nil, 0
	default:
		items = pantry{best[len(best)-1]}
	}
	k.clarify(c, items[0], fit)
	// "The cheese" takes every cheese that nothing else will.
	for _, it := range k.pantry {
		if f := mention.fit(&it.name); !it.used() && it != items[0] && (f >= widerName || f >= fit) && len(k.claimsFrom(it, c)) == 0 {
			items = append(items, it)
		}
	}
	return k.fresh(items), confidence
}

func (k *kitchen) claimsFrom(it *item, c int) []int {
	return slices.DeleteFunc(slices.Clone(k.claims[it]), func(other int) bool {
		return other == c || k.mentions[other].owner != k.mentions[c].owner && other < c
	})
}

func (k *kitchen) fresh(items pantry) []*batch {
	var batches []*batch
	for _, it := range k.pantry.withAlternatives(items) {
		batches = append(batches, freshBatch(it))
	}
	return batches
}

// refersToMade reports whether "the sauce" is what the recipe has made, not the soy sauce of its list.
func (k *kitchen) refersToMade(c int, best pantry, fit int, inputs []input) bool {
	if len(k.open) == 0 || portionWords.within(k.modifiers(c)) && slices.ContainsFunc(best, func(it *item) bool { return it.divided }) {
		return false
	}
	free := slices.ContainsFunc(best, func(it *item) bool {
		return !it.used() && (len(k.names[c].words) > 1 || !slices.ContainsFunc(k.claimsFrom(it, c), func(other int) bool { return k.names[other].fit(&it.name) > fit }))
	})
	return !free && (runnyFoods.covers(k.concept(c)) || k.concept(c).Is("mixture") || k.holderOf(best, inputs) == nil && k.holderOf(best, nil) == nil)
}

// clarify gives a short name the kinds of what it stands for: "the steaks" may be tuna.
func (k *kitchen) clarify(c int, it *item, fit int) {
	if fit == sameHead || fit == partOfName {
		k.setSense(c, it.term)
	}
}

// holderOf returns the open batch that most recently took one of the items.
func (k *kitchen) holderOf(items pantry, inputs []input) *batch {
	holds := func(b *batch) bool {
		return !b.emptied && slices.ContainsFunc(b.items, func(it *item) bool { return slices.Contains(items, it) })
	}
	if b := k.latest(inputs, holds); b != nil {
		return b
	}
	return k.latest(nil, holds)
}

// isNewPortion tells more of an item from a reference to the batch that holds it.
func (k *kitchen) isNewPortion(c int, items pantry, holder *batch, someUnused bool) bool {
	m, words := k.mentions[c], k.modifiers(c)
	action := k.concept(m.owner)
	alone := len(holder.items) <= len(items)
	staple, named := stapleFoods.covers(k.concept(c)), k.isPrincipal(items, holder)
	switch {
	case keptWords.within(words), originWords.has(m.preposition), action.Term == "return":
		return false
	case alone && !k.onTheStove(holder) && !holder.bare:
		return someUnused && (k.isMeasured(c) || staple)
	case k.isMeasured(c):
		return someUnused || staple || !named || k.substance(holder) > 1 && !principalFoods.covers(k.concept(c))
	case k.isAdded(c) && !holder.parked && k.substance(holder) > 2 && !named && !k.isMade(c):
		return true
	case !staple:
		return someUnused && addingActions.covers(action) && m.preposition == ""
	case goalWords.has(m.preposition) && !someUnused:
		return holder.bare || !k.holdsOnly(holder, stapleFoods) && flavoringFoods.covers(k.concept(c)) && !greasyFoods.covers(k.concept(c))
	}
	// A staple gives its name to a batch only if little else is in it: "Pour the milk over".
	return someUnused || holder.bare || !named && !action.Is("heat") && m.preposition != "in" || flavoringFoods.covers(k.concept(c)) && !k.holdsOnly(holder, flavoringFoods, greasyFoods) ||
		!k.holdsOnly(holder, stapleFoods, flavoringFoods) && !movingActions.covers(action) && !action.Is("separate") && !action.Is("heat")
}

// isMeasured reports whether a mention takes only some of a food: "2 tbsp oil", "the remaining cheese".
func (d *draft) isMeasured(c int) bool {
	words := d.modifiers(c)
	return portionWords.within(words) || slices.ContainsFunc(words, startsWithDigit)
}

// isAdded reports whether the command in hand adds a food, rather than adding to it.
func (k *kitchen) isAdded(c int) bool {
	f, preposition := k.frames[k.now], k.mentions[c].preposition
	if !k.adds(f) || preposition != "" {
		return k.adds(f) && companyWords.has(preposition)
	}
	return !k.dressesObject(f)
}

// substance counts the foods in a batch that do more than flavour or grease it.
func (k *kitchen) substance(b *batch) int {
	return len(b.items.where(func(it *item) bool {
		return !flavoringFoods.covers(k.concept(it.food)) && !it.alternative
	}))
}

// isPrincipal reports whether a cook would call a batch by one of the items:
// it is the meat or the pasta, or else the first of any substance.
func (k *kitchen) isPrincipal(items pantry, b *batch) bool {
	first := slices.IndexFunc(b.items, func(it *item) bool { return !flavoringFoods.covers(k.concept(it.food)) })
	return slices.Contains(items, b.items[max(first, 0)]) || slices.ContainsFunc(items, func(it *item) bool { return principalFoods.covers(k.concept(it.food)) })
}

// nextInOrder picks among items of one name. Lists run in the order of use, under the heading in hand.
func (k *kitchen) nextInOrder(items pantry) *item {
	if k.section != nil {
		for _, it := range items {
			if it.section != nil && k.section.fit(it.section) >= partOfName {
				return it
			}
		}
	}
	return items[0]
}

// byKind resolves "the vegetables": those that stand ready, and those that no later command adds.
func (k *kitchen) byKind(c int) []*batch {
	mention := &k.names[c]
	matches := k.pantry.where(func(it *item) bool { return mention.fit(&it.name) >= widerName })
	var batches []*batch
	for _, b := range slices.Backward(k.open) {
		holds := !b.emptied && slices.ContainsFunc(b.items, func(it *item) bool { return slices.Contains(matches, it) })
		// Of several, the name covers those that hold little else.
		if holds && (len(batches) == 0 || mention.plural && k.holdsOnly(b, class{mention.term: true}, stapleFoods, flavoringFoods)) {
			batches = append(batches, b)
		}
	}
	unused := matches.where(func(it *item) bool {
		return !it.used() && !k.claimedLater(it, c, len(batches) == 0) && it.purpose != "garnish" && it.purpose != "serve"
	})
	if len(unused) > 0 && (flavoringFoods.covers(k.concept(c)) || portionWords.within(k.modifiers(c))) {
		batches = slices.DeleteFunc(batches, func(b *batch) bool { return !k.holdsOnly(b, class{mention.term: true}) })
	}
	if len(batches)+len(unused) == 0 {
		unused = matches[:1]
	}
	return append(batches, k.fresh(unused)...)
}

// linkCircumstances joins the foods that a command only speaks of to what they
// name, so that none is taken for the place where a food enters the recipe.
func (k *kitchen) linkCircumstances(f *frame, inputs []input) {
	for _, c := range f.members {
		m := k.mentions[c]
		if k.concept(c).Type != graph.Food || m.clause == mainClause && !k.isCircumstance(f, c) {
			continue
		}
		if exceptionWords.has(m.preposition) && m.clause == mainClause {
			k.concept(c).Modality = graph.Negated
			continue
		}
		best, _ := k.bestItems(c)
		source := k.holderOf(best, nil)
		if source == nil && len(best) > 0 && (best[0].line != none || best[0].used()) && m.clause != mainClause {
			source = freshBatch(best[0])
		}
		if source == nil && m.clause == whileClause {
			source = k.latest(inputs, func(*batch) bool { return true })
		}
		if source == nil && len(inputs) > 0 && m.clause != whileClause {
			source = inputs[len(inputs)-1].batch
		}
		if source == nil {
			continue
		}
		// What is not in the command may not flow into it by way of a remark.
		foreign := !slices.ContainsFunc(inputs, func(in input) bool {
			return in.batch == source || source.fresh && slices.Contains(in.items, source.items[0])
		})
		if foreign && source.fresh && m.clause == untilClause && !source.items[0].used() && !k.claimedLater(source.items[0], c, false) {
			foreign, source.items[0].firstUse = false, f.action
		}
		if foreign {
			k.cutOff(c)
		}
		k.pour(source, c, graph.FoodEqual, likely)
	}
}

// cutOff makes incidental the arcs by which a concept in a subordinate clause reaches its command.
func (k *kitchen) cutOff(c int) {
	for i, arc := range k.leaving[c] {
		if arc.Target < len(k.mentions) && k.mentions[arc.Target].clause != mainClause && k.concept(arc.Target).Type != graph.Food {
			k.cutOff(arc.Target)
		} else {
			k.leaving[c][i].Incidental = true
		}
	}
}
