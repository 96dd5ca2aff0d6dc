package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// keepApart returns a batch for each food that a command only cuts or washes
// beside the others. If they later go different ways, each way gets its own
// copy of the action: through a shared one, the cucumber would reach the pan
// that only the onion goes into.
func (k *kitchen) keepApart(f *frame, inputs []input) []*batch {
	var parts []*batch
	actionFor := map[int]int{}
	for i, in := range inputs {
		if taken(inputs[:i], in.batch) {
			continue
		}
		way := k.nextNamedBy(in.batch)
		if _, known := actionFor[way]; !known {
			actionFor[way] = f.action
			if len(actionFor) > 1 && !k.sharesMention(in, inputs) {
				actionFor[way] = k.addConcept(*k.concept(f.action))
			}
		}
		action := actionFor[way]
		if action != f.action {
			k.divert(in, f.action, action)
		}
		part := &batch{tips: []int{action}, vessel: none, frame: k.now, actions: []int{f.action}}
		part.absorb(in.batch)
		parts = append(parts, part)
	}
	return parts
}

// nextNamedBy returns the next command that names a food of the batch, or none.
func (k *kitchen) nextNamedBy(b *batch) int {
	next := none
	for _, it := range b.items {
		for _, c := range k.claims[it] {
			if owner := k.mentions[c].owner; owner > k.frames[k.now].action && (next == none || owner < next) {
				next = owner
			}
		}
	}
	return next
}

// sharesMention reports whether an input comes in by the same word as another, as in "the vegetables".
func (k *kitchen) sharesMention(in input, inputs []input) bool {
	return slices.ContainsFunc(inputs, func(other input) bool {
		return other.batch != in.batch && (in.via != none && other.via == in.via || in.via == none && other.tip() == in.tip())
	})
}

// divert moves the arcs by which an input reaches one action to another.
func (k *kitchen) divert(in input, from, to int) {
	sources := in.tips
	if in.via != none {
		sources = []int{in.via}
	}
	for sources = slices.Clone(sources); len(sources) > 0; sources = sources[1:] {
		for i, arc := range k.leaving[sources[0]] {
			if arc.Target == from {
				k.leaving[arc.Source][i].Target = to
			} else if in.via != none && k.concept(arc.Target).Type != graph.Food {
				sources = append(sources, arc.Target)
			}
		}
	}
}

// bypass takes the dish past a command that only grates or slices something onto it, and returns
// the dish's ends. Through the command, the rice of "Grate nutmeg over the rice" would be grated.
func (k *kitchen) bypass(f *frame, inputs []input) (tips []int) {
	action := k.concept(f.action)
	isObject := func(in input) bool { return in.via != none && k.mentions[in.via].preposition == "" }
	if !dividingActions.covers(action) || action.Is("mix") || k.mentions[f.action].role != command || !slices.ContainsFunc(inputs, isObject) {
		return nil
	}
	for _, in := range inputs {
		isGoal := in.via == none && !in.fresh && k.adds(f) || in.via != none && ontoWords.has(k.mentions[in.via].preposition)
		if !isGoal || in.bare || in.emptied || slices.ContainsFunc(inputs, func(other input) bool { return other.batch == in.batch && isObject(other) }) {
			continue
		}
		ends := in.tips
		if in.via != none && k.concept(in.via).Type == graph.Food {
			ends = []int{in.via}
		}
		for _, end := range ends {
			if at := slices.IndexFunc(k.leaving[end], func(arc graph.Arc) bool { return arc.Target == f.action }); at >= 0 {
				k.leaving[end][at].Incidental, tips = true, append(tips, end)
			}
		}
	}
	return tips
}
