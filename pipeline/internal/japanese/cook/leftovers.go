package cook

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// placeLeftovers finds a place for the lines that no step names, and the mixtures that none uses.
func (r *reader) placeLeftovers(root int) {
	for i := range r.items {
		if it := &r.items[i]; it.usedBy == none {
			action := r.fryingIn(&r.concepts[it.food])
			if action == none {
				action = r.neighboursAction(i)
			}
			r.link(it.last, action, graph.Target, guessed)
		}
	}
	for _, m := range r.mixtures {
		if m.into != nil || m.last == root || len(m.foods) == 0 || m.last >= len(r.mentions) && r.concepts[m.last].Span.Part != graph.PartStep {
			continue
		}
		if last := &r.concepts[m.last]; !last.Is("remove") || !r.isBase(m) && !r.holds(m, isStockMaker) {
			r.link(m.last, r.laterUse(m), graph.Target, guessed)
		}
	}
}

func isStockMaker(c *graph.Concept) bool { return c.Is("seaweed") || c.Is("seasoning") }

// fryingIn returns the frying that an oil is for, or none.
func (r *reader) fryingIn(food *graph.Concept) int {
	kind := "fry"
	if strings.Contains(food.Text, "揚") {
		kind = "deep fry"
	}
	at := slices.IndexFunc(r.clauses, func(c clause) bool {
		return r.concepts[c.verb].Performed() && r.concepts[c.verb].Is(kind) && c.noun == none
	})
	if at < 0 || !food.Is("oil") {
		return none
	}
	return r.clauses[at].verb
}

// neighboursAction returns the action that takes the nearest line above, or else below, if it takes more than one food.
func (r *reader) neighboursAction(line int) int {
	for distance := 1; distance < len(r.items); distance++ {
		for _, i := range []int{line - distance, line + distance} {
			if i >= 0 && i < len(r.items) && r.items[i].usedBy != none && !among("apart", &r.concepts[r.items[i].usedBy]) && r.concepts[r.items[i].usedBy].Term != "do" {
				return r.items[i].usedBy
			}
		}
	}
	return none
}

// laterUse returns the later action that names some of a mixture's food. Failing that, a
// finished one is served, and any other goes where the model says, or to the next action that combines food.
func (r *reader) laterUse(m *mixture) int {
	var later []*clause
	for i := range r.clauses {
		c := &r.clauses[i]
		verb := &r.concepts[c.verb]
		if c.sentence > m.sentence && verb.Performed() && c.noun == none && among("combining", verb) && !verb.Is("soak") {
			later = append(later, c)
		}
	}
	wanted, base := r.head(m.last), r.isBase(m)
	takesSolids := func(c *clause) bool { return base || !r.bare[c.verb] }
	serves := func(c *clause) bool { return r.concepts[c.verb].Is("serve") && takesSolids(c) }
	finished := !base && (r.isServed(m) || len(m.foods) > 1 && r.underwent(m, isHeating) && !r.underwent(m, func(c *graph.Concept) bool { return among("draining", c) }))
	for _, fits := range []func(*clause) bool{
		func(c *clause) bool { return r.namesFoodOf(c, m) },
		func(c *clause) bool { return finished && serves(c) },
		func(c *clause) bool {
			return takesSolids(c) && (c.verb == wanted || slices.Contains(c.members, wanted))
		},
		func(c *clause) bool { return (r.inCookware(m) || len(m.foods) > 2) && serves(c) },
		takesSolids,
		func(*clause) bool { return !r.underwent(m, isHeating) },
	} {
		if at := slices.IndexFunc(later, fits); at >= 0 {
			return later[at].verb
		}
	}
	return none
}

// namesFoodOf reports whether a clause names a mixture's chief food, perhaps within the name of a dish.
func (r *reader) namesFoodOf(c *clause, m *mixture) bool {
	return slices.ContainsFunc(r.foodsOf(c), func(i int) bool {
		name := &r.concepts[i]
		return slices.Contains(m.names, name.Term) || r.holds(m, func(food *graph.Concept) bool {
			chief := len(m.foods) == 1 || !among("pantry", food)
			return chief && !among("parts", food) && (fit(name, food) >= byTerm || strings.Contains(morph.Fold(name.Text), morph.Fold(food.Text)))
		})
	})
}

// mergeCopies makes one action again of copies whose foods all go on to the same one.
func (r *reader) mergeCopies() {
	for _, actions := range slices.Backward(r.copies) {
		for i, action := range actions {
			same := slices.IndexFunc(actions[:i], func(other int) bool { return slices.Equal(r.onward(other), r.onward(action)) })
			if same >= 0 {
				r.merged[action] = r.original(actions[same])
			}
		}
	}
}

// onward returns the actions that a concept's food reaches first.
func (r *reader) onward(from int) (actions []int) {
	seen := map[int]bool{}
	for queue := []int{from}; len(queue) > 0; queue = queue[1:] {
		for _, arc := range r.leaving[queue[0]] {
			switch {
			case seen[arc.Target] || arc.Incidental:
			case r.concepts[arc.Target].Type == graph.Action:
				actions = append(actions, r.original(arc.Target))
			default:
				queue = append(queue, arc.Target)
			}
			seen[arc.Target] = true
		}
	}
	slices.Sort(actions)
	return slices.Compact(actions)
}
