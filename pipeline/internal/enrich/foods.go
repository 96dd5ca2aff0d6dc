package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// namedFoods finds what each food in a command refers to, and joins the two.
func (k *kitchen) namedFoods(f *frame) []input {
	var inputs []input
	var vague []int
	take := func(c int, batches []*batch, confidence float64) {
		for _, b := range batches {
			k.supply(b, c, confidence)
			inputs = append(inputs, input{b, c})
		}
	}
	// Plain names go first, so that "the mixture" is not taken for what they have claimed.
	for _, c := range k.nouns(f, graph.Food) {
		if k.isCircumstance(f, c) {
			continue
		}
		if kept := k.restNamed(f, c); kept != nil {
			take(c, []*batch{kept}, likely)
		} else if made := k.madeAs(c, inputs); made != nil {
			take(c, []*batch{made}, sure)
		} else if batches, confidence := k.byName(c, inputs); len(batches) > 0 {
			take(c, batches, confidence)
		} else {
			vague = append(vague, c)
		}
	}
	// A part goes after its whole: "the top of the cake".
	slices.SortStableFunc(vague, func(a, b int) int {
		return int(sign(k.concept(a).Is("part"))) - int(sign(k.concept(b).Is("part")))
	})
	for _, c := range vague {
		if k.isGroup(c) {
			take(c, k.group(c, inputs), likely)
		} else {
			batches, confidence := k.byDescription(f, c, inputs)
			k.described[c] = !batches[0].fresh
			take(c, batches, confidence)
		}
	}
	return inputs
}

// supply joins a batch to the mention that refers to it.
func (k *kitchen) supply(b *batch, c int, confidence float64) {
	label := graph.FoodEqual
	if b.fresh && !k.isSpecific(c, b.items[0]) {
		label = graph.FoodSet
	}
	if b.fresh {
		k.takePortion(b, c)
	}
	k.pour(b, c, label, confidence)
	// "The chopped onion" only recalls the chopping, if that has been done.
	for other := c - 1; other >= 0 && k.mentions[other].sentence == k.mentions[c].sentence; other-- {
		if m, concept := k.mentions[other], k.concept(other); m.role == attribute && m.head == c && concept.Type == graph.Action {
			// Nor does "the browned beef" brown all that is by now with it.
			recalls := !b.fresh && (vagueActions[concept.Term] || concept.Is("heat") && k.underwent(b, "heat") && k.substance(b) > 2)
			if recalls || k.underwent(b, concept.Term) || k.amountedTo(b, concept.Term) || b.fresh && slices.Contains(b.items[0].bought, concept.Term) {
				k.setType(other, stateOf(k.concept(c)))
			}
		}
	}
}

func stateOf(noun *graph.Concept) graph.ConceptType {
	if noun.Type == graph.Tool {
		return graph.ToolState
	}
	return graph.FoodState
}

func (k *kitchen) isSpecific(c int, it *item) bool {
	fit := k.names[c].fit(&it.name)
	return fit != unrelated && (fit != widerName || !collectiveFoods[k.names[c].term])
}

// isMade reports whether a mention could name something that the recipe makes.
func (k *kitchen) isMade(c int) bool {
	concept := k.concept(c)
	if k.namesSection(c) || madeFoods[concept.Term] || concept.Is("mixture") || concept.Is("dish") || concept.Is("part") {
		return true
	}
	if _, isEntry := k.kinds.Lookup(graph.Food, concept.Term); isEntry {
		return false
	}
	return len(concept.Kinds) > 0 && madeFoods[concept.Kinds[0]] || !k.kinds.Knows(graph.Food, concept.Term)
}

func (k *kitchen) isPronoun(c int) bool {
	return pronounWords.has(k.lastWord(c)) || k.lastWord(c) == "two" && k.previous(k.mentions[c].end-1) == "the"
}

// namesSection reports whether a mention is a heading of the list, and none of its foods: "the salsa verde".
func (k *kitchen) namesSection(c int) bool {
	term := k.concept(c).Term
	return slices.ContainsFunc(k.pantry, func(it *item) bool { return it.section != nil && it.section.term == term }) &&
		!slices.ContainsFunc(k.pantry, func(it *item) bool { return it.line != none && it.is(term) })
}

// madeAs returns the batch that the steps have said is a mention's very food: "to make a spice rub".
func (k *kitchen) madeAs(c int, inputs []input) *batch {
	return k.latest(inputs, func(b *batch) bool { return b.title != "" && b.title == k.concept(c).Term })
}
