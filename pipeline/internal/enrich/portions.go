package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// isNewPortion tells more of an item from a reference to the batch that holds it.
func (k *kitchen) isNewPortion(c int, items pantry, holder *batch, someUnused bool) bool {
	m, food := k.mentions[c], k.concept(c)
	action := k.concept(m.owner)
	staple, principal := stapleFoods.covers(food), k.isPrincipal(items, holder)
	switch {
	case food.Is("water") && m.preposition != "" && (action.Is("wash") || action.Is("soak") && k.substance(holder) > 2):
		return true
	case food.Is("water") && len(k.modifiers(c)) == 0 && k.intoPan(k.frames[k.now]) && !movingActions.covers(action):
		return true
	case food.Is("water") && k.isAmongSeveral(c) && k.underwent(holder, "heat") && !keptWords.within(k.modifiers(c)):
		return true
	case food.Is("water") && k.underwent(holder, "heat") && icyWords.within(k.folded[max(0, m.start-2):m.end]) && !slices.Contains(k.modifiers(c), "the"):
		return true
	case food.Is("water") && (slices.Contains(k.modifiers(c), "of") && !slices.Contains(k.modifiers(c), "the") && !action.Is("separate out") || k.previous(m.start) == "boiling" && !k.underwent(holder, "heat")):
		return true
	case (action.Is("cool") || action.Is("wait") || action.Is("drain")) && m.preposition == "" && !k.isMeasured(c):
		return false
	case keptWords.within(k.modifiers(c)), k.wasLastDone(c, holder), originWords.has(m.preposition),
		action.Term == "return", action.Term == "repeat" && !staple, action.Is("remove") && m.preposition == "":
		return false
	case goalWords.has(m.preposition) && slices.Equal(k.modifiers(c), []string{"the"}) && holder.frame == k.now-1 && len(holder.items) == 1 && k.onTheStove(holder):
		return false
	case k.isOtherPart(c, items[0]):
		return true
	case someUnused && m.preposition == "" && k.isPlain(c) && k.substance(holder) > 2 && len(k.objectsOf(m.owner)) > 1 && !principalFoods.covers(food):
		return true
	case food.Term == "butter" && !someUnused && k.isFlavoredButter(holder) && !slices.ContainsFunc(k.modifiers(c), startsWithDigit):
		return false
	case k.isMeasured(c) && items[0].takenInPart && items[0].line != none && !k.isMade(c) && k.isPlain(c):
		return true
	case m.preposition == "" && action.Is("transfer") && holder.frame == k.now-1 && principal:
		return false
	case len(holder.items) <= len(items) && !k.onTheStove(holder) && !holder.bare:
		// It stands ready by itself, cut or melted.
		return someUnused && (k.isMeasured(c) || staple)
	case k.isMeasured(c):
		return someUnused || staple || !principal
	case m.preposition == "" && !staple && (takingActions.covers(action) || action.Is("put") && !someUnused && len(k.nouns(k.frames[k.now], graph.Tool)) > 0):
		return false
	case k.isAdded(c) && !holder.parked && k.substance(holder) > 2 && !principal && !k.isMade(c):
		return true
	case !staple:
		return someUnused && m.preposition == "" && (addingActions.covers(action) || action.Is("mix") && !principal)
	}
	return someUnused || holder.bare || !k.stapleNames(c, holder, principal)
}

// isFlavoredButter reports whether a batch is butter with no more than herbs and the like stirred in, and so still "the butter".
func (k *kitchen) isFlavoredButter(b *batch) bool {
	return len(b.items) > 1 && b.items[0].is("butter") && !b.items[0].divided && !b.items[0].takenInPart && !k.underwent(b, "heat") &&
		k.holdsOnly(b, flavoringFoods, class{"vinegar": true, "citrus juice": true, "mustard": true, "shallot": true})
}

// isAmongSeveral reports whether a mention is one of three or more objects of its command.
func (k *kitchen) isAmongSeveral(c int) bool {
	return k.mentions[c].preposition == "" && len(k.objectsOf(k.mentions[c].owner)) >= 3
}

// stapleNames reports whether a batch goes by the name of a staple in it, as in "Pour the milk over".
func (k *kitchen) stapleNames(c int, b *batch, principal bool) bool {
	food, action := k.concept(c), k.concept(k.mentions[c].owner)
	switch {
	case goalWords.has(k.mentions[c].preposition):
		return k.holdsOnly(b, stapleFoods) || !flavoringFoods.covers(food) || greasyFoods.covers(food)
	case food.Is("water") && dressingActions.covers(action) && k.mentions[c].preposition == "":
		return true
	case flavoringFoods.covers(food) && !k.holdsOnly(b, flavoringFoods, greasyFoods):
		return false
	case action.Is("heat"):
		return true
	}
	return principal && (k.holdsOnly(b, stapleFoods, flavoringFoods) || movingActions.covers(action) || action.Is("separate out"))
}

// isMeasured reports whether a mention takes only some of a food: "2 tbsp oil", "the remaining cheese".
func (d *draft) isMeasured(c int) bool {
	words := d.modifiers(c)
	return portionWords.within(words) || slices.ContainsFunc(words, startsWithDigit)
}

// isOtherPart reports whether steps have so far taken only another part of an item: the yolks, and now the whites.
func (k *kitchen) isOtherPart(c int, it *item) bool {
	isPart := func(term string) bool {
		return term != it.term && splitFoods.covers(&graph.Concept{Term: term, Kinds: k.kinds.Kinds(graph.Food, term)})
	}
	term := k.concept(c).Term
	return len(it.takenAs) > 0 && (isPart(term) || term == it.term) &&
		!slices.ContainsFunc(it.takenAs, func(earlier string) bool { return earlier == term || !isPart(earlier) })
}

// isPlain reports whether no participle says that a food has already been worked on.
func (d *draft) isPlain(c int) bool {
	return !slices.ContainsFunc(d.modifiers(c), func(word string) bool { return formOf(word) == participle })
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
	first := slices.IndexFunc(b.items, func(it *item) bool {
		return !flavoringFoods.covers(k.concept(it.food)) && (!it.is("water") || slices.Contains(items, it))
	})
	return slices.Contains(items, b.items[max(first, 0)]) || slices.ContainsFunc(items, func(it *item) bool { return principalFoods.covers(k.concept(it.food)) })
}
