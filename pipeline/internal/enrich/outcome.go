package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// combine returns the batch that a command makes of its inputs.
func (k *kitchen) combine(f *frame, inputs []input, vessel int) *batch {
	result := &batch{tips: []int{f.action}, vessel: vessel, frame: k.now}
	action := k.concept(f.action)
	// What was there before comes first.
	for _, in := range inputs {
		if !in.fresh {
			result.absorb(in.batch)
		}
	}
	for _, in := range inputs {
		if in.fresh {
			result.absorb(in.batch)
		}
		if k.mentions[f.action].role == aside && in.via == none && in.frame == k.now-1 && len(result.tips) == 1 {
			result.tips = []int{in.tips[0], f.action}
		}
	}
	result.tips = append(k.bypass(f, inputs), result.tips...)
	if action.Is("drain") && action.Performed() && k.substance(result) > 1 {
		result.items = result.items.where(func(it *item) bool { return !it.is("water") })
	}
	// Once the solids are strained off and thrown away, "the shrimp" are no longer those whose shells made the stock.
	if discardingActions.covers(action) && k.underwent(result, "strain") && k.holds(result, wetFoods) {
		result.items = result.items.where(func(it *item) bool { return !it.is("meat") && !it.is("seafood") })
	}
	if vessel == none && !k.takesOut(f) {
		result.vessel = k.inheritedVessel(f, inputs)
	}
	for _, c := range f.members {
		if food := k.concept(c); food.Type == graph.Food && (k.namesResult(f, c) || k.mentions[c].clause == untilClause && food.Is("seasoning")) &&
			!food.Is("part") && food.Term != "mixture" && !k.namesItemExactly(c) {
			result.title = food.Term
		}
		if k.namesBatch(c) {
			result.names = append(result.names, k.names[c])
		}
		if k.mentions[c].role == attribute && k.concept(c).Performed() {
			result.actions = append(result.actions, c)
		}
	}
	if k.section != nil && !slices.ContainsFunc(inputs, func(in input) bool { return !in.fresh }) {
		result.names, k.section = append(result.names, *k.section), nil
	}
	if len(inputs) == 1 && result.title == "" {
		result.title = inputs[0].title
	}
	if shapes := k.shapesMade(f); len(shapes) > 0 {
		result.shapes = shapes
	}
	if action.Performed() {
		result.actions = append(result.actions, f.action)
	}
	// Tending an emptied pan ("Pour off the fat") leaves it empty.
	if len(inputs) > 0 && !slices.ContainsFunc(inputs, func(in input) bool { return !in.emptied }) && !action.Is("heat") && action.Performed() {
		result.emptied, result.leftBehind = true, true
		return result
	}
	result.bare = k.staysBare(f, inputs, result)
	result.greased = result.greased || k.holds(result, greasyFoods) || action.Is("grease")
	return result
}

// shapesMade returns the stems of the words after the "into" of a cutting or a shaping.
func (k *kitchen) shapesMade(f *frame) (stems []string) {
	if action := k.concept(f.action); action.Is("cut") || action.Is("shape") || action.Is("divide") {
		words := k.stretchOf(f.action)
		if into := slices.Index(words, "into"); into >= 0 {
			for _, word := range words[into+1:] {
				stems = append(stems, stem(word))
			}
		}
	}
	return stems
}

// namesBatch reports whether a mention gives a batch a name that later steps may use.
func (k *kitchen) namesBatch(c int) bool {
	food := k.concept(c)
	if food.Type != graph.Food || k.mentions[c].clause == whileClause || k.isPronoun(c) || food.Is("part") {
		return false
	}
	return k.described[c] || k.isMade(c) && !k.isListed(c)
}

// staysBare reports whether a command only gets a vessel ready.
func (k *kitchen) staysBare(f *frame, inputs []input, result *batch) bool {
	action := k.concept(f.action)
	tools := k.nouns(f, graph.Tool)
	if len(inputs) == 0 {
		return len(tools) > 0 && !action.Is("mix") && (k.hasObject(f) || action.Is("prepare"))
	}
	if slices.ContainsFunc(inputs, func(in input) bool {
		return !in.bare && (!in.fresh || !k.holdsOnly(in.batch, stapleFoods, greasyFoods, class{"crumb": true, "cornmeal": true, "cocoa": true}))
	}) {
		return false
	}
	onTool := slices.ContainsFunc(tools, func(c int) bool { return k.mentions[c].preposition == "" })
	treats := action.Is("prepare") || action.Is("coat") || dressingActions.covers(action) || action.Is("sprinkle") || action.Is("remove") || action.Is("wait") ||
		slices.Contains(k.stretchOf(f.action), "excess")
	return treats && (onTool || slices.ContainsFunc(inputs, func(in input) bool { return in.bare })) || len(result.items) == 0
}

// settle replaces the inputs with what the command made of them.
func (k *kitchen) settle(f *frame, inputs []input, result *batch) {
	action := k.concept(f.action)
	stays := k.remainder(f, inputs, result)
	k.open = slices.DeleteFunc(k.open, func(b *batch) bool {
		return slices.ContainsFunc(inputs, func(in input) bool { return in.batch == b })
	})
	if stays != nil {
		k.open = append(k.open, stays)
	}
	keepsStanding := (action.Is("cover") || action.Is("put") || k.mentions[f.action].role == aside) && len(inputs) == 1 && inputs[0].parked && !k.onTheStove(result)
	putsAside := action.Performed() && (parkingActions.covers(action) && !k.drainsFat(f) || stays != nil && !k.isInCookware(result) && !k.isInMachine(result))
	result.parked = !result.emptied && (putsAside || action.Is("wait") || action.Is("marinate") || keepsStanding)
	switch {
	case discardingActions.covers(action) && len(inputs) == 1 && inputs[0].parked && len(k.open) > 0 && k.open[len(k.open)-1].leftBehind && !k.open[len(k.open)-1].emptied:
		k.open[len(k.open)-1].leftBehind = false
	case unmixingActions.covers(action) && len(inputs) > 1 && !k.adds(f) && !slices.ContainsFunc(inputs, func(in input) bool {
		return in.via != none && k.mentions[in.via].preposition != ""
	}):
		k.open = append(k.open, k.keepApart(f, inputs)...)
	default:
		k.open = append(k.open, result)
	}
	if extra := len(k.open) - mostOpen; extra > 0 {
		k.forgotten, k.open = append(k.forgotten, k.open[:extra]...), k.open[extra:]
	}
}
