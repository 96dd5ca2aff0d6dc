package search

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
)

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
	last := lastGram(p)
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
