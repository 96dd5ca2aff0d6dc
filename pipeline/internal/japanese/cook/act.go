package cook

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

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
		result.vessel, result.hot = r.receivingVessel(batch)
		c.fills = len(batch) > 1 && slices.ContainsFunc(batch, func(in input) bool {
			return in.via == none && !r.isBase(in.mixture) && !r.underwent(in.mixture, isHeating)
		})
		for _, in := range batch {
			r.feed(in, c, actions[n], len(batch) > 1 && n == 0 && len(actions) == 1)
			result.absorb(in.now())
		}
		r.settle(result, c, actions[n], vessel)
		results = append(results, result)
	}
	return results
}

// receivingVessel returns the vessel that several inputs end in: not that of what is added, and a pan before a bowl.
func (r *reader) receivingVessel(inputs []input) (vessel int, hot bool) {
	// The sauce leaves its pan in パスタに②をかける.
	if slices.ContainsFunc(inputs, func(in input) bool { return in.particle == "に" && in.vessel == none && !r.isBase(in.mixture) }) {
		return none, false
	}
	// What is poured over food on its plate does not take it back to the pan.
	if at := slices.IndexFunc(inputs, func(in input) bool { return r.isServed(in.mixture) && in.particle != "を" }); at >= 0 {
		return inputs[at].vessel, false
	}
	vessel, best := none, 0
	for _, in := range inputs {
		rank := 1
		if in.particle == "" || in.particle == "に" || in.particle == "へ" {
			rank += 2
		}
		if r.inCookware(in.mixture) {
			rank++
		}
		if in.vessel != none && rank >= best {
			vessel, best, hot = in.vessel, rank, in.hot
		}
		hot = hot || vessel == none && in.hot
	}
	return vessel, hot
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
	case vessel != none && (m.vessel == none || !r.concepts[vessel].Is("microwave")):
		m.hot = m.hot && m.vessel != none && among("cookware", &r.concepts[vessel])
		m.vessel = vessel
	case verb.Term == "remove" && len(r.foodsOf(c)) == 0 && !r.drawsOut(c), verb.Is("drain"), verb.Is("cut"), verb.Is("tear"), verb.Is("shock"):
		m.vessel, m.hot = none, false
	case m.vessel != none && among("cabinets", &r.concepts[m.vessel]) && (verb.Is("mix") || verb.Is("crush") || verb.Is("fry") || verb.Is("simmer")),
		m.vessel != none && verb.Is("fry") && r.concepts[m.vessel].Is("bowl"):
		m.vessel = none
	case m.vessel != none && (verb.Is("heat") || verb.Is("mix") && !r.concepts[m.vessel].Is("microwave")):
		r.link(m.vessel, action, graph.ToolComplement, likely)
	}
	wasHot := m.hot
	m.actions, m.sentence, m.hot = append(m.actions, action), c.sentence, staysHot(m.hot, verb)
	if among("draining", verb) && m.vessel == none {
		r.leaveWater(m)
	}
	if verb.Term == "焼く" || verb.Term == "炒める" {
		r.cookOffStock(m)
	}
	r.readHeat(action, c, m)
	r.keepFlame(action, c, wasHot)
	r.readByFood(action, m)
	r.touch(m)
}

// drawsOut reports whether what a verb takes out is only a quality: 香りを出す.
func (r *reader) drawsOut(c *clause) bool {
	return slices.ContainsFunc(c.members, func(i int) bool { return r.concepts[i].Type == graph.FoodState && r.mentions[i].particle == "を" })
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
