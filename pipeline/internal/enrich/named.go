package enrich

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// byName resolves a mention that names items, used or not.
func (k *kitchen) byName(c int, inputs []input) ([]*batch, float64) {
	mention := &k.names[c]
	best, fit := k.bestItems(c)
	if pan := k.panWithFat(c, fit, inputs); pan != nil {
		return []*batch{pan}, likely
	}
	if source := k.reservedFrom(c); source != nil {
		return k.fresh(pantry{source}), likely
	}
	confidence := likely
	if fit >= sameHead {
		confidence = sure
	}
	switch {
	case len(best) == 0:
		return nil, 0
	case collectiveFoods[mention.term] && fit >= widerName && fit < sameName && (mention.plural || fit == widerName || k.concept(k.mentions[c].owner).Is("remove")):
		return k.byKind(c), confidence
	case fit < sameName && k.isMade(c) && k.refersToMade(c, best, fit),
		fit <= cousinName && k.isMade(c) && k.namesAnother(c, best):
		return nil, 0
	}
	best = k.asDescribed(c, best)
	unused := best.unused()
	if fit <= narrowerName && len(unused) == 0 || fit <= cousinName {
		if compound := k.compound(c, best, inputs); compound != nil {
			return []*batch{compound}, confidence
		}
	}
	if holder := k.holderMeant(c, best, inputs); holder != nil && !k.isNewPortion(c, best, holder, len(unused) > 0) {
		if len(holder.items) == 1 || !mention.plural {
			k.clarify(c, best[0], fit)
		}
		return []*batch{holder}, confidence
	}
	chosen := best[len(best)-1]
	if len(unused) > 0 {
		chosen = k.nextInOrder(unused)
	} else if fit <= cousinName && !k.isMade(c) {
		return nil, 0
	}
	k.clarify(c, chosen, fit)
	// "The cheese" also takes every cheese that nothing else will.
	orphans := k.pantry.unused().where(func(it *item) bool {
		if it == chosen || mention.fit(&it.name) < min(fit, widerName) || it.isForThePlate() && !chosen.isForThePlate() {
			return false
		}
		// "The mushrooms" takes every sort, though later steps speak of "the mushrooms" again.
		isAnotherSort := mention.plural && it.section == chosen.section && !k.isMeasured(c) &&
			k.pantry.where(func(other *item) bool { return other.term == it.term })[0] == it
		return !slices.ContainsFunc(k.rivalClaims(it, c), func(other int) bool { return !isAnotherSort || k.names[other].term != mention.term })
	})
	return k.fresh(append(pantry{chosen}, orphans...)), confidence
}

// reservedFrom returns the item whose line keeps back "the reserved liquid": "1 can peaches, juice reserved".
func (k *kitchen) reservedFrom(c int) *item {
	food := k.concept(c)
	if !slices.Contains(k.modifiers(c), "reserved") || !food.Is("liquid") && !food.Is("syrup") {
		return nil
	}
	for _, it := range k.pantry {
		keeps := slices.ContainsFunc(it.written, func(word string) bool { return strings.HasPrefix(word, "reserv") })
		if keeps && (len(k.names[c].words) == 1 || k.names[c].qualifies(&it.name)) {
			return it
		}
	}
	return nil
}

// asDescribed narrows items of one name to the unused ones whose lines have a word that
// the mention has too: "the melted butter", "the dried shrimp".
func (k *kitchen) asDescribed(c int, items pantry) pantry {
	if len(items) < 2 {
		return items
	}
	for _, word := range slices.Concat(k.modifiers(c), k.folded[k.mentions[c].start:k.mentions[c].end-1]) {
		described := items.where(func(it *item) bool { return slices.Contains(it.written, word) })
		isTelling := formOf(word) == participle || word == "fresh" || word == "cold" || word == "warm" || word == "boiling"
		if holder := k.holderOf(items, nil); holder != nil && k.underwent(holder, k.kinds.Term(graph.Action, word)) {
			continue // a step has done it
		}
		if isTelling && len(described) > 0 && len(described.unused()) == len(described) {
			return described
		}
	}
	return items
}

// compound returns the batch that a name such as "the maple butter" puts together.
func (k *kitchen) compound(c int, heads pantry, inputs []input) *batch {
	return k.latest(inputs, func(b *batch) bool {
		others := b.items.without(heads)
		isHead := func(it *item) bool { return it.head() == k.names[c].head() }
		return len(others) < len(b.items) && (k.qualifies(c, others) || k.qualifies(c, heads) && slices.ContainsFunc(others, isHead))
	})
}

// qualifies reports whether a mention's words before its head name one of the items.
func (k *kitchen) qualifies(c int, items pantry) bool {
	return slices.ContainsFunc(items, func(it *item) bool { return k.names[c].qualifies(&it.name) })
}

// namesAnother tells "the spinach paste" that was just made from the ginger paste of the list.
func (k *kitchen) namesAnother(c int, heads pantry) bool {
	return !k.qualifies(c, heads) && !k.isMeasured(c) && k.latest(nil, func(b *batch) bool { return k.qualifies(c, b.items) && !b.holdsAny(heads) }) != nil
}

// refersToMade reports whether "the sauce" is what the recipe has made, not the soy sauce of its list.
func (k *kitchen) refersToMade(c int, best pantry, fit int) bool {
	if len(k.open) == 0 || k.isMeasured(c) && slices.ContainsFunc(best, func(it *item) bool { return it.divided }) {
		return false
	}
	for _, it := range best.unused() {
		namedBetter := slices.ContainsFunc(k.rivalClaims(it, c), func(other int) bool { return k.names[other].fit(&it.name) > fit })
		if !namedBetter || len(k.names[c].words) > 1 {
			return false
		}
	}
	return runnyFoods.covers(k.concept(c)) || k.concept(c).Is("mixture") || k.holderOf(best, nil) == nil
}

// clarify gives a short name the kinds of what it stands for: "the steaks" may be tuna.
func (k *kitchen) clarify(c int, it *item, fit int) {
	if food := k.concept(it.food); fit == sameHead || fit == partOfName || fit == sameName && food.Sense != "" {
		k.setSense(c, meaning(food))
	}
}

// holderMeant picks among the batches that hold an item. "The toasted almonds" are
// those that stand by themselves, not those that went into the crust.
func (k *kitchen) holderMeant(c int, items pantry, inputs []input) *batch {
	if done := k.latest(inputs, func(b *batch) bool { return b.holdsAny(items) && k.wasLastDone(c, b) }); done != nil {
		return done
	}
	if !k.isPlain(c) && !k.isMade(c) {
		if alone := k.latest(inputs, func(b *batch) bool { return b.holdsAny(items) && b.parked && k.substance(b) <= len(items) }); alone != nil {
			return alone
		}
	}
	return k.holderOf(items, inputs)
}

// wasLastDone reports whether a mention recalls what was last done to a batch: "the pureed tomatoes".
func (k *kitchen) wasLastDone(c int, b *batch) bool {
	if len(b.actions) == 0 || b.actions[len(b.actions)-1] >= len(k.mentions) {
		return false
	}
	last := k.concept(b.actions[len(b.actions)-1])
	return slices.ContainsFunc(k.modifiers(c), func(word string) bool {
		return formOf(word) == participle && last.Is(k.kinds.Term(graph.Action, word))
	})
}

// holderOf returns the open batch that most recently took one of the items.
func (k *kitchen) holderOf(items pantry, inputs []input) *batch {
	holds := func(b *batch) bool {
		return b.holdsAny(items)
	}
	if b := k.latest(inputs, holds); b != nil {
		return b
	}
	return k.latest(nil, holds)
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
		// Of several, the name covers those that hold little else.
		if b.holdsAny(matches) && (len(batches) == 0 || mention.plural && k.holdsOnly(b, class{mention.term: true}, stapleFoods, flavoringFoods)) {
			batches = append(batches, b)
		}
	}
	unused := matches.where(func(it *item) bool {
		return !it.used() && !k.addedLater(it, c) && (len(batches) == 0 || !k.claimedLater(it, c)) && !it.isForThePlate()
	})
	if len(unused) > 0 && (flavoringFoods.covers(k.concept(c)) || portionWords.within(k.modifiers(c))) {
		batches = slices.DeleteFunc(batches, func(b *batch) bool { return !k.holdsOnly(b, class{mention.term: true}) })
	}
	if len(batches)+len(unused) == 0 {
		unused = matches[:1]
	}
	return append(batches, k.fresh(unused)...)
}

func (k *kitchen) fresh(items pantry) []*batch {
	var batches []*batch
	for _, it := range k.pantry.withAlternatives(items) {
		batches = append(batches, freshBatch(it))
	}
	return batches
}
