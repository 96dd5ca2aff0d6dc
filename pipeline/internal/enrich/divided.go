package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// takePortion notes that a mention takes an item. Each further portion of a divided one
// enters the recipe by itself, as one half of an onion may be fried and the other stay raw.
func (k *kitchen) takePortion(b *batch, c int) {
	it, owner := b.items[0], k.mentions[c].owner
	it.takenAs = append(it.takenAs, k.concept(c).Term)
	switch {
	case !it.used():
		it.firstUse, it.divided = owner, it.divided || k.isMeasured(c)
		it.takenInPart = k.isMeasured(c)
		it.halved = slices.Contains(k.modifiers(c), "half") || slices.Contains(k.modifiers(c), "most")
	case it.line != none && it.firstUse != owner && (it.divided || k.isMeasured(c)) && k.concept(owner).Term != "repeat":
		b.tips = []int{k.copyListed(it)}
	}
}

// copyListed repeats an item's food and preparation, and returns the last of the copies.
func (d *draft) copyListed(it *item) int {
	tip := none
	for listed := it.food; listed <= it.tip; listed++ {
		next := d.addConcept(*d.concept(listed))
		d.insert(graph.Arc{Source: tip, Target: next, Label: graph.Target, Confidence: listConfidence})
		tip = next
	}
	return tip
}

// restMeant returns the portion that "the other half" stands for: that of the only item taken just in part.
func (k *kitchen) restMeant(f *frame) *batch {
	words := k.after(k.mentions[f.action].span)
	if k.now+1 < len(k.frames) {
		words = words[:max(0, min(len(words), k.mentions[k.frames[k.now+1].action].start-k.mentions[f.action].end))]
	}
	at := restWords.find(words)
	if at < 0 || !k.endsPhrase(k.mentions[f.action].end+at+restWords.opening(words[at:])-1) {
		return nil
	}
	halved := k.pantry.where(func(it *item) bool { return it.halved && len(it.takenAs) == 1 && it.line != none })
	if len(halved) != 1 {
		return nil
	}
	rest := freshBatch(halved[0])
	rest.tips, halved[0].halved = []int{k.copyListed(halved[0])}, false
	return rest
}
