package cook

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// isRunning reports whether a clause goes on with a mixture in the same breath. 〜ておく and 〜ている間に put it aside.
func (r *reader) isRunning(m *mixture, c *clause) bool {
	if m.sentence != c.sentence || r.isMeanwhile(m) {
		return false
	}
	return m.last >= len(r.mentions) || !slices.ContainsFunc(r.mentions[m.last].after, func(word string) bool { return word == "お" || word == "おき" })
}

func (r *reader) isMeanwhile(m *mixture) bool {
	return m.last != none && m.last < len(r.mentions) && hasCue("meanwhile", strings.Join(r.mentions[m.last].after, ""))
}

// leftReady returns what the steps just before have prepared and none asks for by name, for a
// clause that fills a vessel and leaves its object out: 鍋に入れる, 耐熱容器に★と合わせて入れる.
func (s *scene) leftReady() (found []*mixture) {
	if !s.onlyCompanions() || !among("combining", s.verb) || s.vessel == none || len(s.inHand) == 0 || s.inHand[0].sentence == s.clause.sentence ||
		slices.ContainsFunc(s.foodsOf(s.clause), func(i int) bool { return s.mentions[i].particle == "を" }) {
		return nil
	}
	step := s.concepts[s.inHand[0].last].Span.Index
	for _, m := range s.ofStep[step] {
		if m.into == nil && m.vessel == none && !s.isBase(m) && !s.isAwaited(m.foods[0], s.clause, false) {
			found = append(found, m)
		}
	}
	return found
}

// isAwaited reports whether a later clause asks for a food by name. With described false, つぶしたじゃがいも does not count.
func (r *reader) isAwaited(food int, c *clause, described bool) bool {
	return slices.ContainsFunc(r.ahead(c), func(m mention) bool {
		name := &r.concepts[m.index]
		return name.Type == graph.Food && (described || m.index == 0 || r.mentions[m.index-1].describes != m.index) &&
			!r.onlyQualifies(m.index) && (name.Term == r.concepts[food].Term || fit(name, &r.concepts[food]) >= byTerm)
	})
}

// isPreparedByName reports whether some clause does much the same to a food under its own name.
func (r *reader) isPreparedByName(food int, verb *graph.Concept) bool {
	return slices.ContainsFunc(r.clauses, func(c clause) bool {
		other := &r.concepts[c.verb]
		return (other.Term == verb.Term || other.Is("cut") && verb.Is("cut")) && slices.ContainsFunc(append(r.foodsOf(&c), c.noun), func(i int) bool {
			return i != none && !r.mentions[i].bracketed && !isCue("categories", r.concepts[i].Term) && fit(&r.concepts[i], &r.concepts[food]) >= byKind
		})
	})
}

// unsaidFood returns what is fried in 油を熱し、両面を焼く: the food that was last made ready.
func (s *scene) unsaidFood(taken []*mixture) *mixture {
	solid := func(m *mixture) bool { return !s.isBase(m.now()) }
	boils := s.verb.Is("boil") && hasCue("boiling", s.verb.Text)
	if !s.verb.Is("fry") && !s.verb.Is("焼く") && !boils && !s.verb.Is("arrange") || len(s.objects) > 0 || slices.ContainsFunc(taken, solid) ||
		slices.ContainsFunc(s.inputs, func(in input) bool { return solid(in.mixture) }) ||
		!boils && slices.ContainsFunc(taken, func(m *mixture) bool { return s.holds(m.now(), func(c *graph.Concept) bool { return !c.Is("fat") }) }) {
		return nil
	}
	return s.latest(func(m *mixture) bool {
		return solid(m) && !s.underwent(m, func(c *graph.Concept) bool { return c.Is("serve") })
	})
}

// gapped returns the きゅうり of きゅうりは輪切り、玉ねぎは薄切りにして塩もみする, unless a later step asks for it by name.
func (s *scene) gapped(taken []*mixture) (found []*mixture) {
	if len(taken) == 0 || !s.onlyCompanions() || !s.verb.Is("mix") && !s.verb.Is("add") {
		return nil
	}
	for _, m := range s.mixtures {
		if m.into == nil && m.sentence == s.clause.sentence && m.last >= len(s.mentions) && len(m.foods) > 0 && !s.isAwaited(m.foods[0], s.clause, true) {
			found = append(found, m)
		}
	}
	return found
}
