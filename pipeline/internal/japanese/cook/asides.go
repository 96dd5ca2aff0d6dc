package cook

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// nextCommand returns the cook's next action in a clause's sentence, or none.
func (r *reader) nextCommand(c *clause) int {
	for i := c.at + 1; i < len(r.mentions) && r.mentions[i].sentence == c.sentence; i++ {
		if r.concepts[i].Type == graph.Action && r.mentions[i].describes == none && !r.mentions[i].negated {
			return i
		}
	}
	return none
}

// observe reads what a food does. Its subject says which mixture the cook turns to.
func (r *reader) observe(c *clause) {
	for _, i := range c.members {
		if name := &r.concepts[i]; name.Type == graph.Food {
			r.turnTo(i, name)
		}
		r.attach(i, c)
	}
	switch verb := &r.concepts[c.verb]; {
	case c.noun != none:
		r.aside(c.verb, c.noun, graph.Modifier)
	case verb.Term == "finish" && r.nextCommand(c) == none && len(r.inHand) > 0:
		r.link(r.inHand[0].last, c.verb, graph.Agent, sure)
		for _, name := range r.foodsOf(c) { // ソースの完成
			r.inHand[0].names = append(r.inHand[0].names, r.concepts[name].Term)
		}
	default:
		// 沸騰したら turns back to the pot, whatever was chopped meanwhile.
		if pot := r.latest(r.inCookware); pot != nil && verb.Is("heat") && len(r.foodsOf(c)) == 0 && len(r.inHand) > 0 && !r.isHot(r.inHand[0].now()) {
			r.inHand = []*mixture{pot}
		}
		r.readOutcome(c)
		// What is awaited in 柔らかくなるまで煮る happens to the very food that is simmered.
		if until := strings.Join(r.mentions[c.at].after, ""); strings.Contains(until, "まで") || strings.Contains(until, "迄") {
			r.link(c.verb, r.nextCommand(c), graph.Timing, likely)
		} else {
			r.aside(c.verb, r.nextCommand(c), graph.Timing)
		}
	}
}

func (r *reader) turnTo(i int, name *graph.Concept) {
	found := r.latest(func(m *mixture) bool {
		return slices.Contains(m.names, name.Term) || r.holds(m, func(food *graph.Concept) bool { return fit(name, food) > loosely })
	})
	if step := r.resultsOf(morph.StepNumber(name.Text)-1, name.Span.Index); len(step) > 0 {
		found = step[0]
	}
	switch {
	case found != nil && !among("pantry", name):
		r.inHand = []*mixture{found}
	case len(r.inHand) > 0:
		found = r.inHand[0].now()
	default:
		return
	}
	// パスタ is the マカロニ of before.
	if at := slices.IndexFunc(found.foods, func(food int) bool { return fit(name, &r.concepts[food]) == byKind }); at >= 0 && len(r.items) == 0 {
		r.link(found.foods[at], i, graph.FoodEqual, likely)
	} else {
		r.link(found.last, i, graph.FoodEqual, likely)
	}
}

// describe reads a verb that describes a noun. 刻んだねぎ chops it, unless an earlier step has.
func (r *reader) describe(c *clause) {
	verb, noun := r.concepts[c.verb], &r.mentions[c.noun]
	if r.namesResult(c) {
		inputs, vessel := r.gather(c)
		noun.ready = r.act(c, inputs, vessel)[0]
		r.link(noun.ready.last, c.noun, graph.FoodEqual, sure)
		noun.ready.last, noun.ready.names = c.noun, append(noun.ready.names, r.concepts[c.noun].Term)
		return
	}
	own := *c
	own.members = append(slices.Clone(c.members), c.noun)
	inputs, vessel := r.gather(&own)
	done := slices.ContainsFunc(inputs, func(in input) bool {
		return (in.via == c.noun || vessel == c.noun && in.isObject()) && r.underwent(in.mixture, func(old *graph.Concept) bool {
			return old.Is(verb.Term) || verb.Is(old.Term) || old.Is("mix") && verb.Is("mix") || old.Is("cut") && verb.Is("cut")
		})
	})
	if done || r.concepts[c.noun].Type == graph.Food && verb.Modality == graph.Negated {
		if vessel == c.noun && !verb.Is("remove") { // 野菜を入れた鍋に
			noun.ready = inputs[0].mixture
		}
		// The noun is read again, as a plain argument of the verb that follows.
		for _, in := range inputs {
			r.touchIfNew(in)
			r.aside(in.via, c.verb, graph.Target)
		}
		if next := r.nextCommand(c); next != none {
			r.aside(c.verb, next, graph.Modifier)
		}
		return
	}
	results := r.act(&own, inputs, vessel)
	for _, other := range results[1:] {
		r.link(other.last, results[0].last, graph.Target, unsure)
		results[0].absorb(other)
	}
	noun.ready = results[0]
}

// namesResult reports whether the noun is what its verb makes, and not what goes in: ★を混ぜたソース.
func (r *reader) namesResult(c *clause) bool {
	name := &r.concepts[c.noun]
	return r.concepts[c.verb].Is("mix") && name.Type == graph.Food && !r.listed(name) && (name.Is("sauce") || name.Is("dressing") || name.Is("marinade")) &&
		r.latest(func(m *mixture) bool { return slices.Contains(m.names, name.Term) }) == nil &&
		slices.ContainsFunc(r.foodsOf(c), func(i int) bool { return r.mentions[i].particle == "を" })
}

// touchIfNew keeps a line that was only just taken within reach of its name.
func (r *reader) touchIfNew(in input) {
	if !slices.Contains(r.mixtures, in.mixture) && in.last != none {
		r.touch(in.mixture)
	}
}

// forbid reads an action that is not done here, which takes nothing in hand.
func (r *reader) forbid(c *clause) {
	for _, i := range c.members {
		if name := &r.concepts[i]; name.Type == graph.Food && r.mentions[i].particle != "" && !among("pantry", name) && r.nextCommand(c) != none {
			r.handOver(i, c)
		} else {
			r.attach(i, c)
		}
	}
	r.aside(c.verb, r.nextCommand(c), graph.Modifier)
}

// handOver gives the 米 of 米は洗わずに炒める to the verb that is done.
func (r *reader) handOver(member int, from *clause) {
	next := r.clauseOf(r.nextCommand(from))
	next.members = append([]int{member}, next.members...)
	r.link(member, from.verb, graph.Target, likely)
}

func (r *reader) clauseOf(verb int) *clause {
	return &r.clauses[slices.IndexFunc(r.clauses, func(c clause) bool { return c.verb == verb })]
}
