package search

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
)

// What it costs a recipe to fall short in each way. docs/search.md gives the order.
const (
	otherNameCost = 100_000 // the text is not its whole name
	unnamedCost   = keyword.UnnamedCost
	boughtCost    = 15_000 // something must be absent, and it starts from a bought product
	otherDishCost = 12_000 // the name has the word, but is about something else: Lasagna Soup
	unsaidCost    = 10_000 // it does not say "easy", or "eggless"
	apartCost     = 5_000  // two of the words do not follow each other in the name
	wordCost      = 500    // for each word of the name
)

// demand is what a part asks of the store.
type demand struct {
	flow        *pattern.Pattern
	clauses     []store.Clause
	preferences []store.Preference

	phrase keyword.Phrase   // that it was made of
	ors    []keyword.Phrase // and the alternatives to that
	// For the part to mean the same by itself, again must come before its words, and alone, if set, in their place.
	again, alone string
}

func newPart(kind Kind, p keyword.Phrase, label, where string) Part {
	return Part{Kind: kind, Start: p.Start, End: p.End, Label: label, Where: where, demand: demand{phrase: p}}
}

// require asks for one of the choices, and prefers the cheapest.
func (p *Part) require(choices []store.Choice) {
	var clause store.Clause
	dearest := 0
	for _, choice := range choices {
		clause.Any, dearest = append(clause.Any, choice.Key), max(dearest, choice.Cost)
	}
	if p.clauses = append(p.clauses, clause); dearest > 0 {
		p.preferences = append(p.preferences, store.Preference{Choices: choices, Otherwise: dearest})
	}
}

func (p *Part) prefer(cost int, keys ...string) {
	p.preferences = append(p.preferences, store.Preference{Choices: costing(0, keys...), Otherwise: cost})
}

// requireWords asks for each word in one of some classes, which cost what the list says.
func (p *Part) requireWords(classes []keyword.Class, costs ...int) {
	for _, gram := range grams(p.phrase) {
		var choices []store.Choice
		for i, class := range classes {
			choices = append(choices, store.Choice{Key: class.Key(gram), Cost: costs[i]})
		}
		p.require(choices)
	}
}

// preferHead puts first the recipes that are the thing, not merely made with it.
func (p *Part) preferHead(cost int) {
	all := grams(p.phrase)
	if p.phrase.Role == keyword.Entry {
		p.prefer(cost, keyword.HeadEntry.Of(p.phrase.Type, p.phrase.Name), keyword.NameHead.Key(all[len(all)-1]))
	} else {
		p.prefer(cost, keyword.NameHead.Key(all[len(all)-1]))
	}
}

// join makes "chicken or beef" one part. It cannot if either asks for several things.
func (p *Part) join(other Part) bool {
	if len(p.clauses) != 1 || len(other.clauses) != 1 || p.clauses[0].Not {
		return false
	}
	if p.Where != other.Where {
		p.Label, p.Where = p.Label+" ("+p.Where+")", other.Where
	}
	p.Label, p.End, p.ors = p.Label+" or "+other.Label, other.End, append(p.ors, other.phrase)
	p.clauses[0].Any = append(p.clauses[0].Any, other.clauses[0].Any...)
	if len(p.preferences) > 0 && len(other.preferences) > 0 {
		p.preferences = p.preferences[:1]
		p.preferences[0].Choices = append(p.preferences[0].Choices, other.preferences[0].Choices...)
	}
	return true
}

func costing(cost int, keys ...string) []store.Choice {
	choices := make([]store.Choice, len(keys))
	for i, key := range keys {
		choices[i] = store.Choice{Key: key, Cost: cost}
	}
	return choices
}

// grams returns what the index must have of a phrase, which is never nothing.
func grams(p keyword.Phrase) (all []string) {
	for i, w := range p.Words {
		if len(keyword.Stems(p.Words[i:i+1])) > 0 || len(all) == 0 && i == len(p.Words)-1 {
			all = append(all, keyword.Grams(w.Text)...)
		}
	}
	return all
}

// inNameKeys returns the keys of which a name has one if it has a phrase.
func inNameKeys(p keyword.Phrase) (keys []string) {
	if p.Role == keyword.Entry && !isNarrower(p) {
		keys = append(keys, keyword.NameEntry.Of(p.Type, p.Name))
	}
	switch stems, all := keyword.Stems(p.Words), grams(p); {
	case p.Role == keyword.Entry && keyword.IsJapanese(p.Text()): // いか is in すいか
	case len(all) == 1:
		keys = append(keys, keyword.InName.Key(all[0]))
	case len(stems) == 2:
		keys = append(keys, keyword.Pairs(stems)...)
	}
	return keys
}

func tagKey(p keyword.Phrase) string { return keyword.Tag.Key(keyword.Stems(p.Words)...) }

// label returns the words as they were typed, with the entry if that is another word.
func label(p keyword.Phrase) string {
	text := p.Text()
	if p.Role != keyword.Entry || keyword.IsJapanese(text) || strings.Contains(keyword.Stem(strings.ReplaceAll(text, " ", "")), keyword.Stem(strings.ReplaceAll(p.Name, " ", ""))) ||
		slices.Equal(keyword.Stems(p.Words), keyword.Stems(keyword.Words(p.Name))) || text == kinds.Participle(p.Name) {
		return text
	}
	return text + " = " + p.Name
}

func namePart(p keyword.Phrase, isHead bool) Part {
	part := newPart(Dish, p, p.Text(), "in the name")
	if part.again = "named "; p.Role == keyword.Entry {
		part.require(costing(0, inNameKeys(p)...))
	} else {
		part.requireWords([]keyword.Class{keyword.InName}, 0)
	}
	if isHead {
		part.preferHead(otherDishCost)
	}
	return part
}

// claimPart asks that the name or a tag says something.
func claimPart(p keyword.Phrase) Part {
	part := newPart(Claim, p, p.Text(), "in the name or tags")
	if keys := inNameKeys(p); len(p.Words) == 2 && len(keys) > 0 {
		part.require(append(costing(0, keys...), costing(unnamedCost, tagKey(p))...))
	} else {
		part.requireWords([]keyword.Class{keyword.InName, keyword.InTag}, 0, unnamedCost)
	}
	if dishes := coveredDishes(p.Text()); len(dishes) > 0 {
		part.Where = "in the name or tags, or such a dish"
		part.clauses[0].Any = append(part.clauses[0].Any, dishes...)
	}
	return part
}

// coveredDishes returns the keys of the dishes that a word stands for, as breakfast does for omelets.
func coveredDishes(word string) (keys []string) {
	for _, name := range wordlist.Get("covers " + word) {
		keys = append(keys, keyword.HeadEntry.Of(graph.Food, name))
	}
	return keys
}

func preferredPart(p keyword.Phrase) Part {
	part := newPart(Preferred, p, p.Text(), "those that say so come first")
	all := grams(p)
	last := all[len(all)-1]
	part.preferences = []store.Preference{{
		Choices: []store.Choice{{Key: keyword.InName.Key(last)}, {Key: keyword.InTag.Key(last), Cost: unsaidCost / 4}}, Otherwise: unsaidCost,
	}}
	// "Dinner Rolls" are no dinner.
	if dishes := coveredDishes(p.Text()); len(dishes) > 0 {
		part.prefer(unsaidCost, dishes...)
	}
	return part
}

func wordPart(p keyword.Phrase, isHead bool) Part {
	part := newPart(Word, p, p.Text(), "in the name, tags or ingredients")
	part.requireWords([]keyword.Class{keyword.InName, keyword.InTag, keyword.InFood}, 0, unnamedCost, unnamedCost+keyword.LevelCost)
	if isHead {
		part.preferHead(otherDishCost)
	}
	return part
}

func textPart(p keyword.Phrase) Part {
	part := newPart(Word, p, p.Text(), "anywhere in the text")
	part.requireWords([]keyword.Class{keyword.InName, keyword.InTag, keyword.InFood, keyword.Anywhere}, 0, unnamedCost, unnamedCost+keyword.LevelCost, 2*unnamedCost)
	return part
}

// mannerPart does not prefer names: "Golden Cake" is no more "until golden" than any other.
func mannerPart(p keyword.Phrase) Part {
	part := newPart(Word, p, p.Text(), "anywhere in the text")
	part.requireWords([]keyword.Class{keyword.Anywhere}, 0)
	return part
}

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
		part.clauses = append(part.clauses, store.Clause{Any: append(headKeys(p), tagKey(p))})
	}
	return part
}

// unnamedOnly makes having a concept cost more than having it in the name.
func unnamedOnly(choices []store.Choice) []store.Choice {
	for i := range choices {
		choices[i].Cost = unnamedCost + choices[i].Cost%unnamedCost
	}
	return choices
}

// doingPart asks for a tool or an action. A slow cooker and slow cooking find each other.
func (r *reader) doingPart(p keyword.Phrase) Part {
	part := newPart(Tool, p, label(p), "used, or in the name")
	if p.Type == graph.Action {
		part.Kind, part.Where = Action, "done to anything, or in the name"
	}
	named := inNameKeys(p)
	// "Chopped" and "Lamb Chops" have a stem in common.
	if _, isFood := r.taxonomy().Lookup(graph.Food, p.Name); isFood {
		named = named[:1]
	}
	choices := append(costing(0, named...), unnamedOnly(keyword.Concept(p.Type, p.Name))...)
	for _, use := range usesOfTools() {
		other := keyword.Phrase{Type: graph.Action, Name: use.action}
		if p.Type == graph.Action {
			other.Type, other.Name = graph.Tool, use.tool
		}
		if p.Type == graph.Tool && p.Name == use.tool || p.Type == graph.Action && p.Name == use.action && use.isItsOnlyUse {
			choices = slices.Concat(choices, costing(0, keyword.NameEntry.Of(other.Type, other.Name)), unnamedOnly(keyword.Concept(other.Type, other.Name)))
		}
	}
	part.require(choices)
	return part
}

// withoutPart leaves out all that the same words would find without their "no", and what is named for the food.
func (r *reader) withoutPart(p keyword.Phrase) Part {
	part := newPart(Without, p, "without "+label(p), "")
	if own := keyword.Phrases(keyword.Words(r.spelt(p.Start, p.End)), r.taxonomy()); len(own) != 1 || !own[0].Denied {
		part.alone = "without " + p.Text()
	}
	absent := store.Clause{Any: inNameKeys(p), Not: true}
	add := func(typ graph.ConceptType, name string) {
		for _, choice := range keyword.Concept(typ, name) {
			absent.Any = append(absent.Any, choice.Key)
		}
	}
	switch all := grams(p); {
	case p.Role != keyword.Entry:
		part.Where = "in the name, tags or ingredients"
		last := all[len(all)-1]
		if absent.Any = append(absent.Any, keyword.InFood.Key(last)); len(p.Words) == 1 {
			absent.Any = append(absent.Any, keyword.InName.Key(last), keyword.InTag.Key(last))
		}
	case p.Type == graph.Food && r.isItselfKind(p.Name):
		// Ice cream is dairy, so "dairy-free ice cream" can only go by what is listed.
		part.Where, absent.Any = "among the ingredients", append(keyword.InList(p.Name), keyword.MadeOf.Key(p.Name))
	case p.Type == graph.Food:
		part.Where = "as far as the text names it"
		absent.Any = append(absent.Any, keyword.MadeOf.Key(p.Name), keyword.NameKind.Of(p.Type, p.Name))
		if add(p.Type, p.Name); r.isDish(keyword.Phrase{Words: p.Words, Type: p.Type, Name: p.Name}) {
			absent.Any = append(absent.Any, tagKey(p))
		}
		for _, name := range wordlist.Get("forms of " + p.Name) {
			add(p.Type, name)
			absent.Any = append(absent.Any, keyword.MadeOf.Key(name))
		}
		for _, name := range wordlist.Get("covers " + p.Name) {
			add(p.Type, name)
			absent.Any = append(absent.Any, keyword.HeadEntry.Of(p.Type, name))
		}
		for _, name := range wordlist.Get("names " + p.Name) {
			absent.Any = append(absent.Any, keyword.NameHead.Key(keyword.Stem(name)))
		}
		if r.isKind(graph.Action, p.Name, "fry") {
			add(graph.Action, p.Name)
		}
	default:
		absent.Any = r.doingPart(p).clauses[0].Any
		for _, sign := range wordlist.Get("signs of " + p.Name) {
			absent.Any = append(absent.Any, keyword.Anywhere.Key(keyword.Stem(sign)))
		}
	}
	part.clauses = []store.Clause{absent}
	if wordlist.Has("unseen", p.Text()) || wordlist.Has("unseen if free", p.Text()) && p.End > p.Words[len(p.Words)-1].End {
		part.Where = "the name or a tag says so"
		part.clauses = append(part.clauses, store.Clause{Any: []string{p.FreeOf()}})
	}
	// What a bought product holds is not known.
	part.preferences = []store.Preference{{
		Choices: []store.Choice{{Key: p.FreeOf()}, {Key: keyword.Scratch.Key(), Cost: unsaidCost}}, Otherwise: unsaidCost + boughtCost,
	}}
	return part
}

// isItselfKind reports whether the dish that is asked for is a kind of a food.
func (r *reader) isItselfKind(food string) bool {
	head := keyword.Head(r.phrases)
	return head >= 0 && r.phrases[head].Type == graph.Food && r.isKind(graph.Food, r.phrases[head].Name, "dish") &&
		slices.Contains(r.taxonomy().Kinds(graph.Food, r.phrases[head].Name), food)
}

// likeTheName prefers a name that is the text, then one with its words in their order, then a short one.
func (r *reader) likeTheName() []store.Preference {
	var name Part
	name.prefer(otherNameCost, wholeName(r.words))
	// "How to make banana bread" is after "Banana Bread".
	var gist []keyword.Word
	for _, p := range r.phrases {
		if narrows(p) {
			gist = append(gist, p.Words...)
		}
	}
	if !slices.ContainsFunc(r.phrases, func(p keyword.Phrase) bool { return p.Denied || p.Role == keyword.Preferred }) {
		name.preferences[0].Choices = append(name.preferences[0].Choices, store.Choice{Key: wholeName(gist), Cost: otherNameCost / 2})
	}
	for _, pair := range keyword.Pairs(keyword.Stems(r.words)) {
		if r.counts[pair] > 0 {
			name.prefer(apartCost, pair)
		}
	}
	length := store.Preference{Otherwise: keyword.LongestName * wordCost}
	for words := 1; words < keyword.LongestName; words++ {
		length.Choices = append(length.Choices, store.Choice{Key: keyword.Length(words), Cost: words * wordCost})
	}
	return append(name.preferences, length)
}
