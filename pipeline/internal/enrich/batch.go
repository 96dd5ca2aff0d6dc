package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// batch is something that stands in the kitchen: a mixture, a single food, or a vessel made ready.
type batch struct {
	// tips are the concepts that it comes out of: its last command and any asides to that.
	tips    []int
	items   pantry
	actions []int
	names   []name // what the text has called it
	vessel  int
	// title is the term that its last command said it makes.
	title string
	// shapes holds the stems of what it was last cut or formed into: "balls", "thin strips".
	shapes []string
	// fresh is set on an item straight from the pantry.
	fresh bool
	// parked is set once it has been set aside or moved out of the way.
	parked bool
	// emptied is set on a pan that its food has left. What comes out of it carries no food.
	emptied bool
	greased bool
	// bare is set on a vessel that holds no food yet, though it may be greased and floured.
	bare bool
	// leftBehind is set on what stayed when something was taken out; it need not be used again.
	leftBehind bool
	frame      int // the last that touched it
}

func freshBatch(it *item) *batch {
	return &batch{tips: []int{it.tip}, items: pantry{it}, actions: it.actions, vessel: none, fresh: true}
}

// panOf returns the vessel that a batch has left, though the text does not say so.
func panOf(b *batch) *batch {
	return &batch{tips: b.tips, vessel: b.vessel, frame: b.frame, emptied: true, greased: b.greased, leftBehind: true}
}

func (b *batch) tip() int { return b.tips[len(b.tips)-1] }

// pour joins a batch to a concept.
func (d *draft) pour(b *batch, target int, label graph.ArcLabel, confidence float64) {
	for _, tip := range b.tips {
		if tip != target {
			d.link(graph.Arc{Source: tip, Target: target, Label: label, Incidental: b.emptied, Confidence: confidence})
		}
	}
}

// absorb makes another batch part of this one.
func (b *batch) absorb(other *batch) {
	b.greased = b.greased || other.greased
	if other.emptied {
		return
	}
	for _, it := range other.items {
		if !slices.Contains(b.items, it) {
			b.items = append(b.items, it)
		}
	}
	b.actions = append(b.actions, other.actions...)
	b.names = append(b.names, other.names...)
	if len(other.shapes) > 0 {
		b.shapes = other.shapes
	}
	// Only recent history is ever asked about, and all of it would cost time squared.
	const remembered = 48
	slices.Sort(b.actions)
	b.actions = slices.Compact(b.actions)
	b.actions, b.names = b.actions[max(0, len(b.actions)-remembered):], b.names[max(0, len(b.names)-remembered):]
}

func (d *draft) holds(b *batch, set class) bool {
	return slices.ContainsFunc(b.items, func(it *item) bool { return set.covers(d.concept(it.food)) })
}

func (d *draft) holdsOnly(b *batch, sets ...class) bool {
	return !slices.ContainsFunc(b.items, func(it *item) bool {
		return !slices.ContainsFunc(sets, func(set class) bool { return set.covers(d.concept(it.food)) })
	})
}

func (b *batch) holdsAny(items pantry) bool {
	return !b.emptied && slices.ContainsFunc(b.items, func(it *item) bool { return slices.Contains(items, it) })
}

func (b *batch) holdsKind(kind string) bool {
	return slices.ContainsFunc(b.items, func(it *item) bool { return it.is(kind) })
}

func (d *draft) underwent(b *batch, kind string) bool {
	return slices.ContainsFunc(b.actions, func(a int) bool { return d.concept(a).Is(kind) })
}

// onTheStove reports whether the batch is in a hot pan or pot, as far as the text says.
func (d *draft) onTheStove(b *batch) bool {
	if b.vessel != none && !stoveVessels.covers(d.concept(b.vessel)) && !d.concept(b.vessel).Is("appliance") {
		return false
	}
	for _, a := range slices.Backward(b.actions) {
		switch c := d.concept(a); {
		case c.Span.Part == graph.PartIngredient:
		case c.Is("heat"):
			return !ovenActions.covers(c)
		case b.vessel == none && (c.Is("shape") || c.Is("cut") || c.Is("crush") || c.Is("remove") || c.Is("put")):
			return false
		case c.Is("cool"), c.Is("drain") && !d.underwent(b, "fry"):
			return false
		}
	}
	return b.vessel != none && stoveVessels.covers(d.concept(b.vessel)) && !ovenVessels.covers(d.concept(b.vessel))
}

// awaitsFood reports whether the batch is only hot fat, hot water or an empty pan.
func (d *draft) awaitsFood(b *batch) bool {
	return !b.parked && (b.emptied || d.onTheStove(b) && d.holdsOnly(b, greasyFoods, wetFoods, flavoringFoods))
}

// isInCookware reports whether a batch stands in something that it can go on cooking in.
func (d *draft) isInCookware(b *batch) bool {
	if b.vessel == none {
		return false
	}
	vessel := d.concept(b.vessel)
	return stoveVessels.covers(vessel) && !ovenVessels.covers(vessel) || vessel.Is("appliance") && !coldVessels.covers(vessel)
}

func (d *draft) isInMachine(b *batch) bool {
	return b.vessel != none && (d.concept(b.vessel).Is("blender") || d.concept(b.vessel).Is("food processor"))
}
