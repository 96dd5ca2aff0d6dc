package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// rest is what was kept back of a mixture, as it stood before the other part went on.
type rest struct {
	name  name
	batch batch
}

// noteRests remembers each mixture that a command takes only some of, and each that may be a marinade.
func (k *kitchen) noteRests(inputs []input) {
	hasFlesh := func(in input) bool { return k.holds(in.batch, marinatedFoods) }
	for _, in := range inputs {
		if in.fresh || in.emptied || len(in.items) < 2 {
			continue
		}
		kept := *in.batch
		kept.parked, kept.leftBehind = true, true
		if in.via != none && k.isPartOfMixture(in.via) && len(inputs) > 1 {
			k.rests = append(k.rests, rest{k.names[in.via], kept})
		}
		if !hasFlesh(in) && !k.underwent(in.batch, "fry") && slices.ContainsFunc(inputs, hasFlesh) {
			k.rests = append(k.rests, rest{name{term: "marinade"}, kept})
		}
	}
	k.rests = k.rests[max(0, len(k.rests)-mostOpen):]
}

func (k *kitchen) isPartOfMixture(c int) bool {
	return k.concept(c).Type == graph.Food && k.isMade(c) && k.isMeasured(c) && !k.concept(c).Is("part") && !remainingWords.within(k.modifiers(c))
}

// restNamed resolves "the remaining sauce" and "Boil the marinade" to the mixture
// alone. By way of the batch that holds it, the meat in it would be boiled too.
func (k *kitchen) restNamed(f *frame, c int) *batch {
	food, action := k.concept(c), k.concept(f.action)
	if discardingActions.covers(action) || originWords.has(k.mentions[c].preposition) {
		return nil
	}
	isCooked := k.mentions[c].preposition == "" && (action.Is("heat") || movingActions.covers(action) && !action.Is("remove") && k.intoPan(f))
	if !remainingWords.within(k.modifiers(c)) && (food.Term != "marinade" || !isCooked) {
		return nil
	}
	for _, kept := range slices.Backward(k.rests) {
		isStillOpen := slices.ContainsFunc(k.open, func(b *batch) bool { return b.tip() == kept.batch.tip() })
		if kept.name.term == food.Term && !isStillOpen && !k.wasTakenUp(&kept) {
			return &kept.batch
		}
	}
	return nil
}

func (k *kitchen) intoPan(f *frame) bool {
	return slices.ContainsFunc(k.nouns(f, graph.Tool), func(c int) bool { return stoveVessels.covers(k.concept(c)) && k.isNewVessel(c) })
}

// wasTakenUp reports whether a rest has since been worked on by itself, and so stands in the kitchen again.
func (k *kitchen) wasTakenUp(kept *rest) bool {
	return slices.ContainsFunc(k.open, func(b *batch) bool {
		return b.frame > kept.batch.frame && b.holdsAny(kept.batch.items) && k.substance(b) <= k.substance(&kept.batch)
	})
}
