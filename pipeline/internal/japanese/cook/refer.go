package cook

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
)

// refer returns what a mention of food stands for. It returns nothing for a part of what is in hand.
func (r *reader) refer(i int, c *clause) []*mixture {
	name, m := &r.concepts[i], &r.mentions[i]
	if step := morph.StepNumber(name.Text); step > 0 {
		if r.isAmount(i) {
			return nil
		}
		return r.resultsOf(step-1, name.Span.Index)
	}
	if r.repeatsGroup(i) {
		return nil
	}
	if rinsing := r.isRinsing(i, c); rinsing && m.particle == "を" || name.Term == "ingredient" && m.particle == "" && len(r.foodsOf(c)) > 1 {
		return nil
	} else if rinsing || m.extra {
		return []*mixture{r.newMixture(none, i)}
	}
	if group := r.groupOf(i); group != "" {
		solids := r.unmarked(i, group, c)
		if len(solids) > 0 && name.Term != "ingredient" && isCue("categories", name.Term) {
			return solids
		}
		if found := slices.Concat(solids, r.group(group, c)); len(found) > 0 {
			return found
		}
	}
	if named := r.latest(func(old *mixture) bool { return slices.Contains(old.names, name.Term) }); named != nil && !r.listed(name) {
		return []*mixture{named}
	}
	if name.Term == "ingredient" {
		if made := r.madeBy(i); made != nil {
			return []*mixture{made}
		}
	}
	if isCue("categories", name.Term) && !r.listed(name) {
		if found := r.category(name, c); len(found) > 0 {
			return found
		}
	}
	if name.Term == "sauce" && !r.listed(name) {
		if made := r.product(i, c); made != nil && r.isBase(made) {
			return []*mixture{made}
		}
	}
	if found := r.byName(name, c, r.namesDish(i)); found != nil {
		return []*mixture{found}
	}
	if among("parts", name) || isCue("results", name.Text) || isCue("categories", name.Term) {
		return nil
	}
	// 椎茸は軸を切り、かさは刻む
	if len(name.Kinds) == 0 && isUnlisted(name) && len(r.items) > 0 && among("apart", &r.concepts[c.verb]) && len(r.inHand) > 0 && r.inHand[0].sentence == c.sentence {
		return nil
	}
	if made := r.product(i, c); made != nil {
		made.names = append(made.names, name.Term)
		return []*mixture{made}
	}
	// An unknown word that no list has and no particle marks is more likely a slip of the tagger than a food.
	if len(name.Kinds) == 0 && len(r.items) > 0 && m.particle == "" {
		return nil
	}
	return []*mixture{r.newMixture(none, i)}
}

// madeBy returns the 具材 of 炒めた具材: the mixture that last had that done to it. Foods that were cut are many.
func (r *reader) madeBy(i int) *mixture {
	if i == 0 || r.mentions[i-1].describes != i || !r.concepts[i-1].Is("heat") && !r.concepts[i-1].Is("mix") {
		return nil
	}
	return r.latest(func(m *mixture) bool {
		return !r.isBase(m) && r.underwent(m, func(done *graph.Concept) bool { return done.Is(r.concepts[i-1].Term) })
	})
}

// listed reports whether the ingredient list has this very food.
func (r *reader) listed(name *graph.Concept) bool {
	return slices.ContainsFunc(r.items, func(it item) bool { return fit(name, &r.concepts[it.food]) >= byTerm })
}

func (r *reader) resultsOf(step, now int) (found []*mixture) {
	// A step that makes nothing, such as a note, often has no number.
	for step >= 0 && step < now && len(r.ofStep[step]) == 0 {
		step++
	}
	for _, m := range r.ofStep[step] {
		if m = m.now(); step < now && !slices.Contains(found, m) {
			found = append(found, m)
		}
	}
	return found
}

// byName returns the line or mixture that a name fits best. A seasoning that is named again is more of it.
func (r *reader) byName(name *graph.Concept, c *clause, dish bool) *mixture {
	var line *item
	best := unfit
	for i := range r.items {
		it := &r.items[i]
		if f := fit(name, &r.concepts[it.food]); dish {
			continue
		} else if f > best || f == best && f > unfit && line.usedBy != none && it.usedBy == none {
			line, best = it, f
		}
	}
	if line != nil && line.usedBy == none && (best > loosely || !line.named) {
		return r.take(line, c)
	}
	for level := byText; level > unfit; level-- {
		m := r.latest(func(m *mixture) bool {
			return r.holds(m, func(food *graph.Concept) bool { return fit(name, food) >= level && (!dish || !isPantry(food)) })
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
