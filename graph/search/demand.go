package search

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph/internal/keyword"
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
func (p *Part) preferHead(cost int) { p.prefer(cost, headKeys(p.phrase)...) }

// headKeys returns the keys of which a name has one if it is about a phrase.
func headKeys(p keyword.Phrase) []string {
	keys := []string{keyword.NameHead.Key(lastGram(p))}
	if p.Role == keyword.Entry {
		keys = append(keys, keyword.HeadEntry.Of(p.Type, p.Name))
	}
	return keys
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

func lastGram(p keyword.Phrase) string {
	all := grams(p)
	return all[len(all)-1]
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

// unnamedOnly makes having a concept cost more than having it in the name.
func unnamedOnly(choices []store.Choice) []store.Choice {
	for i := range choices {
		choices[i].Cost = unnamedCost + choices[i].Cost%unnamedCost
	}
	return choices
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
