package cook

import (
	"regexp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// flame matches the end of a clause such as 強めの中火に or 中火強に.
var flame = regexp.MustCompile(`火[強弱]?(程度|くらい|位)?に$`)

// readFlame reads the verbs that follow a height of the flame.
func (r *reader) readFlame(c *clause, text string) {
	verb := &r.concepts[c.verb]
	switch {
	case !flame.MatchString(text):
	case verb.Term == "pour":
		r.rename(verb, "heat")
	case verb.Term == "drop":
		r.rename(verb, "reduce heat")
	case verb.Term == "do":
		r.rename(verb, "adjust")
	}
}

// keepFlame lets the 弱火 of 弱火にして煮る count for the heating that follows in the same pan.
func (r *reader) keepFlame(action int, c *clause, wasHot bool) {
	verb := &r.concepts[action]
	stated := slices.IndexFunc(c.members, func(i int) bool {
		return r.concepts[i].Type == graph.ToolState && strings.Contains(r.concepts[i].Text, "火")
	})
	switch {
	case stated >= 0:
		r.flame = c.members[stated]
	case verb.Is("adjust") || verb.Is("heat") && !wasHot:
		r.flame = none
	case verb.Is("heat"):
		r.link(r.flame, action, graph.Modifier, likely)
	}
}

// keepAppliance lets the oven of オーブンを予熱する count for the baking that names none, and likewise a microwave.
func (r *reader) keepAppliance(action int, c *clause) {
	verb := &r.concepts[action]
	if slices.ContainsFunc(c.members, func(i int) bool { return r.concepts[i].Is("appliance") }) {
		return
	}
	for i := c.at - 1; i >= max(c.at-farthest, 0); i-- {
		tool := &r.concepts[i]
		if tool.Type == graph.Tool && !r.mentions[i].bracketed && (verb.Is("bake") && tool.Is("oven") || verb.Is("microwave") && tool.Is("microwave")) {
			r.link(i, action, graph.ToolComplement, likely)
			return
		}
	}
}
