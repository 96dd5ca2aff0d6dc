package search

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/store"
)

// dishName is the phrases from first to head: the words by which stored recipes call a dish.
type dishName struct{ first, head int }

// findDishName returns the longest stretch up to the head with which names end,
// as "scotch eggs". One name is no proof that a row of plain foods is a dish.
func (r *reader) findDishName() (name dishName, found bool, err error) {
	head := keyword.Head(r.phrases)
	if head < 0 || r.mode(head) != "" || r.isAdded(head) || slices.ContainsFunc(r.phrases[:head], isOr) {
		return name, false, nil
	}
	spellings := map[int][]string{}
	var keys []string
	for first := head - 1; first >= 0 && !r.phrases[first].Denied && !r.phrases[first+1].Words[0].AfterBreak(); first-- {
		// "Slow cooker chicken" is any dish of chicken.
		begins := r.phrases[first].Type == graph.Food || r.phrases[first].Role == keyword.Other
		if text := r.together(first, head+1); begins && !keyword.IsJapanese(text.Text()) {
			bare := strings.TrimSuffix(text.Text(), "s")
			spellings[first] = []string{keyword.Dish.Key(bare), keyword.Dish.Key(bare + "s")}
			keys = append(keys, spellings[first]...)
		}
	}
	if _, err := r.lookUp(keys); err != nil {
		return name, false, err
	}
	needed := 1
	if p := r.phrases[head]; p.Type == graph.Food && !r.isDish(p) {
		needed = 2
	}
	for first := range head {
		if keys, ok := spellings[first]; ok && r.counts[keys[0]]+r.counts[keys[1]] >= needed {
			return dishName{first, head}, true, nil
		}
	}
	return dishName{head, head}, r.isMade(r.phrases[head]) && (r.isDish(r.phrases[head]) || len(r.phrases) > 1), nil
}

// endsInNoun reports whether the last word is a bare verb that names have after the word before it: "tuna melt", "pasta bake".
func (r *reader) endsInNoun() bool {
	if len(r.phrases) < 2 || slices.ContainsFunc(r.phrases, func(p keyword.Phrase) bool { return p.Denied || p.Role != keyword.Entry }) {
		return false
	}
	last := r.phrases[len(r.phrases)-1]
	return last.Type == graph.Action && last.Text() == last.Name && !r.isSurelyFlow(string(r.source)) && r.namesHave(r.words[len(r.words)-2:])
}

// isNarrower is true of "dinner rolls", which the taxonomy takes for any roll.
func isNarrower(p keyword.Phrase) bool {
	return p.Type == graph.Food && len(keyword.Stems(p.Words)) == 2 && p.Words[len(p.Words)-1].Stem() == keyword.Stem(p.Name)
}

// isOfDish reports whether a phrase must be in the name because it is part of the dish's.
func (a *assembler) isOfDish(at int) bool {
	p := a.phrases[at]
	return a.reach == asDish && a.dish.first <= at && at <= a.dish.head && a.dish.first < a.dish.head &&
		(p.Role == keyword.Other || p.Type == graph.Food && (at < a.dish.head || !a.isDish(p)))
}

// ofDishPart asks that a name has one word of a dish's name. A cobbler is no peach cobbler for having a peach in it.
func ofDishPart(p keyword.Phrase, isHead bool) Part {
	var part Part
	if p.Type == graph.Food {
		part = newPart(Dish, p, p.Text(), "in the name")
		part.require(append(costing(0, inNameKeys(p)...), costing(unnamedCost, keyword.NameKind.Of(p.Type, p.Name))...))
		part.prefer(keyword.LevelCost, keyword.InList(p.Name)...)
	} else {
		part = claimPart(p)
		part.Kind = Dish
	}
	if isHead {
		part.Where = "what the name is about"
		part.clauses = append(part.clauses, store.Clause{Any: mayBeHeadKeys(p)})
		part.preferHead(otherDishCost)
	}
	return part
}

// mayBeHeadKeys adds to [headKeys] the key of the names that only may be about a phrase.
func mayBeHeadKeys(p keyword.Phrase) []string {
	return append(headKeys(p), keyword.MayBeHead.Key(lastGram(p)))
}

// beyondDish returns searches for what the reading as a dish leaves out.
func (a *assembler) beyondDish() []string {
	start, end := a.phrases[a.dish.first].Start, a.phrases[a.dish.head].End
	around := func(text string) string { return a.spelt(0, start) + text + a.spelt(end, len(a.source)) }
	others := []string{around("named " + a.spelt(start, end))}
	if a.dish.first < a.dish.head {
		var words []string
		for _, p := range slices.DeleteFunc(slices.Clone(a.phrases[a.dish.first:a.dish.head+1]), func(p keyword.Phrase) bool { return !p.Matters() }) {
			words = append(words, p.Text())
		}
		others = append(others, around(strings.Join(words, ", ")))
	}
	return others
}
