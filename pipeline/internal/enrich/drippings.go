package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// panWithFat resolves "the drippings" or "the oil left in the pan" to the pan that they are in.
func (k *kitchen) panWithFat(c, fit int, inputs []input) *batch {
	food, m := k.concept(c), k.mentions[c]
	next := k.next(m.span)
	isLeft := greasyFoods.covers(food) && !food.Is("meat") && (next == "remaining" || next == "left" || slices.Contains(k.modifiers(c), "reserved"))
	// "Fry the tortillas in the hot oil", once the first food is out of it.
	if greasyFoods.covers(food) && (m.preposition == "in" || goesInto(m.preposition) && next == "in") && !k.isMeasured(c) {
		best, _ := k.bestItems(c)
		holder := k.holderOf(best, nil)
		isLeft = isLeft || holder != nil && holder.parked && k.underwent(holder, "fry") && len(best.unused()) == 0
	}
	if !isLeft && (fit >= shorterName || !leavingWords.has(k.lastWord(c))) {
		return nil
	}
	cooked := k.latest(nil, func(b *batch) bool {
		return b.leftBehind || !b.bare && (k.underwent(b, "fry") || !isLeft && b.holdsKind("meat") && k.underwent(b, "heat"))
	})
	action := k.concept(m.owner)
	switch {
	case cooked == nil || cooked.leftBehind || taken(inputs, cooked) && !k.adds(k.frames[k.now]):
		return cooked
	case m.preposition == "" && (action.Is("pierce") || action.Is("trim") || action.Is("cut")):
		return nil // it is still on the meat
	case m.preposition == "" && (action.Is("drain") || action.Is("remove") || action.Is("reserve")) && cooked.frame == k.now-1 && !k.isOutOfPan(cooked):
		return cooked
	}
	if pan := k.latest(inputs, func(b *batch) bool { return b.leftBehind }); pan != nil {
		return pan
	}
	if k.isOutOfPan(cooked) {
		return panOf(cooked)
	}
	return cooked
}

func (k *kitchen) isOutOfPan(b *batch) bool {
	return b.parked || !k.onTheStove(b) && (b.vessel == none || !ovenVessels.covers(k.concept(b.vessel)))
}

// drainsFat reports whether a command only takes the fat from what stays in the pan.
func (k *kitchen) drainsFat(f *frame) bool {
	return slices.ContainsFunc(k.nouns(f, graph.Food), func(c int) bool { return leavingWords.has(k.lastWord(c)) && k.mentions[c].preposition == "" })
}
