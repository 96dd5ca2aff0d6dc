package cook

import (
	"github.com/recipeflow/recipeflow/graph"
)

// particleInClause gives the owner in 肉の上に the particle of its part.
func (r *reader) particleInClause(i int) string {
	for r.mentions[i].particle == "の" && isThing(r.next(i)) {
		i++
	}
	return r.mentions[i].particle
}

// onlyQualifies reports whether a food only helps to name another, as in 1の玉ねぎ and 人参と大根のサラダ.
func (r *reader) onlyQualifies(i int) bool {
	named := i
	for r.mentions[named].particle == "の" && isThing(r.next(named)) || r.mentions[named].particle == "と" && named+1 < len(r.mentions) &&
		r.next(named) != nil && r.mentions[named+1].particle == "の" && r.next(named+1) != nil && r.next(named+1).Is("dish") {
		named++
	}
	head := &r.concepts[named]
	if named == i || head.Type != graph.Food || among("parts", head) || isCue("results", head.Text) || head.Is("cooking liquid") || isCue("categories", head.Term) {
		return false
	}
	return r.listed(head) && !r.listed(&r.concepts[i]) || !r.listed(head) && (isUnlisted(head) || among("products", head)) && len(r.mixtures) > 0
}

// qualify ties such a food to where it was last seen, so that it does not pass for more of it.
func (r *reader) qualify(i int, c *clause) {
	name := &r.concepts[i]
	if m := r.latest(func(m *mixture) bool {
		return r.holds(m, func(food *graph.Concept) bool { return fit(name, food) > unfit })
	}); m != nil {
		r.link(m.last, i, graph.FoodEqual, unsure)
	}
	r.aside(i, c.verb, graph.Modifier)
}
