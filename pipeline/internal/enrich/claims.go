package enrich

import (
	"slices"
)

// bestItems returns the items that a mention fits best, and how well.
func (k *kitchen) bestItems(c int) (best pantry, fit int) {
	mention := &k.names[c]
	isAnyMixture := mention.term == "mixture" && !slices.ContainsFunc(k.pantry, func(it *item) bool { return it.head() == mention.head() })
	if k.isGroup(c) || k.isPronoun(c) || isAnyMixture {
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
	staple := stapleFoods[mention.term] && !k.concept(c).Is("stock") && mention.term != "pepper"
	for _, it := range k.pantry {
		switch f := mention.fit(&it.name); {
		case f > unrelated && it.isForThePlate() && k.isCookedWith(c) && slices.ContainsFunc(k.pantry, func(other *item) bool {
			return !other.isForThePlate() && mention.fit(&other.name) >= shorterName
		}):
		case seasons && (!it.is("seasoning") && !it.is("spice") || slices.Contains(it.words, "red") || slices.Contains(it.words, stem("flake"))):
		case staple && (f == partOfName || f == sharedWord): // salt is not low-salt stock
		case it.line == none && f < widerName && (f < longerName || !isPortionOf(mention, &it.name)):
		case f > fit && f >= least:
			best, fit = pantry{it}, f
		case f == fit && f > unrelated:
			best = append(best, it)
		}
	}
	return best, fit
}

// isCookedWith reports whether a mention's command mixes or heats it, which is not done to a garnish.
func (k *kitchen) isCookedWith(c int) bool {
	owner := k.mentions[c].owner
	return owner != none && (k.concept(owner).Is("mix") || k.concept(owner).Is("heat")) && k.mentions[c].sentence < len(k.sentences)-2
}

// isPortionOf tells the yolks of eggs, the juice of limes and the thighs of a chicken from foods that only share a word with them.
func isPortionOf(mention, food *name) bool {
	return mention.is("juice") && !food.is("juice") || mention.is("zest") ||
		mention.is(food.term) && (food.is("egg") || slices.Contains(mention.words, food.head()) && mention.head() != food.head())
}

func (k *kitchen) isListed(c int) bool {
	_, fit := k.bestItems(c)
	return fit >= sameHead
}

func (k *kitchen) namesItemExactly(c int) bool {
	_, fit := k.bestItems(c)
	return fit == sameName
}

// claimedLater reports whether a command after a concept names the item.
func (k *kitchen) claimedLater(it *item, c int) bool {
	return slices.ContainsFunc(k.claims[it], func(later int) bool { return later > c && !collectiveFoods[k.names[later].term] })
}

// addedLater reports whether a command after a concept brings the item in. One
// that only handles it, as "Remove the chicken" does, finds it already there.
func (k *kitchen) addedLater(it *item, c int) bool {
	return slices.ContainsFunc(k.claims[it], func(later int) bool {
		m := k.mentions[later]
		action := k.concept(m.owner)
		adds := addingActions.covers(action) && !goalWords.has(m.preposition) && action.Term != "return" && !movingActions.covers(action)
		return later > c && !collectiveFoods[k.names[later].term] && (adds || action.Is("serve") && m.preposition != "" || k.takesParticle(m.owner))
	})
}

// rivalClaims returns the other mentions that could take the item: in this command or a later one.
func (k *kitchen) rivalClaims(it *item, c int) []int {
	return slices.DeleteFunc(slices.Clone(k.claims[it]), func(other int) bool {
		return other == c || other < c && k.mentions[other].owner != k.mentions[c].owner
	})
}

// lengthen reads "the cloves" as garlic if the list has no cloves, and "the chops" as its only meat.
func (k *kitchen) lengthen(c int) {
	term := k.concept(c).Term
	has := func(kind string) bool {
		return slices.ContainsFunc(k.pantry, func(it *item) bool { return it.is(kind) })
	}
	if sense := shortSenses[term]; sense != "" && has(sense) && !has(term) {
		k.setSense(c, sense)
		k.names[c].term, k.names[c].kinds = sense, k.concept(c).Kinds
	}
	if !meatCuts[term] && term != "zest" || k.isListed(c) {
		return
	}
	wholes := k.pantry.where(func(it *item) bool {
		return meatCuts[term] && (it.is("meat") || it.is("seafood")) || term == "zest" && it.is("citrus")
	})
	if len(wholes) == 1 {
		k.names[c] = wholes[0].name
	}
}
