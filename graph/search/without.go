package search

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/internal/wordlist"
	"github.com/recipeflow/recipeflow/graph/store"
)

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
	switch {
	case p.Role != keyword.Entry:
		part.Where = "in the name, tags or ingredients"
		last := lastGram(p)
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
