package cook

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// input is something that goes into an action.
type input struct {
	*mixture
	via      int // the concept whose arc enters the action: a mention, or none for the mixture's last
	particle string
}

func (in input) isObject() bool {
	return in.particle != "に" && in.particle != "へ" && in.particle != "で"
}

// perform links what goes into a clause's verb. It reports whether that is now the recipe's last action.
func (r *reader) perform(c *clause) bool {
	verb := &r.concepts[c.verb]
	switch {
	case verb.Type == graph.FoodAction:
		r.observe(c)
		return false
	case c.noun != none:
		r.describe(c)
		return false
	case verb.Modality == graph.Negated:
		r.forbid(c)
		return false
	}
	inputs, vessel := r.gather(c)
	inputs = append(inputs, r.implicit(c, inputs, vessel)...)
	r.inHand = r.act(c, inputs, vessel)
	step := r.concepts[c.verb].Span.Index
	r.ofStep[step] = append(r.ofStep[step], r.inHand...)
	return true
}

// gather resolves a clause's foods, and finds its vessel.
func (r *reader) gather(c *clause) (inputs []input, vessel int) {
	vessel = none
	naming := r.concepts[c.verb].Term == "make" && len(r.inHand) > 0 && r.inHand[0].sentence == c.sentence
	for _, i := range c.members {
		member, particle := &r.concepts[i], r.particleInClause(i)
		if member.Type == graph.Tool && among("holders", member) && !member.Is("strainer") && r.mentions[i].before != "(" &&
			(vessel == none || !among("cookware", &r.concepts[vessel])) {
			vessel = i
		}
		switch ready := r.mentions[i].ready; {
		case ready != nil:
			inputs = append(inputs, input{ready.now(), none, particle})
			continue
		case member.Type != graph.Food:
		case naming && particle == "を":
			r.inHand[0].names = append(r.inHand[0].names, member.Term)
			r.link(r.inHand[0].last, i, graph.FoodEqual, likely)
		case !r.onlyQualifies(i):
			for _, m := range r.refer(i, c) {
				r.link(m.last, i, graph.FoodEqual, sure)
				inputs = append(inputs, input{m, i, particle})
			}
		}
		if !slices.ContainsFunc(inputs, func(in input) bool { return in.via == i }) {
			r.attach(i, c)
		}
	}
	return inputs, vessel
}

// particleInClause gives the owner in 肉の上に the particle of its part.
func (r *reader) particleInClause(i int) string {
	for r.mentions[i].particle == "の" && isThing(r.next(i)) {
		i++
	}
	return r.mentions[i].particle
}

// onlyQualifies reports whether a food only helps to name another, as in 1の玉ねぎ and 大根のサラダ.
func (r *reader) onlyQualifies(i int) bool {
	next := r.next(i)
	return r.mentions[i].particle == "の" && next != nil && next.Type == graph.Food && r.listed(next) && !r.listed(&r.concepts[i])
}

var labelsByParticle = map[string]graph.ArcLabel{"に": graph.Destination, "へ": graph.Destination, "で": graph.FoodComplement, "が": graph.Agent}

func (r *reader) label(i int) graph.ArcLabel {
	label, marked := labelsByParticle[r.mentions[i].particle]
	switch typ := r.concepts[i].Type; {
	case typ == graph.Tool && label == graph.FoodComplement:
		return graph.ToolComplement
	case typ != graph.Food && typ != graph.Tool:
		return graph.Modifier
	case marked:
		return label
	}
	return graph.Target
}

// attach links a mention as the model has it, if that stays within the clause, or else to the verb.
func (r *reader) attach(i int, c *clause) {
	head := r.head(i)
	if head != none && slices.Contains(c.members, head) && r.head(head) != i && (r.concepts[i].Type != graph.Tool || r.concepts[head].Type == graph.Tool) {
		r.link(i, head, graph.Modifier, unsure)
	} else {
		r.link(i, c.verb, r.label(i), likely)
	}
}

// act sends the inputs through the verb, together or each by itself, and returns what comes out.
func (r *reader) act(c *clause, inputs []input, vessel int) (results []*mixture) {
	batches, actions := r.batches(c, inputs, vessel), []int{c.verb}
	for range batches[1:] {
		actions = append(actions, r.add(r.concepts[c.verb]))
	}
	if len(actions) > 1 {
		r.copies = append(r.copies, actions)
	}
	for n, batch := range batches {
		result := r.newMixture(actions[n])
		if len(batch) == 1 && r.takesOut(c, batch[0]) {
			result.foods = []int{batch[0].via}
			r.feed(batch[0], c, actions[n], false)
			batch = nil
		}
		for _, in := range batch {
			r.feed(in, c, actions[n], len(batch) > 1 && n == 0 && len(actions) == 1)
			if in.vessel != none && (result.vessel == none || !in.isObject() || r.inCookware(in.mixture)) {
				result.vessel = in.vessel
			}
			result.absorb(in.now())
		}
		r.settle(result, c, actions[n], vessel)
		results = append(results, result)
	}
	return results
}

func (r *reader) feed(in input, c *clause, action int, joins bool) {
	switch {
	case in.via != none && action == c.verb:
		r.attach(in.via, c)
	case in.via != none:
		r.link(in.via, action, r.label(in.via), sure)
	case len(in.foods) == 0 || !in.isObject() || joins && in.particle == "" && among("combining", &r.concepts[action]):
		r.link(in.last, action, graph.Destination, likely)
	default:
		r.link(in.last, action, graph.Target, likely)
	}
}

// settle records where an action leaves its result.
func (r *reader) settle(m *mixture, c *clause, action, vessel int) {
	verb := &r.concepts[action]
	switch {
	case vessel != none && (r.mentions[vessel].particle != "から" || !verb.Is("remove")) && (m.vessel == none || !r.concepts[vessel].Is("microwave")):
		m.vessel = vessel
	case verb.Term == "remove" && len(r.foodsOf(c)) == 0, verb.Is("drain"), verb.Is("cut"), verb.Is("shock"), verb.Term == "remove" && vessel != none:
		m.vessel = none
	case m.vessel != none && (verb.Is("heat") || verb.Is("mix")):
		r.link(m.vessel, action, graph.ToolComplement, likely)
	}
	m.actions, m.sentence = append(m.actions, action), c.sentence
	r.readHeat(action, c, m)
	r.touch(m)
}

func (r *reader) foodsOf(c *clause) []int {
	return slices.DeleteFunc(slices.Clone(c.members), func(i int) bool { return r.concepts[i].Type != graph.Food })
}

// takesOut lifts a named food out of its pan, and reports whether other food stays there.
func (r *reader) takesOut(c *clause, in input) bool {
	if r.concepts[c.verb].Term != "remove" || in.via == none || len(r.foodsOf(c)) > 1 {
		return false
	}
	rest := slices.DeleteFunc(slices.Clone(in.foods), func(food int) bool { return fit(&r.concepts[in.via], &r.concepts[food]) > unfit })
	stays := len(rest) < len(in.foods) && slices.ContainsFunc(rest, func(food int) bool {
		return !isPantry(&r.concepts[food]) || r.concepts[food].Is("water") || r.concepts[food].Is("stock")
	})
	if stays {
		in.foods = rest
	} else {
		in.vessel = none
	}
	return stays
}
