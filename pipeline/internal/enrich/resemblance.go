package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// The weights of the evidence that a batch is what a description means.
const (
	recency      = 1.0
	byModel      = 2.0
	byContents   = 3.0
	byEarlier    = 2.5
	byNature     = 1.5
	alreadyTaken = 5.0
)

// likeliestBatch returns the batch that a description fits best, and by how much.
func (k *kitchen) likeliestBatch(f *frame, c int, inputs []input) (best *batch, margin float64) {
	bestScore, runnerUp := 0.0, 0.0
	for age, b := range slices.Backward(k.open) {
		if b.emptied || b.bare {
			continue
		}
		score := k.resemblance(f, c, b) + recency/float64(len(k.open)-age) + k.reuse(c, b, inputs)
		if best == nil || score > bestScore {
			best, bestScore, runnerUp = b, score, bestScore
		} else {
			runnerUp = max(runnerUp, score)
		}
	}
	return best, bestScore - runnerUp
}

// reuse weighs a batch that the command has already named. "The top of the
// cake" is the cake, but "the batter" over "the apples" is not the apples.
func (k *kitchen) reuse(c int, b *batch, inputs []input) float64 {
	score := 0.0
	for _, in := range inputs {
		if in.batch != b {
			continue
		}
		mine, theirs := k.mentions[c].preposition, k.mentions[in.via].preposition
		if originWords.has(mine) || originWords.has(theirs) || mine == theirs && k.concept(c).Is("part") {
			return alreadyTaken
		}
		score = -alreadyTaken
	}
	return score
}

func (k *kitchen) resemblance(f *frame, c int, b *batch) float64 {
	mention, concept := &k.names[c], k.concept(c)
	score := byModel * k.support(b, c)
	if slices.ContainsFunc(b.items, func(it *item) bool { return mention.qualifies(&it.name) || mention.fit(&it.name) >= widerName }) {
		score += byContents
	} else if k.qualifies(c, k.pantry) {
		score -= byNature
	}
	if concept.Term != "mixture" && slices.ContainsFunc(b.names, func(n name) bool { return mention.fit(&n) >= sameHead }) ||
		slices.ContainsFunc(b.items, func(it *item) bool { return it.section != nil && mention.fit(it.section) >= partOfName }) {
		score += byEarlier
	}
	for _, word := range k.modifiers(c) {
		if formOf(word) == participle && k.underwent(b, k.kinds.Term(graph.Action, word)) {
			score += byNature
		}
	}
	words := slices.Concat(k.modifiers(c), k.folded[k.mentions[c].start:k.mentions[c].end])
	switch {
	case slices.Contains(words, "dry"):
		score += byContents * sign(k.isDry(b))
	case slices.Contains(words, "wet"):
		score += byContents * sign(!k.isDry(b))
	case k.isHomemadePasta(c):
		score += byContents * sign(b.holdsKind("flour") && (k.underwent(b, "knead") || k.underwent(b, "shape") || k.underwent(b, "cut")))
	case flouryFoods.covers(concept):
		score += byNature * sign(b.holdsKind("flour") || b.holdsKind("baking mix") || k.holds(b, flouryFoods))
	case concept.Is("salad"):
		score += byNature * sign(b.holdsKind("vegetable") && k.runniness(b) < 0 && !k.underwent(b, "bake"))
	case concept.Is("kebab"):
		score += byNature * sign(k.underwent(b, "thread"))
	case shapedFoods.covers(concept):
		score += byNature * sign(k.underwent(b, "shape") || b.holdsKind("ground meat"))
	case runnyFoods.covers(concept), concept.Is("soup"):
		score += byNature * k.runniness(b)
	}
	isUnmixed := len(b.items) == 1 && (concept.Term == "filling" || concept.Term == "stuffing")
	if len(b.items) == 0 && k.hasList() {
		score -= byContents
	}
	if isUnmixed || len(b.items) > 0 && k.holdsOnly(b, greasyFoods) && !k.isPronoun(c) {
		score -= byNature
	}
	if k.concept(f.action).Term == "return" && k.mentions[c].preposition == "" && b.parked {
		score += byNature
	}
	cooks := k.concept(f.action).Is("cook") || k.concept(f.action).Is("put") && k.namedAppliance(f) != none
	if cooks && k.mentions[c].preposition == "" && !runnyFoods.covers(concept) && k.needsCooking(b) {
		score += byNature
	}
	// The goal of "Spoon over the top" is not the thing in hand.
	if preposition := k.mentions[c].preposition; (goalWords.has(preposition) || companyWords.has(preposition)) && b.frame == k.now-1 && !k.hasObject(f) {
		score -= byNature + recency
	}
	return score
}

func (k *kitchen) needsCooking(b *batch) bool {
	return (b.holdsKind("meat") || b.holdsKind("seafood") || b.holdsKind("flour") || b.holdsKind("dough")) && !k.underwent(b, "cook")
}

// runniness says from -1 to 1 how much a batch is like a sauce.
func (k *kitchen) runniness(b *batch) float64 {
	switch {
	case b.holdsKind("pasta") || b.holdsKind("rice"):
		return -1
	case k.isInMachine(b) && k.concept(b.tip()).Is("blend") && !b.holdsKind("flour") && !b.holdsKind("crumb"):
		return 1
	case k.underwent(b, "bake") || k.underwent(b, "drain") && !k.underwent(b, "simmer"):
		return -1
	case k.underwent(b, "simmer") || k.underwent(b, "puree"):
		return 1
	case b.holdsKind("meat") || b.holdsKind("seafood") || len(b.items) == 0:
		return -1
	}
	solids := b.items.where(func(it *item) bool {
		return solidFoods.covers(k.concept(it.food)) && !flavoringFoods.covers(k.concept(it.food))
	})
	return max(-1, 1-3*float64(len(solids))/float64(len(b.items)))
}

func sign(good bool) float64 {
	if good {
		return 1
	}
	return -1
}

func (k *kitchen) isDry(b *batch) bool {
	return len(b.items) > 0 && !b.holdsKind("wet ingredient") && !k.holds(b, wetFoods) && !k.holds(b, greasyFoods)
}
