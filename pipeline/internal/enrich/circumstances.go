package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// isCircumstance reports whether a food is spoken of but not handled: what is
// left out, what the command makes, or the part of the dish in hand.
func (k *kitchen) isCircumstance(f *frame, c int) bool {
	m, action := k.mentions[c], k.concept(f.action)
	switch {
	case exceptionWords.has(m.preposition), m.preposition == "for" && !k.isListed(c):
		return true
	case k.mentions[f.action].role == aside && (action.Is("reserve") || action.Term == "leave" || discardingActions.covers(action)):
		return true
	case k.lastWord(c) == "bits" && !k.namesItemExactly(c) && (action.Is("scrape") || action.Is("loosen") || action.Is("stir") || action.Is("deglaze")):
		return true // what has stuck to the pan
	case k.lastWord(c) == "juices" && k.now > 0 && (gatheredWords.within(k.modifiers(c)) || gatheredWords.within(k.after(m.span)[:min(3, len(k.after(m.span)))])):
		return true // they bring no meat with them
	case action.Is("reserve") && elsewhereWords.within(k.stretchOf(f.action)):
		return true
	case k.isGroup(c) && k.spellsOut(f, c):
		return true
	case k.names[c].head() == stem("side"):
		next := k.next(m.span)
		return sideWords.within(k.folded[max(0, m.start-2):m.end]) || action.Is("serve") || next == "up" || next == "down"
	case m.preposition == "into" && (action.Is("cut") || action.Is("shape") || action.Is("crush") || action.Is("divide")):
		isStanding := k.names[c].head() == stem("mixture") && (slices.Contains(k.modifiers(c), "the") || k.qualifies(c, k.pantry))
		return !isStanding && (k.isMade(c) || !k.isListed(c))
	}
	return !k.isListed(c) && k.namesResult(f, c)
}

// spellsOut reports whether a group is followed by its members: "the dry ingredients: flour and salt".
func (k *kitchen) spellsOut(f *frame, c int) bool {
	next := k.next(k.mentions[c].span)
	member := k.firstNoun(k.mentions[c].end)
	return (next == ":" || next == "(") && member != none && slices.Contains(f.members, member) && k.isListed(member) &&
		k.mentions[member].preposition == k.mentions[c].preposition
}

// namesResult reports whether a mention is what the command makes: "to form a dough".
func (k *kitchen) namesResult(f *frame, c int) bool {
	words := k.modifiers(c)
	isMaking := makingWords.has(k.folded[k.mentions[f.action].end-1]) && k.mentions[c].preposition != "in"
	if (k.now > 0 || slices.Contains(words, "to")) && !slices.Contains(words, "the") && (makingWords.within(words) || isMaking) {
		return true
	}
	return k.isMade(c) && len(words) > 0 && words[0] == "a" && !portionWords.within(words) && !slices.Contains(words, "of")
}

// linkCircumstances joins the foods that a command only speaks of to what they
// name, so that none is taken for the place where a food enters the recipe.
func (k *kitchen) linkCircumstances(f *frame, inputs []input) {
	for _, c := range f.members {
		m := k.mentions[c]
		if k.concept(c).Type != graph.Food || m.clause == mainClause && !k.isCircumstance(f, c) {
			continue
		}
		if exceptionWords.has(m.preposition) && m.clause == mainClause {
			k.concept(c).Modality = graph.Negated
			continue
		}
		best, _ := k.bestItems(c)
		source := k.holderOf(best, nil)
		if source == nil && len(best) > 0 && (best[0].line != none || best[0].used()) && m.clause != mainClause {
			source = freshBatch(best[0])
		}
		if source == nil && m.clause == whileClause {
			source = k.latest(inputs, func(*batch) bool { return true })
		}
		if source == nil && len(inputs) > 0 && m.clause != whileClause {
			source = inputs[len(inputs)-1].batch
		}
		if source == nil {
			continue
		}
		// What is not in the command may not flow into it by way of a remark.
		foreign := !slices.ContainsFunc(inputs, func(in input) bool {
			return in.batch == source || source.fresh && slices.Contains(in.items, source.items[0])
		})
		if foreign && source.fresh && m.clause == untilClause && !source.items[0].used() && !k.claimedLater(source.items[0], c) {
			foreign, source.items[0].firstUse = false, f.action
		}
		if foreign {
			k.cutOff(c)
		}
		k.pour(source, c, graph.FoodEqual, likely)
	}
}

// cutOff makes incidental the arcs by which a concept in a subordinate clause reaches its command.
func (k *kitchen) cutOff(c int) {
	for i, arc := range k.leaving[c] {
		if arc.Target < len(k.mentions) && k.mentions[arc.Target].clause != mainClause && k.concept(arc.Target).Type != graph.Food {
			k.cutOff(arc.Target)
		} else {
			k.leaving[c][i].Incidental = true
		}
	}
}
