package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// unlisted resolves a mention that brings in a food: an item under another name, or a new one.
func (k *kitchen) unlisted(c int) ([]*batch, float64) {
	if unnamed := k.unnamedItem(c); unnamed != nil {
		return k.fresh(pantry{unnamed}), possible
	}
	it := k.newItem(c)
	if !k.isPronoun(c) && !k.concept(c).Is("part") {
		k.pantry = append(k.pantry, it)
	}
	return []*batch{freshBatch(it)}, likely
}

func (k *kitchen) newItem(c int) *item {
	return &item{name: k.names[c], food: c, tip: c, line: none, firstUse: none}
}

// isUnlisted reports whether a mention brings in a food of its own rather than referring to a batch.
func (k *kitchen) isUnlisted(c int, candidate *batch) bool {
	food, m := k.concept(c), k.mentions[c]
	supported := k.support(candidate, c) > guessed
	switch {
	case slices.Contains(k.names[c].words, "cooking") && k.isMeasured(c) && k.isAdded(c):
		return true // "1 cup pasta cooking liquid" brings no pasta
	case k.isPronoun(c), food.Is("part"), k.lastWord(c) == "liquid" && originWords.has(m.preposition), k.names[c].head() == stem("mixture"), k.isCalled(candidate, c),
		k.wasLastDone(c, candidate) && k.unnamedItem(c) == nil && !k.concept(m.owner).Is("serve") && !food.Is("water"),
		k.lastWord(c) == "mix" && k.hasList() && k.unnamedItem(c) == nil:
		return false
	case food.Is("mixture") && !runnyFoods.covers(food) && k.unnamedItem(c) == nil && (k.hasList() || len(k.names[c].words) == 1):
		return false
	case k.isHomemadePasta(c) && candidate.holdsKind("flour"):
		return false
	case food.Is("water") && !supported, food.Is("seasoning"), k.previous(m.start) == "or":
		return true
	case !k.isMade(c) && slices.ContainsFunc(k.modifiers(c), startsWithDigit) && (!k.hasList() || !slices.Contains(k.modifiers(c), "the")):
		return true
	case k.wouldJoinItself(c, candidate), flouryFoods.covers(food) && !food.Is("mixture") && !k.hasList() && !k.anyFloury():
		return true
	case k.concept(m.owner).Is("serve") && m.preposition != "" && !k.qualifies(c, candidate.items):
		return len(k.open) < 2 || !k.isMade(c) && !supported
	case k.hasList():
		return k.isMissingFromList(c, candidate, supported)
	}
	// With no list, any name may be a new ingredient, and the model knows best.
	return !supported && !k.isPlainlyMade(c, candidate)
}

// isHomemadePasta reports whether a mention names pasta, of which the list has none.
func (k *kitchen) isHomemadePasta(c int) bool {
	return k.concept(c).Is("pasta") && k.hasList() && k.unnamedItem(c) == nil && !k.concept(k.mentions[c].owner).Is("serve") &&
		!slices.ContainsFunc(k.pantry, func(it *item) bool { return it.line != none && it.is("pasta") })
}

// wouldJoinItself reports whether a food is added to the very pan that it would otherwise be taken for.
func (k *kitchen) wouldJoinItself(c int, b *batch) bool {
	f := k.frames[k.now]
	namesGoal := slices.ContainsFunc(f.members, func(other int) bool { return isNoun(k.concept(other)) && goalWords.has(k.mentions[other].preposition) })
	return k.isAdded(c) && !namesGoal && b.frame == k.now-1 && k.onTheStove(b) && !b.parked && !madeFoods[k.concept(c).Term] && !k.concept(c).Is("dish")
}

func (k *kitchen) anyFloury() bool {
	return slices.ContainsFunc(k.open, func(b *batch) bool { return b.holdsKind("flour") || b.holdsKind("egg") || k.holds(b, flouryFoods) })
}

func (k *kitchen) isCalled(b *batch, c int) bool {
	return slices.ContainsFunc(b.names, func(n name) bool { return k.names[c].fit(&n) >= sameHead })
}

// isPlainlyMade reports whether a name can hardly be of something bought: "the sauce", "the onion gravy".
func (k *kitchen) isPlainlyMade(c int, candidate *batch) bool {
	food := k.concept(c)
	switch {
	case !k.isMade(c):
		return false
	case k.qualifies(c, candidate.items):
		return true
	case len(k.names[c].words) > 1 && len(k.nouns(k.frames[k.now], graph.Food)) > 2:
		return false
	}
	return madeFoods.covers(food) && !collectiveFoods[food.Term] && !stapleFoods.covers(food) && !food.Is("cream") && !food.Is("paste")
}

// isMissingFromList tells what a list has left out or calls otherwise from what the steps have made, such as "the gnocchi".
func (k *kitchen) isMissingFromList(c int, candidate *batch, supported bool) bool {
	food, f, preposition := k.concept(c), k.frames[k.now], k.mentions[c].preposition
	if it := k.unnamedItem(c); it != nil {
		if k.isMade(c) {
			return k.names[c].fit(&it.name) > unrelated && !food.Is("sauce") || !supported && !food.Is("dish") && !food.Is("mixture")
		}
		return !supported || k.isAdded(c)
	}
	if k.isMade(c) || runnyFoods.covers(food) && k.qualifies(c, candidate.items) {
		return false
	}
	isGoal := k.adds(f) && goalWords.has(preposition)
	isHandled := preposition == "" && (!k.adds(f) || len(k.nouns(f, graph.Tool)) > 0)
	granted := stapleFoods.covers(food) || food.Is("ice") || food.Is("cooking spray") // many lists omit these
	if (isGoal || isHandled || slices.Contains(k.modifiers(c), "the")) && !granted && len(k.nouns(f, graph.Food)) <= 2 {
		return false
	}
	return !supported || k.isAdded(c)
}

func (k *kitchen) hasList() bool { return len(k.pantry) > 0 && k.pantry[0].line != none }

// unnamedItem returns an item that no step names and that a mention could be another word for.
func (k *kitchen) unnamedItem(c int) *item {
	mention, food := &k.names[c], k.concept(c)
	if len(mention.kinds) == 0 || food.Is("part") || mention.head() == stem("mixture") {
		return nil
	}
	for _, it := range k.pantry {
		// "The spaghetti" may be the list's linguine, though a later step calls that "the pasta".
		isNamed := slices.ContainsFunc(k.claims[it], func(other int) bool {
			return other < c || !food.Is("pasta") || !food.Is(k.names[other].term)
		})
		if it.used() || it.alternative || isNamed {
			continue
		}
		isSibling := it.is(mention.kinds[0]) && !stapleFoods.covers(food)
		// A brand's name may not say what it sells.
		isBrand := principalFoods.covers(food) && !k.kinds.Knows(graph.Food, it.term) && len(it.words) > 2
		if mention.fit(&it.name) > unrelated || isSibling || isBrand || food.Is("dough") && flouryFoods.covers(k.concept(it.food)) {
			return it
		}
	}
	return nil
}
