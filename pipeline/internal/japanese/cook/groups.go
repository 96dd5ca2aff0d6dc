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
	if len(before) > 0 && r.standsForGroup(name) {
		if mark := string(before[len(before)-1]); isMark(mark) {
			return mark
		}
	}
	return ""
}

func (r *reader) standsForGroup(name *graph.Concept) bool {
	return isCue("categories", name.Term) || !r.listed(name) && (isCue("products", name.Term) || isUnlisted(name) && among("categories", name))
}

// repeatsGroup reports whether a mention is the 材料 of たれの材料, which adds nothing to what the group's name has taken.
func (r *reader) repeatsGroup(i int) bool {
	return i > 0 && r.next(i-1) != nil && r.mentions[i].before == "の" && r.concepts[i-1].Type == graph.Food &&
		r.groupOf(i-1) != "" && r.standsForGroup(&r.concepts[i])
}

// group returns the lines with a mark. Copied lists often lose their marks, and then it is the seasonings that no step names.
func (r *reader) group(mark string, c *clause) (found []*mixture) {
	marked := r.isMarked(mark)
	made := r.latest(func(m *mixture) bool { return slices.Contains(m.names, mark) })
	if made != nil {
		found = append(found, made)
	}
	// With several marks lost, each takes one run of such lines.
	shared := !marked && slices.ContainsFunc(r.ahead(c), func(m mention) bool {
		other := r.groupOf(m.index)
		return other != "" && other != mark
	})
	note := ""
	for i := range r.items {
		it := &r.items[i]
		if shared && len(found) > 0 && (it.named || isGroupNote(note) && it.note != note) {
			break
		}
		// A heading has no end, so the lines that are asked for by name are not under it.
		switch member := it.groups[0] == mark || it.groups[1] == mark && (!it.named || isMark(mark)); {
		case it.usedBy == none && (member || !marked && !it.named && r.mayBeMarked(it)):
			found, note = append(found, r.take(it, c)), it.note
			found[len(found)-1].names = []string{mark}
		case member && made == nil:
			if m := r.latest(func(m *mixture) bool { return slices.Contains(m.foods, it.food) && !r.inCookware(m) }); m != nil {
				found = append(found, m)
			}
		}
	}
	return found
}

// isGroupNote reports whether a line's note says what it is for, as （※タレ用） does.
func isGroupNote(note string) bool {
	return strings.HasSuffix(note, "用") && !strings.HasSuffix(note, "使用")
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
		if name.Term == "ingredient" {
			return !isPantry(food) || name.Text != "具" && name.Text != "具材" && name.Text != "食材"
		}
		return food.Is(name.Term) || name.Term == "vegetable" && food.Is("mushroom") ||
			name.Term == "garnish" && (food.Is("scallion") || among("aromatics", food))
	}
	// 野菜を切る is for all that are not cut by name, whenever they go into the pot.
	prepares := among("apart", &r.concepts[c.verb]) && !r.concepts[c.verb].Is("heat") && c.noun == none
	for _, m := range r.mixtures {
		if m.into == nil && !r.inCookware(m) && r.holds(m, fits) && !r.isAwaited(m.foods[0], c, true) && r.isBase(m) == (name.Term == "seasoning") {
			found = append(found, m)
		}
	}
	for i := range r.items {
		if it := &r.items[i]; it.usedBy == none && (!it.named || prepares && !r.isPreparedByName(it.food, &r.concepts[c.verb])) &&
			fits(&r.concepts[it.food]) && (it.groups[0] == "" || name.Term == "seasoning") {
			found = append(found, r.take(it, c))
		}
	}
	return found
}

// unmarked returns the solid food of a group that has lost its mark, for ★の野菜 and ★の材料.
func (r *reader) unmarked(i int, mark string, c *clause) []*mixture {
	name := &r.concepts[i]
	if next := r.next(i); next != nil && r.mentions[i].particle == "の" && isMark(morph.Fold(name.Text)) {
		name = next
	}
	if !isCue("categories", name.Term) || name.Term == "seasoning" || name.Text == "材料" || r.isMarked(mark) {
		return nil
	}
	return r.category(name, c)
}

func (r *reader) isMarked(mark string) bool {
	return slices.ContainsFunc(r.items, func(it item) bool { return slices.Contains(it.groups, mark) })
}

// farthest is more mentions than any real recipe has.
const farthest = 200

// ahead returns the mentions from a clause on.
func (r *reader) ahead(c *clause) []mention {
	return r.mentions[c.at:min(c.at+farthest, len(r.mentions))]
}
