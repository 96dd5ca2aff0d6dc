package enrich

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// mostOpen bounds the batches kept in mind, so that a long recipe costs no more than its length.
const mostOpen = 16

// kitchen is the state of the work while the commands are read in order.
type kitchen struct {
	*draft
	pantry pantry
	frames []*frame
	names  []name // of the steps' nouns, by concept
	// described marks the mentions that were taken for another name of a batch.
	described []bool
	// claims lists for each item the mentions that fit no other item better.
	claims map[*item][]int
	// otherNames holds for a vessel's mention the Dutch oven of "a pot or Dutch oven".
	otherNames map[int][]int

	now        int      // the frame in hand
	open       []*batch // the latest last
	forgotten  []*batch // pushed out of open
	appliances []*appliance
	headings   []heading
	section    *name // the part of the dish that the steps have announced
}

// input is a batch that goes into a command.
type input struct {
	*batch
	via int // the noun that names it, or none if the text leaves it unsaid
}

func newKitchen(d *draft, items pantry, frames []*frame) *kitchen {
	k := &kitchen{draft: d, pantry: items, frames: frames, names: make([]name, len(d.mentions)), claims: map[*item][]int{}}
	k.described, k.otherNames = make([]bool, len(d.mentions)), map[int][]int{}
	for c := range d.mentions {
		if concept := d.concept(c); isNoun(concept) {
			k.names[c] = nameOf(concept, concept.Text)
			k.lengthen(c)
		}
		if m := d.mentions[c]; d.concept(c).Type == graph.Food && m.clause == mainClause && m.owner != none && !exceptionWords.has(m.preposition) {
			best, _ := k.bestItems(c)
			for _, it := range best {
				k.claims[it] = append(k.claims[it], c)
			}
		}
	}
	return k
}

// perform works out what goes into a command, and what stands in the kitchen after it.
func (k *kitchen) perform(now int) {
	k.now = now
	f := k.frames[now]
	k.linkMembers(f)
	if k.announces(f) {
		return
	}
	if k.concept(f.action).Is("preheat") && !slices.ContainsFunc(k.nouns(f, graph.Tool), func(c int) bool { return k.isVessel(c) && k.mentions[c].preposition == "" }) {
		k.useAppliances(f, &batch{vessel: none})
		return
	}
	inputs := k.namedFoods(f)
	inputs, vessel := k.namedVessels(f, inputs)
	inputs = append(inputs, k.unsaidInputs(f, inputs, vessel)...)
	inputs = append(inputs, k.impliedItems(f)...)
	k.linkCircumstances(f, inputs)

	result := k.combine(f, inputs, vessel)
	k.interpret(f, inputs, result)
	k.useAppliances(f, result)
	if k.onlyTendsAppliance(f, inputs) {
		return
	}
	k.settle(f, inputs, result)
}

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
	if action.Is("drain") && action.Performed() && k.substance(result) > 1 {
		result.items = result.items.where(func(it *item) bool { return !it.is("water") })
	}
	if vessel == none && !k.takesOut(f) {
		result.vessel = k.inheritedVessel(f, inputs)
	}
	for _, c := range f.members {
		if k.concept(c).Type == graph.Food && k.mentions[c].clause != whileClause && (k.described[c] || k.isMade(c) && !k.isListed(c)) && !k.isPronoun(c) && !k.concept(c).Is("part") {
			result.names = append(result.names, k.names[c])
		}
		if k.mentions[c].role == attribute && k.concept(c).Performed() {
			result.actions = append(result.actions, c)
		}
	}
	if k.section != nil && !slices.ContainsFunc(inputs, func(in input) bool { return !in.fresh }) {
		result.names, k.section = append(result.names, *k.section), nil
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
	treats := action.Is("prepare") || action.Is("coat") || dressingActions.covers(action) || action.Is("sprinkle") || action.Is("remove") || action.Is("wait")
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
	result.parked = !result.emptied && (action.Performed() && (parkingActions.covers(action) && !k.drainsFat(f) || stays != nil) || action.Is("wait") || action.Is("marinate") || keepsStanding)
	switch {
	case discardingActions.covers(action) && len(inputs) == 1 && inputs[0].parked && len(k.open) > 0 && k.open[len(k.open)-1].leftBehind:
		k.open[len(k.open)-1].leftBehind = false
	case unmixingActions.covers(action) && len(inputs) > 1 && !slices.ContainsFunc(inputs, func(in input) bool {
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

// latest returns the most recent open batch that passes a test and is not among the inputs.
func (k *kitchen) latest(inputs []input, passes func(*batch) bool) *batch {
	for _, b := range slices.Backward(k.open) {
		if !taken(inputs, b) && passes(b) {
			return b
		}
	}
	return nil
}

func taken(inputs []input, b *batch) bool {
	return slices.ContainsFunc(inputs, func(in input) bool { return in.batch == b })
}

// support is the model's confidence that a batch flows into a concept.
func (k *kitchen) support(b *batch, target int) float64 {
	best := 0.0
	for _, source := range b.tips {
		if arc, ok := k.suggestion(source, target); ok {
			best = max(best, arc.Confidence)
		}
	}
	// The model may take the last action but one for the end of a line of work.
	for _, source := range b.actions[max(0, len(b.actions)-3):] {
		if arc, ok := k.suggestion(source, target); ok {
			best = max(best, arc.Confidence*likely)
		}
	}
	return best
}

// nouns returns the frame's foods or tools that stand in its main clause.
func (k *kitchen) nouns(f *frame, typ graph.ConceptType) []int {
	var nouns []int
	for _, c := range f.members {
		if k.concept(c).Type == typ && k.mentions[c].clause == mainClause {
			nouns = append(nouns, c)
		}
	}
	return nouns
}
