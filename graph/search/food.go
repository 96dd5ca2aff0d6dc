package search

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
	"github.com/recipeflow/recipeflow/graph/store"
)

// isDish reports whether a phrase can only be what a recipe makes. Ice cream is an ingredient too.
func (r *reader) isDish(p keyword.Phrase) bool {
	if p.Type != graph.Food || p.Denied {
		return false
	}
	return wordlist.Has("dishes", p.Text()) || r.isKind(graph.Food, p.Name, "dish") && !r.isKind(graph.Food, p.Name, "dairy", "meat", "snack")
}

func (r *reader) isMade(p keyword.Phrase) bool {
	return r.isKind(graph.Food, p.Name, wordlist.Get("made")...)
}

// isAdded reports whether a food is asked for as an ingredient: "with chili", "cake using ice cream".
func (r *reader) isAdded(at int) bool {
	for at--; at >= 0 && (!r.phrases[at].Matters() || r.phrases[at].Role == keyword.Preferred); at-- {
		if wordlist.Has("before an ingredient", r.phrases[at].Text()) {
			return true
		}
	}
	return false
}

func (a *assembler) foodPart(at int) Part {
	p, isAdded := a.phrases[at], a.isAdded(at)
	isHead, isMade := a.isHead(at) && !isAdded, a.isMade(p)
	// The bread of "banana bread" is what is made, but that of "bread, bananas" is what is used.
	// So is that of "bread without yeast". A dough is as often bought.
	isDescribed := a.goesOn(at) && a.phrases[at-1].Role != keyword.Preferred && !a.isKind(graph.Food, p.Name, "dough") ||
		slices.ContainsFunc(a.phrases, func(o keyword.Phrase) bool { return o.Denied || o.Role == keyword.Claim || o.Type == graph.Tool })
	// The last of a row of foods is one more of them, unless names end with it and the one before.
	if at > 1 && a.phrases[at-2].Type == graph.Food && a.phrases[at-1].Type == graph.Food && !a.isDish(p) && a.dish.first == at {
		isDescribed = false
	}
	if a.reach != anywhere && (isHead && isMade && isDescribed || a.isDish(p) && !isAdded && (isMade || isHead)) {
		if len(a.phrases) == 1 {
			a.others = append(a.others, "with "+a.spelt(p.Start, p.End))
		}
		return a.dishPart(p, isHead, isMade)
	}
	part, choices := newPart(Food, p, label(p), "an ingredient, or in the name"), costing(0, inNameKeys(p)...)
	for _, name := range append(wordlist.Get("covers "+p.Name), p.Name) {
		choices = append(choices, unnamedOnly(keyword.Concept(graph.Food, name))...)
	}
	if a.reach >= inText {
		part.Where, choices = "an ingredient, a part of one, or in the name", append(choices, store.Choice{Key: keyword.MadeOf.Key(p.Name), Cost: 2 * unnamedCost})
	}
	part.require(choices)
	switch {
	case isHead && (isMade || a.goesOn(at)):
		part.preferHead(otherDishCost)
	case isHead:
		part.preferHead(keyword.LevelCost / 2)
	}
	// Of the recipes named for it, those come first that really have it.
	if !isMade {
		part.prefer(keyword.LevelCost, keyword.InList(p.Name)...)
	}
	if isHead && len(a.phrases) == 1 {
		a.others = append(a.others, "named "+a.spelt(p.Start, p.End))
	}
	return part
}

func (a *assembler) dishPart(p keyword.Phrase, isHead, isMade bool) Part {
	part := newPart(Dish, p, p.Text(), "in the name or tags")
	choices := []store.Choice{{Key: tagKey(p), Cost: unnamedCost}}
	if isMade {
		choices = append(choices, costing(0, inNameKeys(p)...)...)
	}
	if isMade && !isNarrower(p) {
		choices = append(choices, costing(unnamedCost/2, append(coveredDishes(p.Name), keyword.HeadEntry.Of(graph.Food, p.Name))...)...)
	}
	// Chili is a dish only where it ends the name, and its kinds are peppers.
	for _, name := range wordlist.Get("names " + p.Name) {
		choices = append(choices, store.Choice{Key: keyword.NameHead.Key(keyword.Stem(name))})
	}
	isDone := a.isKind(graph.Action, p.Name, "fry")
	if isDone {
		part.Where, choices = "in the name or tags, or done", append(choices, unnamedOnly(keyword.Concept(graph.Action, p.Name))...)
	}
	if part.require(choices); isHead {
		part.preferHead(otherDishCost)
	}
	// Tamale Pie is no tamale. "Dessert" stands for many dishes.
	if a.reach == asDish && isHead && isMade && !isDone && len(coveredDishes(p.Name)) == 0 {
		part.Where = "what the name is about, or a tag"
		part.clauses = append(part.clauses, store.Clause{Any: append(mayBeHeadKeys(p), tagKey(p))})
	}
	return part
}
