package cook

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// refer returns what a mention of food stands for. It returns nothing for a part of what is in hand.
func (r *reader) refer(i int, c *clause) []*mixture {
	name, m := &r.concepts[i], &r.mentions[i]
	if step := morph.StepNumber(name.Text); step > 0 {
		return r.resultsOf(step-1, name.Span.Index)
	}
	if group := r.groupOf(i); group != "" {
		if found := r.group(group, c); len(found) > 0 {
			return found
		}
	}
	if named := r.latest(func(old *mixture) bool { return slices.Contains(old.names, name.Term) }); named != nil && !r.listed(name) {
		return []*mixture{named}
	}
	if isCue("categories", name.Term) && !r.listed(name) {
		if found := r.category(name, c); len(found) > 0 {
			return found
		}
	}
	if found := r.byName(name, c); found != nil {
		return []*mixture{found}
	}
	if among("parts", name) || isCue("results", name.Text) || isCue("categories", name.Term) {
		return nil
	}
	if made := r.product(i, c); made != nil && !strings.Contains(strings.Join(m.after, ""), "分量外") {
		made.names = append(made.names, name.Term)
		return []*mixture{made}
	}
	return []*mixture{r.newMixture(none, i)}
}

// listed reports whether the ingredient list has this very food.
func (r *reader) listed(name *graph.Concept) bool {
	return slices.ContainsFunc(r.items, func(it item) bool { return fit(name, &r.concepts[it.food]) >= byTerm })
}

func (r *reader) resultsOf(step, now int) (found []*mixture) {
	for _, m := range r.ofStep[step] {
		if m = m.now(); step < now && !slices.Contains(found, m) {
			found = append(found, m)
		}
	}
	return found
}

// groupOf returns the mark or heading that a mention refers to: ★, Ａ, ★の調味料, たれの材料.
func (r *reader) groupOf(i int) string {
	name := &r.concepts[i]
	folded := strings.TrimSuffix(strings.Trim(morph.Fold(name.Text), "()[]【】<>"), "印")
	if isCue("marks", folded) || len(folded) == 1 && folded >= "a" && folded <= "z" {
		return folded
	}
	if slices.ContainsFunc(r.items, func(it item) bool { return it.groups[1] == folded }) {
		return folded
	}
	before := []rune(strings.TrimRight(r.mentions[i].before, "の印)]】"))
	if len(before) > 0 && isCue("categories", name.Term) {
		if mark := string(before[len(before)-1]); isCue("marks", mark) || mark >= "a" && mark <= "z" {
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
	for i := range r.items {
		it := &r.items[i]
		switch member := slices.Contains(it.groups, mark); {
		case it.usedBy == none && (member || !marked && !it.named && among("unnamed-seasonings", &r.concepts[it.food])):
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
		return slices.ContainsFunc(r.mentions[c.at:], func(m mention) bool {
			return r.concepts[m.index].Type == graph.Food && fit(&r.concepts[m.index], &r.concepts[food]) >= byTerm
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

// byName returns the line or mixture that a name fits best. A seasoning that is named again is more of it.
func (r *reader) byName(name *graph.Concept, c *clause) *mixture {
	var line *item
	best := unfit
	for i := range r.items {
		it := &r.items[i]
		if f := fit(name, &r.concepts[it.food]); f > best || f == best && f > unfit && line.usedBy != none && it.usedBy == none {
			line, best = it, f
		}
	}
	if line != nil && line.usedBy == none {
		return r.take(line, c)
	}
	for level := byText; level > unfit; level-- {
		m := r.latest(func(m *mixture) bool {
			return r.holds(m, func(food *graph.Concept) bool { return fit(name, food) >= level })
		})
		// Grated ginger waits to be used; the salt of an earlier step does not.
		if m != nil && (!among("pantry", name) || len(m.foods) == 1 || name.Is("stock") && r.isBase(m) || c.noun != none && r.isBase(m)) {
			return m
		}
	}
	if line != nil {
		return r.take(line, c)
	}
	return nil
}

// product returns the mixture that a new name is for, such as タネ, たれ or the dish's own.
func (r *reader) product(i int, c *clause) *mixture {
	name := &r.concepts[i]
	known := r.kinds.Knows(graph.Food, name.Term)
	served := r.concepts[c.verb].Is("serve") && r.mentions[i].particle == "を"
	made := among("products", name) && (isCue("products", name.Term) || !among("pantry", name) || isUnlisted(name)) && !name.Is("water")
	if !made && !served && (known || len(r.items) == 0) {
		return nil
	}
	if name.Is("sauce") || name.Is("dressing") || name.Is("marinade") {
		if m := r.latest(func(m *mixture) bool { return len(m.foods) > 1 && r.isBase(m) }); m != nil || len(r.items) == 0 {
			return m
		}
	}
	if m := r.latest(func(m *mixture) bool { return r.head(m.last) == i && len(m.foods) > 0 }); m != nil {
		return m
	}
	if !made && !served {
		return nil
	}
	return r.latest(func(m *mixture) bool { return len(m.foods) > 1 || served && len(m.foods) > 0 })
}
