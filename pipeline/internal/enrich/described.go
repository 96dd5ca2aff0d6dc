package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// byDescription resolves a mention that names no item: a pronoun, something
// that the recipe has made, or a food that the list lacks.
func (k *kitchen) byDescription(f *frame, c int, inputs []input) ([]*batch, float64) {
	m := k.mentions[c]
	if k.isPronoun(c) && !goalWords.has(m.preposition) {
		if current := k.current(f, inputs); len(current) > 0 {
			return current, likely
		}
	}
	if near := k.inHand(f, c, inputs); len(near) > 0 {
		return near, likely
	}
	var best *batch
	bestScore, runnerUp := 0.0, 0.0
	for age, b := range slices.Backward(k.open) {
		score := k.resemblance(f, c, b) + recency/float64(len(k.open)-age)
		if taken(inputs, b) && (originWords.has(m.preposition) || k.isTakenFrom(b, inputs)) {
			score += byContents
		} else if taken(inputs, b) {
			// "The top of the cake" is the cake; "the batter" over "the apples" is not the apples.
			score -= alreadyTaken
			if slices.ContainsFunc(inputs, func(in input) bool {
				return in.batch == b && in.via != none && k.mentions[in.via].preposition == m.preposition
			}) && k.concept(c).Is("part") {
				score += 2 * alreadyTaken
			}
		}
		switch {
		case b.emptied || b.bare:
		case best == nil || score > bestScore:
			best, bestScore, runnerUp = b, score, bestScore
		default:
			runnerUp = max(runnerUp, score)
		}
	}
	if best == nil || k.isUnlisted(c, best) {
		if unnamed := k.unnamedItem(c); unnamed != nil {
			return k.fresh(pantry{unnamed}), possible
		}
		it := &item{name: k.names[c], food: c, tip: c, line: none, firstUse: none}
		if !k.isPronoun(c) && !k.concept(c).Is("part") {
			k.pantry = append(k.pantry, it)
		}
		return []*batch{freshBatch(it)}, likely
	}
	if bestScore-runnerUp < recency {
		return k.withSiblings(best, inputs), possible
	}
	return k.withSiblings(best, inputs), likely
}

// inHand resolves a word that says too little to fetch another batch: a part
// ("the edges"), a leaving ("the drippings"), or one that the taxonomy lacks.
func (k *kitchen) inHand(f *frame, c int, inputs []input) []*batch {
	if whole := k.wholeOf(c, inputs); whole != nil {
		return []*batch{whole}
	}
	concept, preposition := k.concept(c), k.mentions[c].preposition
	// So do "from the bones" and "with its juices", after the food that they belong to.
	belongs := originWords.has(preposition) || slices.Contains(k.modifiers(c), "its") || slices.Contains(k.modifiers(c), "their") ||
		companyWords.has(preposition) && (concept.Is("marinade") || concept.Term == "juice" || concept.Term == "liquid") && k.concept(f.action).Term == "add"
	if at := slices.IndexFunc(inputs, func(in input) bool { return in.via < c }); belongs && at >= 0 {
		return []*batch{inputs[at].batch}
	}
	if !concept.Is("part") && k.kinds.Knows(graph.Food, concept.Term) || k.unnamedItem(c) != nil ||
		k.adds(f) && (goalWords.has(preposition) || companyWords.has(preposition)) || k.concept(f.action).Is("serve") {
		return nil
	}
	if slices.ContainsFunc(k.open, func(b *batch) bool { return b.frame < k.now-1 && k.support(b, c) > likely }) {
		return nil
	}
	for _, in := range inputs {
		if k.mentions[in.via].preposition == "" {
			return []*batch{in.batch}
		}
	}
	if !concept.Is("part") && preposition == "" && (k.adds(f) || !k.hasList()) {
		return nil
	}
	return k.current(f, nil)
}

// isTakenFrom reports whether the command names the batch as where something comes from.
func (k *kitchen) isTakenFrom(b *batch, inputs []input) bool {
	return slices.ContainsFunc(inputs, func(in input) bool {
		return in.batch == b && in.via != none && originWords.has(k.mentions[in.via].preposition)
	})
}

// The weights of the evidence that a batch is what a description means.
const (
	recency      = 1.0
	byModel      = 2.0
	byContents   = 3.0
	byEarlier    = 2.5
	byNature     = 1.5
	alreadyTaken = 5.0
)

func (k *kitchen) resemblance(f *frame, c int, b *batch) float64 {
	mention, concept := &k.names[c], k.concept(c)
	score := byModel * k.support(b, c)
	if slices.ContainsFunc(b.items, func(it *item) bool { return mention.qualifies(&it.name) || mention.fit(&it.name) >= widerName }) {
		score += byContents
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
	case flouryFoods.covers(concept):
		score += byNature * sign(b.holdsKind("flour") || k.holds(b, flouryFoods))
	case runnyFoods.covers(concept):
		score += byNature * k.runniness(b)
	}
	if len(b.items) > 0 && k.holdsOnly(b, greasyFoods) && !k.isPronoun(c) {
		score -= byNature
	}
	// The goal of "Spoon over the top" is not the thing in hand.
	if preposition := k.mentions[c].preposition; (goalWords.has(preposition) || companyWords.has(preposition)) && b.frame == k.now-1 && !k.hasObject(f) {
		score -= byNature + recency
	}
	return score
}

// runniness says from -1 to 1 how much a batch is like a sauce.
func (k *kitchen) runniness(b *batch) float64 {
	switch {
	case b.holdsKind("pasta") || b.holdsKind("rice") || k.underwent(b, "bake") || k.underwent(b, "drain") && !k.underwent(b, "simmer"):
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

// wholeOf returns the input that a part belongs to: "the top of the cake", "the seeds from the peppers".
func (k *kitchen) wholeOf(c int, inputs []input) *batch {
	next := k.next(k.mentions[c].span)
	if next != "of" && next != "from" && next != "off" {
		return nil
	}
	for _, in := range inputs {
		if in.via > c && in.via == k.firstNoun(k.mentions[c].end) {
			return in.batch
		}
	}
	return nil
}

// isUnlisted reports whether a mention brings in a food of its own rather than referring to a batch.
func (k *kitchen) isUnlisted(c int, candidate *batch) bool {
	concept, mention := k.concept(c), &k.names[c]
	supported := k.support(candidate, c) > possible
	switch {
	case !supported && !k.isPronoun(c) && mention.head() != stem("mixture") && len(mention.words) > 1 && len(k.nouns(k.frames[k.now], graph.Food)) > 2 &&
		!slices.Contains(k.modifiers(c), "the") && !concept.Is("part") && !k.hasList() && !slices.ContainsFunc(candidate.items, func(it *item) bool { return mention.qualifies(&it.name) }):
		return true
	case k.isPronoun(c), concept.Is("mixture") && !runnyFoods.covers(concept), concept.Is("part"):
		return false
	case slices.ContainsFunc(candidate.names, func(n name) bool { return mention.fit(&n) >= sameHead }):
		return false
	case concept.Is("water") && !supported, concept.Is("seasoning"):
		return true
	case !k.isMade(c) && slices.ContainsFunc(k.modifiers(c), startsWithDigit):
		return true
	case !k.isMade(c) && madeFoods.covers(concept) && !concept.Is("vegetable") && !concept.Is("meat") && k.unnamedItem(c) == nil &&
		slices.ContainsFunc(candidate.items, func(it *item) bool { return mention.qualifies(&it.name) }) && (k.hasList() || supported):
		return false
	case k.concept(k.mentions[c].owner).Is("serve") && k.mentions[c].preposition != "":
		return len(k.open) < 2 || !k.isMade(c) && !supported
	case k.previous(k.mentions[c].start) == "or":
		return true
	case k.isMade(c):
		if !k.hasList() && !supported && (collectiveFoods[concept.Term] || !madeFoods.covers(concept) || stapleFoods.covers(concept) || concept.Is("cream") || concept.Is("paste")) &&
			!slices.ContainsFunc(candidate.items, func(it *item) bool { return mention.qualifies(&it.name) }) {
			return true
		}
		if it := k.unnamedItem(c); it != nil && mention.fit(&it.name) > unrelated && !concept.Is("sauce") {
			return true
		}
		// In a list of things to mix or add, a name that fits nothing is one more ingredient.
		return !supported && k.unnamedItem(c) != nil && !concept.Is("dish") && !concept.Is("mixture")
	}
	// With a list to hand, "the gnocchi" that is not on it is what the steps have made.
	isGoal := goalWords.has(k.mentions[c].preposition) && k.adds(k.frames[k.now])
	isMoved := k.mentions[c].preposition == "" && (!k.adds(k.frames[k.now]) || len(k.nouns(k.frames[k.now], graph.Tool)) > 0)
	if k.hasList() && (slices.Contains(k.modifiers(c), "the") || isGoal || isMoved) && !stapleFoods.covers(concept) && !concept.Is("ice") && !concept.Is("cooking spray") && k.unnamedItem(c) == nil && len(k.nouns(k.frames[k.now], graph.Food)) <= 2 {
		return false
	}
	return !supported || k.hasList() && addingActions.covers(k.concept(k.mentions[c].owner)) && k.mentions[c].preposition == ""
}

func (k *kitchen) hasList() bool { return len(k.pantry) > 0 && k.pantry[0].line != none }

// unnamedItem returns an item that no step names and that a mention could be another word for.
func (k *kitchen) unnamedItem(c int) *item {
	mention := &k.names[c]
	for _, it := range k.pantry {
		if !it.used() && len(k.claims[it]) == 0 && !it.alternative && len(mention.kinds) > 0 && !k.concept(c).Is("part") &&
			(mention.fit(&it.name) > unrelated && mention.head() != stem("mixture") || it.is(mention.kinds[0]) && !stapleFoods.covers(k.concept(c)) || k.concept(c).Is("dough") && flouryFoods.covers(k.concept(it.food))) {
			return it
		}
	}
	return nil
}
