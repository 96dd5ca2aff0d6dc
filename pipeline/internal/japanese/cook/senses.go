package cook

import (
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// readByFood reads the verbs whose meaning depends on what has happened to the food.
func (r *reader) readByFood(action int, m *mixture) {
	verb, earlier := &r.concepts[action], m.actions[:len(m.actions)-1]
	after := func(kind string) bool { return len(earlier) > 0 && r.concepts[earlier[len(earlier)-1]].Is(kind) }
	dried := func(c *graph.Concept) bool {
		return strings.HasPrefix(c.Text, "乾燥") || strings.Contains(c.Text, "干")
	}
	switch {
	case verb.Term == "return" && (after("soak") || !r.underwent(m, isHeating) && r.holds(m, dried)):
		r.rename(verb, "rehydrate")
	case verb.Term == "cut" && (after("mix") || after("wait")) && !strings.ContainsAny(verb.Text, "切きカ"):
		r.rename(verb, "divide") // 8等分にする
	case verb.Term == "remove" && strings.HasPrefix(verb.Text, "あげ") && r.holds(m, func(c *graph.Concept) bool { return c.Is("oil") }) && !r.underwent(m, isHeating):
		r.rename(verb, "deep fry")
	case verb.Term == "put" && m.vessel == none && r.concepts[action].Seconds != nil:
		r.rename(verb, "soak") // 30分つける
	}
}

func isHeating(c *graph.Concept) bool { return c.Is("heat") }

// readHeat says how a vague verb of heating cooks a mixture, and how hot.
func (r *reader) readHeat(action int, c *clause, m *mixture) {
	verb := &r.concepts[action]
	var place graph.Concept
	if m.vessel != none {
		place = r.concepts[m.vessel]
	}
	for _, i := range c.members {
		if tool := r.concepts[i]; tool.Type == graph.Tool && (tool.Is("appliance") || among("grills", &tool)) && !r.mentions[i].bracketed {
			place = tool
		} else if tool.Type == graph.ToolState && strings.HasSuffix(morph.Fold(tool.Text), "0w") && !place.Is("appliance") {
			place = graph.Concept{Term: "microwave"}
		}
	}
	if verb.Is("preheat") && verb.Celsius != nil {
		r.oven = verb.Celsius
	}
	if verb.Celsius != nil {
		m.celsius = verb.Celsius
	}
	if verb.Term == "add" && r.senseInLiquid(m) != "" && r.cooksUnsaid(c, m) {
		// A recipe that says 煮る must rank above one that only implies it.
		r.mean(verb, r.senseInLiquid(m))
		verb.Confidence *= unsure
	}
	if verb.Term == "toss" && c.at == c.verb && r.isOnHeat(m, isHeating) && (r.concepts[m.vessel].Is("pan") || r.concepts[m.vessel].Is("pot")) {
		r.mean(verb, "heat") // たれを加えて絡める
		verb.Confidence *= unsure
		return
	}
	if !verb.Is("heat") {
		return
	}
	if sense := r.senseOfHeat(verb, &place, m); sense != "" {
		if r.mean(verb, sense); sense == "simmer" || sense == "boil" {
			verb.Confidence *= likely
		}
	}
	switch {
	case verb.Celsius != nil:
	case verb.Is("bake") && m.celsius == nil:
		verb.Celsius = r.oven
	case verb.Is("bake") || verb.Is("fry"):
		verb.Celsius = m.celsius
	}
}

func (r *reader) senseOfHeat(verb, place *graph.Concept, m *mixture) string {
	dry := verb.Term == "焼く"
	holds := func(kind string) bool { return r.holds(m, func(c *graph.Concept) bool { return c.Is(kind) }) }
	switch {
	case !dry && verb.Term != "heat" && verb.Term != "warm" && verb.Term != "cook" || len(m.foods) == 0:
		return ""
	case place.Is("microwave") && !dry:
		return "microwave"
	case place.Is("toaster oven") && holds("bread") && !holds("meat"):
		return "toast"
	case place.Is("oven"), dry && (among("ovens", place) || r.oven != nil && !among("cookware", place)):
		return "bake"
	case among("grills", place):
		return "grill"
	case dry && m.celsius != nil && !among("cookware", place):
		return "bake"
	case dry && (among("cookware", place) || holds("fat")):
		return "pan fry"
	case dry || verb.Term == "warm" || !among("cookware", place) || r.isBase(m):
		return ""
	}
	return r.senseInLiquid(m)
}

func (r *reader) senseInLiquid(m *mixture) string {
	holds := func(kind string) bool { return r.holds(m, func(c *graph.Concept) bool { return c.Is(kind) }) }
	switch {
	case holds("dashi") || holds("stock") && !holds("bouillon") || holds("water") && (holds("stock") || holds("sauce") || holds("miso") || holds("sugar")):
		return "simmer"
	case holds("water") && !holds("fat"):
		return "boil"
	}
	return ""
}
