package cook

import (
	"strings"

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
	if r.isExcepted(i) {
		return true
	}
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

// namesDish reports whether a mention is the name of a dish, such as 生姜焼き, rather than of the food in that name.
func (r *reader) namesDish(i int) bool {
	name := &r.concepts[i]
	return isUnlisted(name) && !strings.HasSuffix(name.Text, "水煮") && !r.listed(name) && endsWithCue("dishes", name.Text)
}

// isAmount reports whether a number counts something, as in 1%の塩, and so is no step's.
func (r *reader) isAmount(i int) bool {
	m := &r.mentions[i]
	if strings.Trim(plain(r.concepts[i].Text), "0123456789") != "" {
		return false
	}
	if len(m.after) == 0 {
		return r.next(i) != nil
	}
	return !isCue("particles", m.after[0]) && !isCue("listing", m.after[0]) && !strings.ContainsAny(m.after[0], ")]】>.。~")
}

// isRinsing reports whether a mention is water to wash in, or a liquid to be rid of. Neither is what the list measures out.
func (r *reader) isRinsing(i int, c *clause) bool {
	name, verb := &r.concepts[i], &r.concepts[c.verb]
	switch particle := r.mentions[i].particle; {
	case particle == "を" && (name.Term == "water" || name.Term == "oil" || name.Term == "hot water" || name.Term == "salt" || isCue("products", name.Term)):
		return verb.Is("drain") || verb.Is("wash") || verb.Is("wipe") || verb.Is("discard")
	case name.Term == "water" && (particle == "で" || particle == "に"):
		return verb.Is("wash") || verb.Is("shock") || verb.Is("dip") || verb.Is("cool") || strings.HasPrefix(verb.Text, "さら")
	}
	return false
}

// isExcepted reports whether a mention is the 小松菜 of 小松菜以外の野菜.
func (r *reader) isExcepted(i int) bool {
	return strings.HasPrefix(strings.Join(r.mentions[i].after, ""), "以外")
}
