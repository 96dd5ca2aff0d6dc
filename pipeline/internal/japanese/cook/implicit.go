package cook

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// scene is what a clause shows of where its food comes from.
type scene struct {
	*reader
	clause  *clause
	verb    *graph.Concept
	inputs  []input
	objects []input
	vessel  int
}

// implicit returns what goes into an action without being named: the food in hand, and what its vessel holds.
func (r *reader) implicit(c *clause, inputs []input, vessel int) (more []input) {
	s := scene{reader: r, clause: c, verb: &r.concepts[c.verb], inputs: inputs, vessel: vessel}
	s.objects = slices.DeleteFunc(slices.Clone(inputs), func(in input) bool { return !in.isObject() })
	var found []*mixture
	if s.continues() {
		found = slices.Clone(r.inHand)
	}
	found = slices.Concat(found, s.leftReady(), s.gapped(found))
	if m := s.receiver(found); m != nil {
		found = append(found, m)
	}
	if m := s.unsaidFood(found); m != nil {
		found = append(found, m)
	}
	for _, m := range found {
		if m = m.now(); !s.has(m) && !slices.ContainsFunc(more, func(in input) bool { return in.mixture == m }) {
			more = append(more, input{m, none, ""})
		}
	}
	return more
}

func (s *scene) has(m *mixture) bool {
	return slices.ContainsFunc(s.inputs, func(in input) bool { return in.now() == m.now() })
}

func (s *scene) marked(particle string) bool {
	return slices.ContainsFunc(s.inputs, func(in input) bool { return in.particle == particle })
}

// continues reports whether the food in hand goes into the action.
func (s *scene) continues() bool {
	if len(s.inHand) == 0 {
		return false
	}
	held := s.inHand[0].now()
	running := s.isRunning(held, s.clause)
	hasPlace := s.marked("に") || s.marked("へ")
	onlyPantry := !slices.ContainsFunc(s.objects, func(in input) bool { return !s.isBase(in.mixture) })
	switch {
	case s.tendsPan() && (!running && s.concepts[held.last].Term == "remove" || among("cleaning", s.verb) && len(s.inputs) == 0 && !s.inCookware(held)) &&
		!s.mentions[s.clause.at].bracketed:
		return false
	case s.marked("は"), s.isMeanwhile(held) && len(s.objects) > 0 && !among("controlling", s.verb) && !s.verb.Is("skim"):
		return false
	case running && !hasPlace && len(s.objects) > 0 && s.onlyCompanions(): // すりおろし、たれと合わせる
		return true
	case onlyPantry && s.verb.Is("melt") && s.vessel == none && held.vessel != none &&
		(running || s.isOnHeat(held) && !slices.ContainsFunc(s.objects, func(in input) bool { return s.holdsKind(in.mixture, "fat", "sugar", "gelatin") })):
		return true
	case running && s.verb.Is("boil") && s.vessel == none && !hasPlace && s.isBase(held) && s.holdsKind(held, "water"): // 湯に塩を加え、パスタを茹でる
		return true
	case s.verb.Is("preheat") || s.readiesVessel():
		return s.vessel != none && held.vessel != none && running && s.concepts[held.vessel].Term == s.concepts[s.vessel].Term
	case len(s.objects) == 0:
		// 肉に切り込みを入れる begins anew; 水にさらす and ご飯にかける do not.
		return !hasPlace || running || !s.hasOwnObject()
	case among("controlling", s.verb), (s.verb.Is("remove") || s.verb.Is("wipe")) && onlyPantry:
		return true
	case s.verb.Is("beat") && s.holdsKind(s.objects[0].mixture, "egg") && s.vessel == none:
		return running && !s.underwent(held, isHeating) && held.vessel != none
	case running && len(held.foods) == 0 && s.vessel == none && s.inCookware(held): // フライパンを温め、油を回す
		return true
	case !hasPlace && s.vessel == none && among("combining", s.verb) &&
		s.onlyCompanions():
		return true
	case s.vessel != none && running && s.concepts[s.vessel].Is("appliance") && !among("cookware", &s.concepts[s.vessel]):
		return s.verb.Is("heat") || onlyPantry
	case s.vessel != none:
		// 切って、水と一緒に鍋に入れる
		return running && held.vessel == none && len(held.foods) > 0 && among("combining", s.verb) &&
			s.head(held.last) == s.clause.verb && !s.isAwaited(held.foods[0], s.clause, true)
	case hasPlace:
		return false
	case s.verb.Is("heat"):
		return s.isHot(held) && (held.sentence == s.clause.sentence || s.isBase(held) || !s.verb.Is("boil") && s.inCookware(held) && s.head(held.last) == s.clause.verb)
	case !among("combining", s.verb), !running && !s.verb.Is("mix") && (!among("adding", s.verb) || among("beginning", s.verb) && !onlyPantry):
		return false
	case running:
		return s.concepts[held.last].Term != "make" || !s.verb.Is("mix") || len(s.objects) < 2
	case s.verb.Is("mix") && !s.verb.Is("add") && s.namesOnlyGroups(): // ★を混ぜ合わせる。
		return false
	case s.verb.Is("mix") && !s.verb.Is("add"):
		alone := len(s.inputs) == 1 && len(s.inputs[0].foods) == 1 && len(s.inputs[0].names) == 0 // ブランデーを混ぜる
		return alone && onlyPantry && s.verb.Term == "mix" && held.vessel != none || s.head(held.last) == s.clause.verb && !onlyPantry || held.vessel != none && len(s.foodsOf(s.clause)) == 1 && !onlyPantry
	}
	return held.vessel != none || onlyPantry || s.latest(s.inCookware) == nil
}

// onlyCompanions reports whether the clause names only what its unsaid object goes with.
func (s *scene) onlyCompanions() bool {
	return !slices.ContainsFunc(s.objects, func(in input) bool { return in.particle != "と" })
}

func (s *scene) namesOnlyGroups() bool {
	return !slices.ContainsFunc(s.foodsOf(s.clause), func(i int) bool { return s.groupOf(i) == "" && !s.repeatsGroup(i) })
}

// tendsPan reports whether the clause is about a pan rather than putting food in one: フライパンの汚れを拭く.
func (s *scene) tendsPan() bool {
	return slices.ContainsFunc(s.clause.members, func(i int) bool {
		return among("cookware", &s.concepts[i]) && s.mentions[i].particle != "に" && s.mentions[i].particle != "で"
	})
}

// hasOwnObject reports whether the clause has an object that is no food, such as a cut or a skin.
func (s *scene) hasOwnObject() bool {
	return slices.ContainsFunc(s.clause.members, func(i int) bool { return s.mentions[i].particle == "を" }) &&
		slices.ContainsFunc(s.inputs, func(in input) bool { return !s.isBase(in.mixture) })
}

// readiesVessel reports whether the vessel itself is acted on: フライパンを熱する.
func (s *scene) readiesVessel() bool {
	return s.vessel != none && len(s.inputs) == 0 && (s.mentions[s.vessel].particle == "を" || s.mentions[s.vessel].particle == "は") &&
		(s.verb.Is("heat") || s.verb.Is("prepare")) && !s.holdsFood()
}

func (s *scene) holdsFood() bool {
	held := s.inHand
	return len(held) > 0 && held[0].vessel != none && len(held[0].foods) > 0 && s.concepts[held[0].vessel].Term == s.concepts[s.vessel].Term &&
		!s.underwent(held[0], isHeating)
}

// batches keeps foods apart that are only prepared alike: 人参と大根は皮をむく.
func (r *reader) batches(c *clause, inputs []input, vessel int) (batches [][]input) {
	const most = 8
	apart := among("apart", &r.concepts[c.verb]) && vessel == none && len(inputs) > 1 && len(inputs) <= most
	for i, in := range inputs {
		shared := slices.ContainsFunc(inputs[:i], func(other input) bool { return other.now() == in.now() || other.via == in.via && in.via != none })
		joins := in.via == none && in.particle == "" && inputs[0].via != none // 湯を沸かし、ペンネを茹でる
		apart = apart && !joins && in.isObject() && in.vessel == none && !shared
		batches = append(batches, []input{in})
	}
	if !apart {
		return [][]input{inputs}
	}
	return batches
}
