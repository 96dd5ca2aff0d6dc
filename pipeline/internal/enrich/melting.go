package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// nameMeltings makes an action of the melting in "Bake until the cheese is melted". Only the
// cheese flows into it, and nothing flows on: the pasta below is not melted, nor baked after that.
func (k *kitchen) nameMeltings() {
	for c, m := range k.mentions {
		if m.clause != untilClause || m.owner == none || isNoun(k.concept(c)) || k.concept(m.owner).Is("melt") || !k.concept(m.owner).Performed() ||
			!slices.ContainsFunc(k.folded[m.start:m.end], func(word string) bool { return stateSenses[word] == "melt" }) ||
			k.concept(c).Modality == graph.Negated || negationWords.within(k.before(m.start, 2)) {
			continue
		}
		items := k.meltedItems(c)
		if len(items) == 0 {
			continue
		}
		k.isolate(c)
		k.setType(c, graph.Action)
		k.setTerm(c, "melt")
		for _, it := range items {
			k.insert(graph.Arc{Source: it.tip, Target: c, Label: graph.Target, Confidence: likely})
		}
	}
}

// meltedItems returns what the food before a verb in its clause names, if that can melt.
func (k *kitchen) meltedItems(verb int) pantry {
	for c := verb - 1; c >= 0 && k.mentions[c].clause == untilClause; c-- {
		if k.concept(c).Type == graph.Food {
			best, _ := k.bestItems(c)
			return best.where(func(it *item) bool {
				return it.used() && it.firstUse <= k.mentions[verb].owner && meltingFoods.covers(k.concept(it.food))
			})
		}
	}
	return nil
}

// isolate makes every arc into or out of a concept incidental.
func (d *draft) isolate(c int) {
	for source, arcs := range d.leaving {
		for i := range arcs {
			if source == c || arcs[i].Target == c {
				arcs[i].Incidental = true
			}
		}
	}
}
