package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// announces notes a heading such as "For the sauce," or "Make the dough:", and
// reports whether the command is nothing more than that.
func (k *kitchen) announces(f *frame) bool {
	m := k.mentions[f.action]
	for _, c := range f.members {
		noun := k.mentions[c]
		if k.concept(c).Type != graph.Food || noun.clause != mainClause {
			continue
		}
		isLabel := k.previous(noun.start) == "" && k.next(noun.span) == ":" && !k.namesItemExactly(c)
		if (noun.preposition == "for" || isLabel) && noun.start < m.start {
			k.announce(c)
			return false
		}
		first := !k.isMidSentence()
		leadsIn := k.previous(m.start) == "to" || k.folded[m.start] == "to" || k.next(noun.span) == ":"
		standsAlone := (k.next(noun.span) == "by" || len(k.after(noun.span)) <= 1) && !k.isListed(c)
		if first && noun.preposition == "" && announcingActions[k.concept(f.action).Term] && k.isMade(c) && (leadsIn && !k.namesItemExactly(c) || standsAlone) {
			k.announce(c)
			f.apart = true
			if k.now+1 < len(k.frames) {
				k.link(graph.Arc{Source: f.action, Target: k.frames[k.now+1].action, Label: graph.ActionEqual, Incidental: true, Confidence: likely})
			}
			return true
		}
	}
	return false
}

// heading is a part of the dish that the steps announce.
type heading struct {
	food  int
	frame int // the first under it
}

func (k *kitchen) announce(food int) {
	k.setType(food, graph.FoodState) // no food enters the recipe at a heading
	k.section = &k.names[food]
	k.headings = append(k.headings, heading{food, k.now})
}

// placeAfterthoughts joins each part that is explained at the end ("To make the topping:")
// to the earlier step that uses it. It returns how many frames come before those parts.
func (k *kitchen) placeAfterthoughts() int {
	end := len(k.frames)
	for _, h := range slices.Backward(k.headings) {
		at := slices.IndexFunc(k.open, func(b *batch) bool { return b.frame == end-1 })
		use := k.earlierUse(h)
		// The arc is refused if the part has already taken in the dish, since that would be a cycle.
		if at < 0 || use == none || !k.insert(graph.Arc{Source: k.open[at].tip(), Target: use, Label: graph.FoodEqual, Confidence: likely}) {
			break
		}
		k.open, end = slices.Delete(k.open, at, at+1), h.frame
	}
	return end
}

func (k *kitchen) earlierUse(h heading) int {
	for c, m := range k.mentions[:h.food] {
		isHeading := slices.ContainsFunc(k.headings, func(other heading) bool { return other.food == c })
		if k.concept(c).Type == graph.Food && m.owner != none && m.clause == mainClause && !isHeading && m.sentence < k.mentions[h.food].sentence &&
			max(k.names[c].fit(&k.names[h.food]), k.names[h.food].fit(&k.names[c])) >= sameHead {
			return c
		}
	}
	return none
}
