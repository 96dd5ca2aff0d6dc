package enrich

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/measure"
)

// isGroup reports whether a mention stands for several items without naming their kind.
func (k *kitchen) isGroup(c int) bool {
	head := k.lastWord(c)
	return head == "ingredients" || head == "everything" || head == "ingredient"
}

// group resolves "the remaining ingredients", "the first five ingredients", "the sauce ingredients" and their like.
func (k *kitchen) group(c int, inputs []input) []*batch {
	m := k.mentions[c]
	words := slices.Concat(k.modifiers(c), k.folded[m.start:m.end])
	if items := k.counted(c, words); len(items) > 0 {
		return k.freshOrHeld(items)
	}
	if action := k.concept(m.owner); k.lastWord(c) == "everything" && m.preposition == "" && (takingActions.covers(action) || action.Is("serve")) {
		if current := k.current(k.frames[k.now], inputs); len(current) > 0 {
			return current
		}
	}
	unused := k.pantry.where(func(it *item) bool { return !it.used() && !k.isExcepted(it, c) })
	if section := k.sectionNamed(c, words); section != nil {
		if items := unused.where(func(it *item) bool { return it.section == section }); len(items) > 0 {
			return k.fresh(items)
		}
	}
	if lead := k.before(m.end-1, 3); len(lead) == 3 && lead[1] == "and" {
		words = slices.Concat(lead, words) // "the wet and dry ingredients"
	}
	dry, wet := slices.Contains(words, "dry"), slices.Contains(words, "wet") || slices.Contains(words, "liquid")
	if dry && wet {
		if both := k.wetAndDry(inputs); both != nil {
			return both
		}
	}
	if !unusedWords.within(words) || slices.Contains(words, "everything") && len(k.open) > 0 && !slices.Contains(k.after(m.span), "else") {
		ready := k.latest(inputs, func(b *batch) bool {
			return len(b.items) > 1 && !b.bare && (!dry || k.isDry(b)) && (!wet || !k.isDry(b))
		})
		if ready != nil && (dry || wet || !slices.ContainsFunc(unused, func(it *item) bool { return len(k.claims[it]) == 0 })) && !slices.Contains(words, "everything") {
			return []*batch{ready}
		}
	}
	// "Add the peas and mash all the ingredients together" is said of the pan.
	if slices.Contains(words, "all") && k.isMidSentence() && !k.adds(k.frames[k.now]) && !slices.ContainsFunc(words, isRemaining) {
		if current := k.current(k.frames[k.now], inputs); len(current) > 0 && k.substance(current[0]) > 2 {
			return current
		}
	}
	whole := slices.Contains(words, "all") || slices.Contains(words, "everything") || k.now == 0
	items := unused.where(func(it *item) bool {
		if k.concept(m.owner).Is("whisk") && marinatedFoods.covers(k.concept(it.food)) && k.claimedLater(it, c) {
			return false
		}
		return !k.addedLater(it, c) && (whole || !k.claimedLater(it, c)) && !k.isForLater(it) &&
			(!dry || it.is("dry ingredient") || it.is("seasoning")) && (!wet || !it.is("dry ingredient"))
	})
	// Under headings, "the remaining ingredients" are those of the part in hand.
	if len(items) > 0 && items[0].section != nil && k.laterGroupExists(c) {
		items = items.where(func(it *item) bool { return it.section == items[0].section })
	}
	batches := k.fresh(items)
	if len(batches) == 0 || !dry && !wet && (whole || unusedWords.within(words)) && !slices.Contains(words, "other") {
		for _, b := range k.open {
			prepared := !b.bare && !b.emptied && !b.leftBehind && !taken(inputs, b) && !k.isNamedLater(b, c)
			if prepared && (whole && !slices.Contains(words, "remaining") || b.frame < k.now-1 && b.vessel == none) {
				batches = append(batches, b)
			}
		}
	}
	if len(batches) == 0 && k.hasList() {
		batches = k.current(k.frames[k.now], inputs)
	}
	if len(batches) == 0 {
		return []*batch{freshBatch(k.newItem(c))}
	}
	return batches
}

func (k *kitchen) wetAndDry(inputs []input) []*batch {
	dry := k.latest(inputs, func(b *batch) bool { return len(b.items) > 1 && !b.bare && k.isDry(b) })
	wet := k.latest(inputs, func(b *batch) bool { return len(b.items) > 1 && !b.bare && !k.isDry(b) })
	if dry == nil || wet == nil {
		return nil
	}
	return []*batch{wet, dry}
}

// isForLater reports whether the list keeps an item for the pan or the plate.
func (k *kitchen) isForLater(it *item) bool { return it.purpose != "" && !it.divided }

func (k *kitchen) isNamedLater(b *batch, c int) bool {
	return slices.ContainsFunc(b.items, func(it *item) bool {
		return k.isExcepted(it, c) || k.addedLater(it, c) && !stapleFoods.covers(k.concept(it.food))
	})
}

func (k *kitchen) laterGroupExists(c int) bool {
	for later := c + 1; later < len(k.mentions); later++ {
		if isNoun(k.concept(later)) && k.isGroup(later) {
			return true
		}
	}
	return false
}

func (k *kitchen) isExcepted(it *item, group int) bool {
	for c := group + 1; c < len(k.mentions) && k.mentions[c].sentence == k.mentions[group].sentence; c++ {
		if exceptionWords.has(k.mentions[c].preposition) || k.mentions[c].preposition == "for" && slices.Contains(k.before(k.mentions[c].start, 12), "except") {
			if isNoun(k.concept(c)) && k.names[c].fit(&it.name) >= partOfName {
				return true
			}
		}
	}
	return false
}

// counted returns the items of "the first five", "the next 3" or "the last two" lines.
func (k *kitchen) counted(group int, words []string) pantry {
	at := slices.IndexFunc(words, func(word string) bool { return word == "first" || word == "next" || word == "last" })
	if at < 0 {
		return nil
	}
	count, _, ok := measure.Number(strings.Join(words[at+1:], " "))
	if !ok {
		return nil
	}
	var lines []int
	start := 0
	for _, it := range k.pantry {
		if it.line != none && !slices.Contains(lines, it.line) {
			lines = append(lines, it.line)
		}
		if it.used() && it.line != none && start == len(lines)-1 {
			start = len(lines)
		}
	}
	n := int(min(count.Min, float64(len(lines))))
	switch words[at] {
	case "first":
		start = 0
		if k.section != nil {
			start = max(0, slices.Index(lines, k.nextInOrder(k.pantry).line))
		}
	case "next":
		if named := k.itemBefore(group); named != nil {
			start = slices.Index(lines, named.line) + 1
		}
	case "last":
		start = len(lines) - n
	}
	lines = lines[start:min(start+max(n, 0), len(lines))]
	return k.pantry.where(func(it *item) bool { return slices.Contains(lines, it.line) })
}

// itemBefore returns the item that a command has named just before a group: "the onion and next 3 ingredients".
func (k *kitchen) itemBefore(group int) *item {
	action := k.frames[k.now].action
	for _, c := range slices.Backward(k.nouns(k.frames[k.now], graph.Food)) {
		if c < group {
			best, _ := k.bestItems(c)
			if taken := best.where(func(it *item) bool { return it.firstUse == action && it.line != none }); len(taken) > 0 {
				return taken[0]
			}
			break
		}
	}
	return nil
}

func (k *kitchen) freshOrHeld(items pantry) []*batch {
	var held []*batch
	fresh := items.where(func(it *item) bool {
		holder := k.holderOf(pantry{it}, nil)
		if holder == nil || holder.bare || k.concept(it.firstUse).Is("season") {
			return true
		}
		if !slices.Contains(held, holder) {
			held = append(held, holder)
		}
		return false
	})
	return append(k.fresh(fresh), held...)
}

// sectionNamed returns the heading that the words of a group, those after it, or the step's opening name.
func (k *kitchen) sectionNamed(c int, words []string) *name {
	if rest := k.after(k.mentions[c].span); len(rest) > 0 && (rest[0] == "for" || rest[0] == "of") {
		words = slices.Concat(words, rest[:min(len(rest), 4)])
	}
	if c > 0 && k.mentions[c-1].end == k.mentions[c].start {
		words = slices.Concat(words, k.folded[k.mentions[c-1].start:k.mentions[c-1].end])
	}
	for _, it := range k.pantry {
		if it.section != nil && slices.ContainsFunc(words, func(word string) bool { return stem(word) == it.section.head() }) {
			return it.section
		}
	}
	if k.section != nil {
		if first := k.nextInOrder(k.pantry); first.section != nil && k.section.fit(first.section) >= partOfName {
			return first.section
		}
	}
	return nil
}

func isRemaining(word string) bool { return word != "all" && unusedWords.has(word) }

// isMidSentence reports whether the command in hand follows another in its sentence.
func (k *kitchen) isMidSentence() bool {
	return k.now > 0 && k.mentions[k.frames[k.now-1].action].sentence == k.mentions[k.frames[k.now].action].sentence
}
