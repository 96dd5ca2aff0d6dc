package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// clearUp finds a place for the batches that no command took, and the items that no step named.
func (k *kitchen) clearUp(root int) {
	if root == none {
		return
	}
	for _, b := range slices.Concat(k.forgotten, k.open) {
		if b.tip() != root && !b.leftBehind && !k.carriesOn(b.tip()) {
			k.placeBatch(b, root)
		}
	}
	for i, it := range k.pantry {
		if !it.used() && it.line != none {
			k.placeItem(i, root)
		}
	}
	k.feedRemarks()
}

// feedRemarks says where each food in a remark comes from, so that none is taken for a new one.
func (k *kitchen) feedRemarks() {
	latest := none
	for c, m := range k.mentions {
		if m.acts() {
			latest = c
		}
		if m.owner != none || k.concept(c).Type != graph.Food {
			continue
		}
		source := latest
		if best, _ := k.bestItems(c); len(best) > 0 {
			source = best[0].tip
		}
		k.link(graph.Arc{Source: source, Target: c, Label: graph.FoodEqual, Confidence: possible})
	}
}

func (k *kitchen) carriesOn(c int) bool {
	return slices.ContainsFunc(k.leaving[c], func(arc graph.Arc) bool {
		return !arc.Incidental && (arc.Target >= len(k.mentions) || k.mentions[arc.Target].clause == mainClause)
	})
}

// placeBatch believes the model about a batch that must be used somewhere,
// unless that is in a command that plainly starts afresh.
func (k *kitchen) placeBatch(b *batch, root int) {
	later := k.frames[b.frame+1:]
	if it := k.unlistedAfter(b); it != nil && k.insert(graph.Arc{Source: b.tip(), Target: it.food, Label: graph.FoodEqual, Confidence: possible}) {
		return
	}
	for _, arc := range k.suggested[k.frames[b.frame].action] {
		target := k.mentions[arc.Target]
		at := slices.IndexFunc(later, func(f *frame) bool { return f.action == target.owner })
		if at < 0 || later[at].apart || target.clause != mainClause || b.bare || solitaryActions.covers(k.concept(target.owner)) {
			continue
		}
		namesIt := arc.Target != target.owner && k.isMade(arc.Target) && !k.isListed(arc.Target)
		action := k.concept(target.owner)
		takesOnlyItsObject := k.hasObject(later[at]) && (action.Is("heat") || (action.Is("mix") || handlingActions.covers(action)) && !k.adds(later[at]))
		cooksLater := slices.ContainsFunc(later[at:], func(f *frame) bool { return k.concept(f.action).Is("heat") })
		if namesIt || !takesOnlyItsObject && (!cooksLater || k.isUnfinished(b)) {
			arc.Source, arc.Target = b.tip(), target.owner
			arc.Confidence *= likely
			if k.insert(arc) {
				return
			}
		}
	}
	for _, f := range later {
		if b.bare && ovenActions.covers(k.concept(f.action)) {
			k.pour(b, f.action, graph.ToolComplement, possible)
			k.insert(graph.Arc{Source: b.vessel, Target: f.action, Label: graph.ToolComplement, Confidence: possible})
			return
		}
	}
	if last := k.concept(root); last.Is("serve") || addingActions.covers(last) || last.Is("mix") {
		k.pour(b, root, graph.Target, guessed)
	}
}

// isUnfinished tells what is surely bound for the pan, as raw dough or fried onions are, from a salsa or boiled rice.
func (k *kitchen) isUnfinished(b *batch) bool {
	if k.needsCooking(b) || k.onlyCut(b) || b.holdsKind("egg") && !k.underwent(b, "heat") || b.vessel != none && ovenVessels.covers(k.concept(b.vessel)) {
		return true
	}
	return (k.underwent(b, "fry") || k.underwent(b, "melt") || k.awaitsFood(b)) && !k.underwent(b, "puree")
}

// unlistedAfter returns a food that the list lacks and a later step takes for granted, such
// as "the applesauce". It is most likely a name for a batch that nothing else takes.
func (k *kitchen) unlistedAfter(b *batch) *item {
	if b.bare || len(b.items) == 0 {
		return nil
	}
	for _, it := range k.pantry {
		if it.line != none || it.food < k.frames[b.frame].action || k.isFed(it.food) {
			continue
		}
		food, m := k.concept(it.food), k.mentions[it.food]
		granted := slices.Contains(k.modifiers(it.food), "the") || m.preposition == "" && !k.concept(m.owner).Is("add") ||
			k.hasList() && k.concept(m.owner).Is("serve") && (runnyFoods.covers(food) || food.Is("mixture") || food.Is("condiment"))
		if granted && !stapleFoods.covers(food) && !food.Is("ice") && !k.isMeasured(it.food) && (k.hasList() || k.isMade(it.food)) {
			return it
		}
	}
	return nil
}

// isFed reports whether an action flows into a concept.
func (d *draft) isFed(c int) bool {
	for source, arcs := range d.leaving {
		if d.concept(source).Type == graph.Action && slices.ContainsFunc(arcs, func(arc graph.Arc) bool { return arc.Target == c }) {
			return true
		}
	}
	return false
}

// placeItem guesses where an unnamed item goes. Lists run in the order of use,
// so it most likely goes where its neighbours do.
func (k *kitchen) placeItem(index, root int) {
	it := k.pantry[index]
	arc := graph.Arc{Source: it.tip, Target: root, Label: graph.FoodComplement, Confidence: guessed}
	if it.isForThePlate() || k.isHeldBack(it) {
		arc.Incidental = !k.concept(root).Is("serve") && !addingActions.covers(k.concept(root))
	} else if neighbour := k.usedNeighbour(index); neighbour != nil {
		arc.Target = k.firstJoining(neighbour.firstUse)
	} else {
		arc.Target = k.firstJoining(k.frames[0].action)
	}
	k.insert(arc)
}

// isHeldBack reports whether the steps speak of an item only after "except", or once the cooking is over.
func (k *kitchen) isHeldBack(it *item) bool {
	heatedLater := false
	for c, m := range slices.Backward(k.mentions) {
		heatedLater = heatedLater || m.acts() && k.concept(c).Is("heat")
		if (m.preposition == "except" || !heatedLater) && isNoun(k.concept(c)) && k.names[c].fit(&it.name) >= sameHead {
			return true
		}
	}
	return false
}

func (k *kitchen) usedNeighbour(index int) *item {
	for distance := 1; distance < len(k.pantry); distance++ {
		for _, i := range []int{index - distance, index + distance} {
			if i >= 0 && i < len(k.pantry) && k.pantry[i].used() && k.pantry[i].line != none && k.pantry[i].section == k.pantry[index].section {
				return k.pantry[i]
			}
		}
	}
	return nil
}

// firstJoining returns the first command from one on that puts foods together.
func (k *kitchen) firstJoining(from int) int {
	start := max(0, slices.IndexFunc(k.frames, func(f *frame) bool { return f.action == from }))
	for _, f := range k.frames[start:] {
		if action := k.concept(f.action); action.Performed() && (action.Is("mix") || addingActions.covers(action) || action.Is("cook")) {
			return f.action
		}
	}
	return k.frames[len(k.frames)-1].action
}
