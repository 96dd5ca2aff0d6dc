package cook

import (
	"regexp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/measure"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// size matches the shapes that food is cut to, where the taxonomy has no name for them.
var size = regexp.MustCompile(`0(cm|mm|㎝|㎜|せんち|みり|つ|等分)|大きさ|長さ|幅|口大|半分|切り$|細か|こまか`)

// cutNamed returns the action that brings food to a shape, or "".
func (r *reader) cutNamed(shape string) string {
	c, folded := r.newConcept(graph.Action, shape, graph.Span{}, 0), morph.Fold(shape)
	_, whole := r.kinds.Lookup(graph.Action, shape)
	switch {
	case whole && (among("apart", &c) || c.Is("puree")) && len([]rune(shape)) > 1:
		return c.Term
	case c.Is("cut") && len(c.Kinds) > 0:
		return c.Kinds[0]
	case !size.MatchString(folded):
		return ""
	case strings.Contains(folded, "角"):
		return "dice"
	case strings.HasSuffix(folded, "半分"):
		return "halve"
	}
	return "cut"
}

// interpret gives a clause's verb the meaning, modality and time that its own words show.
func (r *reader) interpret(index int) {
	c := &r.clauses[index]
	verb, m, text := &r.concepts[c.verb], &r.mentions[c.at], r.text(index)
	if c.verb == c.at {
		r.readPhrase(c)
	}
	switch {
	case m.negated:
		verb.Modality = graph.Negated
	case hasCue("optional", text) || hasCue("permitting", strings.Join(m.after, "")):
		verb.Modality = graph.Optional
	}
	if verb.Type != graph.Action {
		return
	}
	for _, i := range c.members {
		member, after := &r.concepts[i], strings.Join(r.mentions[i].after, "")
		moment := slices.ContainsFunc(cues("moments"), func(cue string) bool { return strings.HasSuffix(member.Text, cue) || strings.HasPrefix(after, cue) })
		if member.Seconds != nil && !moment && verb.Seconds == nil {
			verb.Seconds = member.Seconds
		}
		if member.Type == graph.Food && verb.Modality == graph.Optional {
			member.Modality = graph.Optional
		}
	}
	if celsius, ok := measure.Temperature(text + "で"); ok && (c.noun == none || verb.Is("heat") || verb.Is("preheat")) {
		verb.Celsius = &celsius
	}
	if verb.Term == "place" && (verb.Seconds != nil || strings.Contains(text, "しばらく")) {
		r.rename(verb, "stand")
	}
}

// readPhrase reads a verb together with its noun: 水気を切る drains, and 千切りにする cuts.
func (r *reader) readPhrase(c *clause) {
	verb := &r.concepts[c.verb]
	for _, i := range slices.Backward(c.members) {
		noun, particle := &r.concepts[i], r.mentions[i].particle
		if particle == "は" || particle == "も" {
			particle = "を"
		}
		if particle == "" && noun.Type == graph.FoodState {
			particle = strings.Join(r.mentions[i].after, "")
		}
		if entry, ok := r.kinds.Lookup(graph.Action, noun.Text+particle+verb.Text); ok && entry.Name != verb.Term {
			r.rename(verb, entry.Name)
			return
		}
		if noun.Type != graph.FoodState || i > c.at {
			continue
		}
		if cut := r.cutNamed(noun.Text); cut != "" && verb.Term == "do" {
			r.rename(verb, cut)
			return
		} else if slices.Contains(r.kinds.Kinds(graph.Action, cut), verb.Term) && verb.Sense == "" {
			r.mean(verb, cut)
		}
	}
}

func (r *reader) rename(c *graph.Concept, term string) {
	c.Term, c.Sense = term, ""
	c.Kinds = r.kinds.Classify(c)
}

func (r *reader) mean(c *graph.Concept, sense string) {
	c.Sense = sense
	c.Kinds = r.kinds.Classify(c)
}

// readHeat says how a vague verb of heating cooks a mixture, and how hot.
func (r *reader) readHeat(action int, c *clause, m *mixture) {
	verb := &r.concepts[action]
	var place graph.Concept
	if m.vessel != none {
		place = r.concepts[m.vessel]
	}
	for _, i := range c.members {
		if tool := r.concepts[i]; tool.Type == graph.Tool && (tool.Is("appliance") || among("grills", &tool)) && r.mentions[i].before != "(" {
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
	if !verb.Is("heat") {
		return
	}
	if sense := r.senseOfHeat(verb, &place, m); sense != "" {
		r.mean(verb, sense)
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
	case holds("stock") || holds("water") && (holds("sauce") || holds("miso")):
		return "simmer"
	case holds("water") && place.Is("pot"):
		return "boil"
	}
	return ""
}
