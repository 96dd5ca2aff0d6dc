package collection

import (
	"context"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds/induce"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Word is what the taxonomy says of a word or a phrase as one type of concept.
type Word struct {
	Type     graph.ConceptType
	Term     string
	Aliases  []string
	Plain    string   // the everyday word for a technical action
	Kinds    []string // what it is a kind of
	Includes []string // what a search for it finds too
}

// LookUp returns the types that have a phrase as an entry or, failing that, know its head. With none, it suggests others.
func (c *Collection) LookUp(text string) (words []Word, suggestions []string) {
	var byHead []Word
	for _, typ := range []graph.ConceptType{graph.Food, graph.Tool, graph.Action} {
		term := c.kinds.Term(typ, text)
		entry, _ := c.kinds.Lookup(typ, term)
		word := Word{Type: typ, Term: term, Aliases: entry.Aliases, Kinds: c.kinds.Kinds(typ, term), Includes: slices.Concat(entry.Peers, entry.Children)}
		if typ == graph.Action {
			word.Plain = c.kinds.Plain(term)
		}
		if _, whole := c.kinds.Lookup(typ, text); whole {
			words = append(words, word)
		} else if c.kinds.Knows(typ, text) {
			byHead = append(byHead, word)
		}
	}
	if len(words) == 0 {
		words = byHead
	}
	if len(words) == 0 {
		const most = 3
		suggestions = c.kinds.Suggest(text, most)
	}
	return words, suggestions
}

// CutName takes the first word, or the first few if they are one name: olive oil.
func (c *Collection) CutName(typ graph.ConceptType, words []string) (name string, rest []string) {
	for n := len(words); n > 1; n-- {
		name = strings.Join(words[:n], " ")
		if _, known := c.kinds.Lookup(typ, name); known {
			return name, words[n:]
		}
	}
	return words[0], words[1:]
}

// ProposeKinds returns likely parents for the words that the taxonomy lacks, and how many recipes it read.
func (c *Collection) ProposeKinds(ctx context.Context, minRecipes int, minScore float64) (proposals []induce.Proposal, read int, err error) {
	gathered := induce.NewCollection(c.kinds)
	for recipe, err := range c.Recipes(ctx, store.Filter{}) {
		if err != nil {
			return nil, 0, err
		}
		gathered.Add(recipe)
		read++
	}
	proposals, err = gathered.Propose(ctx, minRecipes, minScore)
	return proposals, read, err
}
