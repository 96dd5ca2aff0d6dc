package cook

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// receiver returns the mixture that the action's food joins, if the clause does not name it.
func (s *scene) receiver(taken []*mixture) *mixture {
	free := func(m *mixture) bool { return !s.has(m) && !slices.Contains(taken, m) }
	if s.vessel != none {
		return s.latest(func(m *mixture) bool { return free(m) && s.awaits(m) })
	}
	if s.verb.Is("season") && len(taken) > 0 {
		return nil
	}
	placed := s.marked("に") || s.marked("へ") || s.marked("で") ||
		slices.ContainsFunc(taken, func(m *mixture) bool { return m.vessel != none }) ||
		slices.ContainsFunc(s.inputs, func(in input) bool { return s.inCookware(in.mixture) })
	switch {
	case placed || s.marked("は") && (!s.verb.Is("add") || s.marked("を")):
		return nil
	case s.verb.Is("fry") || s.verb.Term == "焼く" || s.verb.Is("boil") || s.verb.Is("simmer"):
		wet := s.verb.Is("boil") || s.verb.Is("simmer")
		// ねぎを炒め、ご飯をほぐしながら炒める
		if pan := s.latest(func(m *mixture) bool { return free(m) && s.isOnHeat(m) && s.isRunning(m, s.clause) }); pan != nil && !wet && len(s.objects) == 0 {
			return pan
		}
		return s.latest(func(m *mixture) bool {
			return free(m) && s.isHot(m) && s.isBase(m) && wet == s.holds(m, func(c *graph.Concept) bool { return c.Is("water") || c.Is("stock") })
		})
	case among("entering", s.verb) && (len(s.objects) > 0) == (len(taken) == 0) && s.hotPan(free) != nil:
		return s.hotPan(free)
	case among("beginning", s.verb):
		return nil
	case s.verb.Term != "add" && !among("returning", s.verb) && (len(taken) > 0 && len(s.objects) > 0 || !s.verb.Is("add")):
		return nil
	case len(s.objects) > 0 && len(taken) > 0 && !s.has(taken[0]):
		return nil
	case len(s.objects) == 0 && len(s.clause.members) > 0 && !s.verb.Is("top") && s.verb.Term != "add":
		return nil
	}
	if m := s.latest(func(m *mixture) bool { return free(m) && m.vessel != none && len(m.foods) > 0 }); m != nil {
		return m
	}
	return s.latest(func(m *mixture) bool { return free(m) && len(m.foods) > 1 })
}

// hotPan returns the pan that was just made ready and has no food in it yet or, for 流し入れる, any that is on the heat.
func (s *scene) hotPan(free func(*mixture) bool) *mixture {
	return s.latest(func(m *mixture) bool {
		return free(m) && (s.isBase(m) || strings.Contains(s.verb.Text, "入れ")) && s.isOnHeat(m) && m.sentence >= s.clause.sentence-1
	})
}

// awaits reports whether a mixture is in the vessel that the clause names, and the clause adds to it.
func (s *scene) awaits(m *mixture) bool {
	named := &s.concepts[s.vessel]
	if m.vessel == none || hasCue("another", s.mentions[s.vessel].before) {
		return false
	}
	if own := &s.concepts[m.vessel]; !own.Is(named.Term) && !named.Is(own.Term) || named.Is("appliance") && len(m.foods) > 0 {
		return false
	}
	startsAfresh := slices.ContainsFunc(s.objects, func(in input) bool {
		return in.via != none && (s.concepts[in.via].Is("oil") && !s.isBase(m) ||
			s.concepts[in.via].Is("water") && s.holds(m, func(c *graph.Concept) bool { return c.Is("water") }) && !strings.HasPrefix(s.verb.Text, "加"))
	})
	switch {
	case len(m.foods) == 0 || m.sentence == s.clause.sentence || among("returning", s.verb) || s.verb.Term == "remove":
		return true
	case startsAfresh, s.lastCooked(m, "deep fry"), s.concepts[m.last].Term == "make" && !strings.HasPrefix(s.verb.Text, "加") && s.marked("を") && s.isAwaitedAsMade(m):
		return false
	case among("cookware", named) && among("entering", s.verb):
		return true
	}
	return s.verb.Term == "add" && (s.head(m.last) == s.clause.verb || s.head(m.last) == s.vessel ||
		strings.HasPrefix(s.verb.Text, "加")) || s.isBase(m) && among("cookware", named)
}

// isAwaitedAsMade reports whether a later step asks for a mixture by the name that it was given.
func (s *scene) isAwaitedAsMade(m *mixture) bool {
	return slices.ContainsFunc(s.ahead(s.clause), func(later mention) bool { return slices.Contains(m.names, s.concepts[later.index].Term) })
}
