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
	rests      []rest
	appliances []*appliance
	headings   []heading
	section    *name // the part of the dish that the steps have announced

	techniques   map[int]string // by command
	repeats      []int
	saidAnywhere map[*condition]bool
}

// input is a batch that goes into a command.
type input struct {
	*batch
	via int // the noun that names it, or none if the text leaves it unsaid
}

func newKitchen(d *draft, items pantry, frames []*frame) *kitchen {
	k := &kitchen{draft: d, pantry: items, frames: frames, names: make([]name, len(d.mentions)), claims: map[*item][]int{}}
	k.described, k.otherNames = make([]bool, len(d.mentions)), map[int][]int{}
	k.techniques, k.saidAnywhere = map[int]string{}, map[*condition]bool{}
	for c := range d.mentions {
		if concept := d.concept(c); isNoun(concept) {
			k.names[c] = nameOf(concept, concept.Text)
			k.lengthen(c)
		}
		if m := d.mentions[c]; d.concept(c).Type == graph.Food && m.clause == mainClause && m.owner != none &&
			!exceptionWords.has(m.preposition) && !d.inFootnote(m.start) {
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
	k.noteRests(inputs)

	result := k.combine(f, inputs, vessel)
	k.interpret(f, inputs, result)
	k.useAppliances(f, result)
	if k.onlyTendsAppliance(f, inputs) {
		return
	}
	k.noteTechnique(f, result)
	k.noteRepeat(f, inputs)
	k.settle(f, inputs, result)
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
