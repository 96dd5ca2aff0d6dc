package cook

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// placeLeftovers finds a place for the lines that no step names, and the mixtures that none uses.
func (r *reader) placeLeftovers(root int) {
	for i := range r.items {
		if it := &r.items[i]; it.usedBy == none {
			r.link(it.last, r.neighboursAction(i), graph.Target, guessed)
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

// laterUse returns the later action that the model gives a mixture to, or else the next that combines food.
func (r *reader) laterUse(m *mixture) int {
	wanted := r.head(m.last)
	next := none
	for i := range r.clauses {
		c := &r.clauses[i]
		verb := &r.concepts[c.verb]
		if c.sentence <= m.sentence || !verb.Performed() || c.noun != none || !among("combining", verb) || verb.Is("soak") || r.bare[c.verb] && !r.isBase(m) {
			continue
		}
		if c.verb == wanted || slices.Contains(c.members, wanted) {
			return c.verb
		}
		if next == none || (r.inCookware(m) || len(m.foods) > 2) && verb.Is("serve") && !r.concepts[next].Is("serve") {
			next = c.verb
		}
	}
	return next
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
