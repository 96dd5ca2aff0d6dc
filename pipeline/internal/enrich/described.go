package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// byDescription resolves a mention that names no item: a pronoun, something
// that the recipe has made, or a food that the list lacks.
func (k *kitchen) byDescription(f *frame, c int, inputs []input) ([]*batch, float64) {
	if near := k.inHand(f, c, inputs); len(near) > 0 {
		return near, likely
	}
	if spices := k.spiceMix(c, inputs); spices != nil {
		return []*batch{spices}, likely
	}
	best, margin := k.likeliestBatch(f, c, inputs)
	switch {
	case best == nil || k.isUnlisted(c, best):
		return k.unlisted(c)
	case margin < recency:
		return k.withSiblings(best, inputs), possible
	}
	return k.withSiblings(best, inputs), likely
}

// spiceMix returns the seasonings that have been mixed, if a mention is such as "the spice rub".
func (k *kitchen) spiceMix(c int, inputs []input) *batch {
	if !k.concept(c).Is("seasoning") && !k.concept(c).Is("spice") || !blendWords.has(k.lastWord(c)) {
		return nil
	}
	return k.latest(inputs, func(b *batch) bool {
		return len(b.items) > 1 && k.holdsOnly(b, flavoringFoods, class{"sugar": true, "mustard": true})
	})
}

// inHand resolves a word that says too little to fetch another batch: a
// pronoun, a part ("the edges"), or one that the taxonomy lacks.
func (k *kitchen) inHand(f *frame, c int, inputs []input) []*batch {
	if k.isPronoun(c) && !goalWords.has(k.mentions[c].preposition) {
		if at := slices.IndexFunc(inputs, func(in input) bool { return in.via < f.action && k.mentions[in.via].preposition == "" }); at >= 0 {
			return []*batch{inputs[at].batch}
		}
		if current := k.current(f, inputs); len(current) > 0 {
			return k.withOthers(c, current, inputs)
		}
	}
	if k.isPronoun(c) && len(inputs) > 0 && goalWords.has(k.mentions[c].preposition) && !k.adds(f) {
		if goal := k.goal(f, inputs); goal != nil {
			return []*batch{goal}
		}
	}
	if len(inputs) == 0 && k.isInTheFood(f, c) {
		return k.current(f, nil)
	}
	if whole := k.wholeOf(c, inputs); whole != nil {
		return []*batch{whole}
	}
	concept, preposition := k.concept(c), k.mentions[c].preposition
	if shaped := k.shapedAs(c, inputs); shaped != nil {
		return []*batch{shaped}
	}
	// "From the bones" and "with its juices" belong to the food before them.
	belongs := originWords.has(preposition) || slices.Contains(k.modifiers(c), "its") || slices.Contains(k.modifiers(c), "their") ||
		companyWords.has(preposition) && (concept.Is("marinade") || concept.Term == "juice" || concept.Term == "liquid") &&
			(k.concept(f.action).Term == "add" || len(inputs) > 0 && inputs[0].fresh && len(k.modifiers(c)) == 0 && !concept.Is("marinade"))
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
	return k.foodInHand(f, inputs)
}

// shapedAs returns the batch that was cut or formed into what a mention names: "the balls".
func (k *kitchen) shapedAs(c int, inputs []input) *batch {
	if !k.concept(c).Is("part") || k.mentions[c].preposition != "" || len(k.names[c].words) > 1 {
		return nil
	}
	return k.latest(inputs, func(b *batch) bool { return !b.emptied && slices.Contains(b.shapes, k.names[c].head()) })
}

// foodInHand is what is in hand, unless that is a pan that only waits for food, or what the command fills its object with.
func (k *kitchen) foodInHand(f *frame, inputs []input) []*batch {
	current, action := k.current(f, nil), k.concept(f.action)
	if len(current) != 1 {
		return current
	}
	waits := action.Is("cook") && k.awaitsFood(current[0]) && k.holdsOnly(current[0], greasyFoods) && !current[0].holdsKind("meat")
	isEmptyPan := len(current[0].items) == 0 && (action.Is("cook") || action.Is("put"))
	if waits || isEmptyPan || action.Is("fill") && taken(inputs, current[0]) {
		if food := k.latest(inputs, func(b *batch) bool { return b != current[0] && k.substance(b) > 0 && !b.bare && !b.leftBehind }); food != nil {
			return []*batch{food}
		}
	}
	return current
}

// isInTheFood reports whether a command's object is only a part of what is in hand: "Score the fat", "Squeeze out the water".
func (k *kitchen) isInTheFood(f *frame, c int) bool {
	action := k.concept(f.action)
	if k.mentions[c].preposition != "" || k.adds(f) || action.Is("heat") {
		return false
	}
	return leavingWords.has(k.lastWord(c)) || k.concept(c).Is("water") && (action.Is("squeeze") || action.Is("drain") || action.Is("remove"))
}

// withOthers adds to what is in hand the other batch of "both", or all those of "it all".
func (k *kitchen) withOthers(c int, current []*batch, inputs []input) []*batch {
	both, all := k.lastWord(c) == "both" || k.lastWord(c) == "two", k.lastWord(c) == "all" || k.next(k.mentions[c].span) == "all" && k.next(span{0, k.mentions[c].end + 1}) != "over"
	for _, b := range slices.Backward(k.open) {
		wanted := all || both && len(current) < 2
		if wanted && !b.bare && !b.leftBehind && !slices.Contains(current, b) && !taken(inputs, b) && !k.isNamedLater(b, c) {
			current = append(current, b)
		}
	}
	return current
}

// wholeOf returns the input that a part belongs to: "the top of the cake", "the seeds from the peppers".
func (k *kitchen) wholeOf(c int, inputs []input) *batch {
	rest := k.after(k.mentions[c].span)
	if len(rest) > 0 && rest[0] == "(" {
		rest = rest[slices.Index(rest, ")")+1:]
	}
	if len(rest) == 0 {
		return nil
	}
	if next := rest[0]; next != "of" && next != "from" && next != "off" {
		return nil
	}
	for _, in := range inputs {
		if in.via > c && in.via == k.firstNoun(k.sentenceOf(k.mentions[c].start).end-len(rest)) {
			return in.batch
		}
	}
	return nil
}
