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
	raw := !r.underwent(m, isHeating)
	switch {
	case verb.Term == "return" && (after("soak") || raw && r.holds(m, dried)):
		r.rename(verb, "rehydrate")
	case verb.Term == "cut" && (after("mix") || after("wait")) && !strings.ContainsAny(verb.Text, "切きカ"):
		r.rename(verb, "divide") // 8等分にする
	case verb.Term == "remove" && strings.HasPrefix(verb.Text, "あげ") && r.holdsKind(m, "oil") && raw:
		r.rename(verb, "deep fry")
	case verb.Term == "beat" && strings.HasPrefix(verb.Text, "と") && r.holdsKind(m, "rice") && !r.holdsKind(m, "egg"):
		r.rename(verb, "wash") // 米をとぐ
	case verb.Term == "roll out" && r.holdsKind(m, "milk", "stock", "water") && !r.holdsKind(m, "flour", "baking mix", "dough", "ground meat"):
		r.rename(verb, "thin") // 牛乳でのばす
	case verb.Term == "炊く" && r.inCookware(m) && r.holdsKind(m, "sauce", "stock") && !r.holdsKind(m, "rice", "grain"):
		r.mean(verb, "simmer") // as they say in the west of Japan
	case (verb.Term == "do" || verb.Term == "turn" || verb.Term == "turn on") && m.vessel != none && among("blenders", &r.concepts[m.vessel]):
		r.mean(verb, "blend")
	case verb.Term == "put" && m.vessel == none && verb.Seconds != nil:
		r.rename(verb, "soak") // 30分つける
	}
	if verb.Term == "whip" || verb.Term == "beat" && r.holdsKind(m, "egg") {
		r.mean(verb, "whisk")
	}
	steeps := verb.Term == "soak" || (verb.Is("wait") || verb.Is("chill") || verb.Is("season")) && (verb.Seconds != nil || after("massage"))
	switch seasoned := r.holds(m, isMarinade); {
	case verb.Term == "marinate" && r.holdsKind(m, "water") && !seasoned:
		r.rename(verb, "soak") // 水に漬ける
	case !steeps || !seasoned || r.inCookware(m):
	case verb.Term == "soak":
		if !r.isBase(m) && !r.holdsKind(m, "water") {
			r.mean(verb, "marinate")
		}
	case raw && r.holdsKind(m, "meat", "seafood") && !r.holdsKind(m, "ground meat") && verb.Is("chill"):
		r.mean(verb, "cold marinate")
	case raw && r.holdsKind(m, "meat", "seafood") && !r.holdsKind(m, "ground meat"):
		r.mean(verb, "marinate")
	}
}

func isHeating(c *graph.Concept) bool { return c.Is("heat") }

func isMarinade(c *graph.Concept) bool { return among("marinades", c) }

// placeOf returns the appliance or vessel that a clause heats a mixture in.
func (r *reader) placeOf(c *clause, m *mixture) *graph.Concept {
	place := &graph.Concept{}
	if m.vessel != none {
		place = &r.concepts[m.vessel]
	}
	heats := r.concepts[c.verb].Is("heat")
	if heats && among("microwavable", place) && r.lastCooked(m, "microwave") && !strings.HasSuffix(r.mentions[c.at].before, "に") {
		place = &graph.Concept{Term: "microwave"} // さらに1分加熱する
	}
	for _, i := range c.members {
		if !heats && hasCue("suited", strings.Join(r.mentions[i].after, "")+r.concepts[i].Text) {
			continue
		}
		if tool := &r.concepts[i]; tool.Type == graph.Tool && (tool.Is("appliance") || among("grills", tool)) && !r.mentions[i].bracketed {
			place = tool
		} else if tool.Type == graph.ToolState && strings.HasSuffix(morph.Fold(tool.Text), "0w") && !place.Is("appliance") {
			place = &graph.Concept{Term: "microwave"}
		}
	}
	return place
}

// readHeat says how a vague verb of heating cooks a mixture, and how hot.
func (r *reader) readHeat(action int, c *clause, m *mixture) {
	verb, place := &r.concepts[action], r.placeOf(c, m)
	if verb.Is("preheat") && verb.Celsius != nil {
		r.oven = verb.Celsius
	}
	if verb.Celsius != nil {
		m.celsius = verb.Celsius
	}
	for _, i := range c.members { // 220℃のオーブンへ。
		if heat := r.concepts[i].Celsius; heat != nil && r.next(i) != nil && r.next(i).Is("oven") {
			r.oven = heat
		}
	}
	if r.readUnsaid(verb, c, m) {
		return
	}
	if !verb.Is("heat") && verb.Seconds != nil && (verb.Is("add") || verb.Is("put") || verb.Is("do")) && (place.Is("oven") || place.Is("microwave")) {
		r.imply(verb, r.senseOfHeat(&graph.Concept{Term: "heat"}, place, m)) // オーブンに入れて20分。
	}
	if !verb.Is("heat") {
		return
	}
	// To bring a soup to the boil is no 茹でる.
	if verb.Term == "boil" && strings.Contains(verb.Text, "煮") && r.senseInLiquid(m) != "boil" && !r.isBase(m) {
		r.rename(verb, "simmer")
		verb.Confidence *= likely
	}
	if sense := r.senseOfHeat(verb, place, m); sense != "" {
		if r.mean(verb, sense); !verb.Is("bake") && verb.Term != "焼く" && sense != "microwave" {
			verb.Confidence *= likely
		}
	}
	r.keepAppliance(action, c)
	switch {
	case verb.Celsius != nil:
	case verb.Is("bake") && m.celsius == nil:
		verb.Celsius = r.oven
	case verb.Is("bake") || verb.Is("fry"):
		verb.Celsius = m.celsius
	}
}

func (r *reader) senseOfHeat(verb, place *graph.Concept, m *mixture) string {
	dry := verb.Term == "焼く" || verb.Term == "brown" && place.Is("oven")
	switch {
	case !dry && verb.Term != "heat" && verb.Term != "warm" && verb.Term != "cook" || len(m.foods) == 0:
		return ""
	case place.Is("microwave") && !dry:
		return "microwave"
	case place.Is("toaster oven") && r.holdsKind(m, "bread") && !r.holdsKind(m, "meat", "breadcrumb"):
		return "toast"
	case place.Is("oven"), dry && (among("ovens", place) && !among("grills", place) || r.oven != nil && !among("cookware", place)):
		return r.senseInOven(m)
	case among("grills", place):
		return "grill"
	case dry && m.celsius != nil && !among("cookware", place):
		return r.senseInOven(m)
	case dry && (among("cookware", place) || r.holdsKind(m, "fat")):
		return "pan fry"
	case dry || verb.Term == "warm" || !r.onStove(m) || r.isBase(m):
		return ""
	}
	return r.senseOnStove(m)
}

// senseInOven tells a roast, which is meat, fish or vegetables as they are, from other baking.
func (r *reader) senseInOven(m *mixture) string {
	if r.holdsKind(m, "meat", "seafood", "vegetable") && !r.holds(m, func(c *graph.Concept) bool { return among("baked", c) }) {
		return "オーブン焼き"
	}
	return "bake"
}
