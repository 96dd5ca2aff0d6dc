package cook

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// groupOf returns the mark or heading that a mention refers to: ★, Ａ, ★の調味料, たれの材料.
func (r *reader) groupOf(i int) string {
	name := &r.concepts[i]
	folded := strings.TrimSuffix(strings.Trim(morph.Fold(name.Text), "()[]【】<>"), "印")
	if isMark(folded) {
		return folded
	}
	if slices.ContainsFunc(r.items, func(it item) bool { return it.groups[1] == folded }) {
		return folded
	}
	before := []rune(strings.TrimRight(r.mentions[i].before, "の印)]】"))
	if len(before) > 0 && isCue("categories", name.Term) {
		if mark := string(before[len(before)-1]); isMark(mark) {
			return mark
		}
	}
	return ""
}

// group returns the lines with a mark. Copied lists often lose their marks, and then it is the seasonings that no step names.
func (r *reader) group(mark string, c *clause) (found []*mixture) {
	marked := slices.ContainsFunc(r.items, func(it item) bool { return slices.Contains(it.groups, mark) })
	made := r.latest(func(m *mixture) bool { return slices.Contains(m.names, mark) })
	if made != nil {
		found = append(found, made)
	}
	// With several marks lost, each takes one run of such lines.
	shared := !marked && slices.ContainsFunc(r.ahead(c), func(m mention) bool {
		other := r.groupOf(m.index)
		return other != "" && other != mark
	})
	for i := range r.items {
		it := &r.items[i]
		if shared && it.named && len(found) > 0 {
			break
		}
		switch member := slices.Contains(it.groups, mark); {
		case it.usedBy == none && (member || !marked && !it.named && r.mayBeMarked(it)):
			found = append(found, r.take(it, c))
			found[len(found)-1].names = []string{mark}
		case member && made == nil:
			if m := r.latest(func(m *mixture) bool { return slices.Contains(m.foods, it.food) && !r.inCookware(m) }); m != nil {
				found = append(found, m)
			}
		}
	}
	return found
}

// mayBeMarked reports whether a line is a seasoning, or of no kind that a step asks for, as 野菜 does.
func (r *reader) mayBeMarked(it *item) bool {
	food := &r.concepts[it.food]
	return among("unnamed-seasonings", food) || !food.Is("vegetable") && !food.Is("meat") && !food.Is("seafood") && !food.Is("grain")
}

func (r *reader) take(it *item, c *clause) *mixture {
	if it.usedBy == none {
		it.usedBy = c.verb
	}
	return r.newMixture(it.last, it.food)
}

// category returns all of a kind that stands ready or is unused, but for what a later step adds by name.
func (r *reader) category(name *graph.Concept, c *clause) (found []*mixture) {
	fits := func(food *graph.Concept) bool {
		if name.Term == "seasoning" {
			return among("unnamed-seasonings", food)
		}
		return food.Is(name.Term) || name.Term == "ingredient" && (!isPantry(food) || name.Text == "材料") ||
			name.Term == "garnish" && (food.Is("scallion") || among("aromatics", food))
	}
	awaited := func(food int) bool {
		return slices.ContainsFunc(r.ahead(c), func(m mention) bool {
			return r.concepts[m.index].Type == graph.Food && !r.onlyQualifies(m.index) && fit(&r.concepts[m.index], &r.concepts[food]) >= byTerm
		})
	}
	for _, m := range r.mixtures {
		if m.into == nil && !r.inCookware(m) && r.holds(m, fits) && !slices.ContainsFunc(m.foods[:1], awaited) && r.isBase(m) == (name.Term == "seasoning") {
			found = append(found, m)
		}
	}
	for i := range r.items {
		if it := &r.items[i]; it.usedBy == none && !it.named && fits(&r.concepts[it.food]) && (it.groups[0] == "" || name.Term == "seasoning") {
			found = append(found, r.take(it, c))
		}
	}
	return found
}

// ahead returns the mentions from a clause on, as many as any real recipe has.
func (r *reader) ahead(c *clause) []mention {
	const most = 200
	return r.mentions[c.at:min(c.at+most, len(r.mentions))]
}
