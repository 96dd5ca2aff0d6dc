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
	return in.particle != "に" && in.particle != "へ" && in.particle != "で" && in.particle != "から"
}

// perform links what goes into a clause's verb. It reports whether that is now the recipe's last action.
func (r *reader) perform(c *clause) bool {
	verb := &r.concepts[c.verb]
	switch {
	case r.isRemark(c):
		return false
	case verb.Type == graph.FoodAction:
		r.observe(c)
		return false
	case c.noun != none:
		r.describe(c)
		return false
	case verb.Modality == graph.Negated:
		r.forbid(c)
		return false
	case r.onlyDates(c):
		r.forbid(c)
		return false
	case c.verb == c.at && r.makesObject(c.at) && len(r.foodsOf(c)) > 0 && r.nextCommand(c) != none:
		r.makeObject(c, r.clauseOf(r.nextCommand(c)))
		return false
	case r.isIdle(c):
		r.aside(c.verb, c.at-1, graph.Modifier)
		return false
	}
	inputs, vessel := r.gather(c)
	inputs = append(inputs, r.implicit(c, inputs, vessel)...)
	r.inHand = r.act(c, inputs, vessel)
	r.bare[c.verb] = r.isBase(r.inHand[0])
	step := r.concepts[c.verb].Span.Index
	if len(r.inHand[0].foods) > 0 {
		r.ofStep[step] = append(r.ofStep[step], r.inHand...)
	}
	return true
}

// isIdle reports whether a verb is only the する of 油抜きをする.
func (r *reader) isIdle(c *clause) bool {
	return r.isLight(c.at) && len(c.members) == 0 && c.at > 0 && r.mentions[c.at-1].sentence == c.sentence &&
		r.concepts[c.at-1].Type == graph.Action && (r.mentions[c.at].before == "を" || r.mentions[c.at].before == "に")
}

// gather resolves a clause's foods, and finds its vessel.
func (r *reader) gather(c *clause) (inputs []input, vessel int) {
	vessel = none
	naming := map[string]string{"make": "を", "do": "に"}[r.concepts[c.verb].Term]
	running := len(r.inHand) > 0 && r.inHand[0].sentence == c.sentence
	for _, m := range c.brought {
		inputs = append(inputs, input{m.now(), none, "を"})
	}
	for _, i := range c.members {
		member, particle := &r.concepts[i], r.particleInClause(i)
		if member.Type == graph.Tool && among("holders", member) && !member.Is("strainer") && !r.mentions[i].bracketed && (i < c.at || i == c.noun) &&
			particle != "から" && (r.mentions[i].particle != "の" || r.next(i) != nil && r.next(i).Type == graph.Tool) &&
			(vessel == none || !among("cookware", &r.concepts[vessel])) {
			vessel = i
		}
		switch ready := r.mentions[i].ready; {
		case ready != nil:
			if inputs = append(inputs, input{ready.now(), none, particle}); member.Type == graph.Tool && i != c.noun { // 予熱したオーブンで焼く
				r.link(i, c.verb, r.label(i), likely)
			}
			continue
		case member.Type != graph.Food:
		case r.mentions[i].bracketed && !r.listed(member):
			r.aside(i, c.verb, graph.Modifier)
			continue
		case running && naming != "" && particle == naming && !among("parts", member):
			r.inHand[0].names = append(r.inHand[0].names, member.Term)
			r.link(r.inHand[0].last, i, graph.FoodEqual, likely)
		case r.onlyQualifies(i):
			r.qualify(i, c)
			continue
		default:
			inputs = append(inputs, r.inputsOf(i, particle, c)...)
		}
		if !slices.ContainsFunc(inputs, func(in input) bool { return in.via == i }) {
			r.attach(i, c)
		}
	}
	return inputs, vessel
}

// inputsOf resolves one mention. The vegetables of 野菜を切る do not flow through that word, which would mix them.
func (r *reader) inputsOf(i int, particle string, c *clause) (inputs []input) {
	found := r.refer(i, c)
	for _, m := range found {
		if len(found) > 1 && among("apart", &r.concepts[c.verb]) && c.noun == none {
			inputs = append(inputs, input{m, none, particle})
			continue
		}
		r.link(m.last, i, graph.FoodEqual, sure)
		inputs = append(inputs, input{m, i, particle})
	}
	return inputs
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
