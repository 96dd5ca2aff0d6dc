package cook

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// impliedAction adds the action that the name of a cut stands for when no verb
// follows it, as in 人参は乱切り、大根は輪切りにする.
func (r *reader) impliedAction(i int) int {
	c, m := r.concepts[i], &r.mentions[i]
	if c.Type == graph.Duration {
		return r.impliedHeating(i)
	}
	if c.Type != graph.FoodState {
		return none
	}
	next := r.next(i)
	if next != nil && !slices.Contains(m.after, "、") && !isThing(next) {
		return none
	}
	if next != nil && (next.Type == graph.Action || next.Type == graph.FoodAction) {
		return none
	}
	term := r.cutNamed(c.Text)
	if _, named := r.kinds.Lookup(graph.Action, c.Text); term == "" || !named && !slices.Contains(m.after, "、") && next != nil {
		return none
	}
	action := r.newConcept(graph.Action, c.Text, c.Span, c.Confidence*sure)
	action.Term = term
	action.Kinds = r.kinds.Classify(&action)
	return r.add(action)
}

// impliedHeating adds the action that a time stands for at the end of トースターで15分 or 弱火で30分.
func (r *reader) impliedHeating(i int) int {
	if r.next(i) != nil || r.mentions[i].bracketed || r.concepts[i].Seconds == nil {
		return none
	}
	term := ""
	for at := i - 1; at >= 0 && r.next(at) != nil; at-- {
		tool := &r.concepts[at]
		if tool.Type != graph.Tool && tool.Type != graph.ToolState && !hasCue("arrows", strings.Join(r.mentions[at].after, "")) {
			break
		}
		switch {
		case tool.Is("refrigerator"):
			term = "refrigerate"
		case tool.Is("oven") || tool.Is("grill"):
			term = "焼く"
		case term == "" && (tool.Type == graph.ToolState || tool.Is("microwave") || among("cookware", tool)):
			term = "heat"
		}
	}
	if term == "" {
		return none
	}
	action := r.concepts[i]
	action.Type, action.Confidence = graph.Action, action.Confidence*likely
	r.rename(&action, term)
	return r.add(action)
}
