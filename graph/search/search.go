// Package search reads whatever a person types into a search box: dish names,
// foods, tags, questions and typos, in any order and mixed with sentences of
// flow. It may guess, but says how it took each part and what it left out.
package search

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Engine is the forgiving search over a store.
type Engine struct {
	// Kinds is the taxonomy of the store; if nil, the built-in one.
	Kinds *kinds.Taxonomy
	// Store must be a [store.KeywordIndex], or else only exact sentences are read.
	Store store.Store
}

// Reading is how a text was taken. Its places are code points of that text.
type Reading struct {
	Text string
	// Query finds the recipes and ranks them. Add a page, and any other field of its filter.
	Query       store.Query
	Parts       []Part
	Corrections []Correction
	LeftOut     []Omission

	reach     reach
	others    []string // texts that give other readings
	mayBeName bool     // its flow has the form of a dish's name
}

// Part is a stretch of the text that asks for one thing.
type Part struct {
	Kind       Kind
	Start, End int
	// Label is what it asks for, and Where is the places that were looked in, if there is a choice.
	Label, Where string

	demand
}

// Kind is what a part was taken as.
type Kind string

// The kinds of parts. More may come.
const (
	Flow      Kind = "FLOW"      // a sentence of the exact language
	Dish      Kind = "DISH"      // what the recipe makes
	Food      Kind = "FOOD"      // an ingredient
	Tool      Kind = "TOOL"      // a tool
	Action    Kind = "ACTION"    // something that is done to any food
	Claim     Kind = "CLAIM"     // what the name or a tag says, such as vegan or Italian
	Word      Kind = "WORD"      // any other word
	Preferred Kind = "PREFERRED" // a word that only ranks, such as easy
	Without   Kind = "WITHOUT"   // what must be absent
)

// Correction is a stretch of the text that was read as other words.
type Correction struct {
	Start, End int
	From, To   string
}

// Omission is a stretch of the text that has no effect on what is found.
type Omission struct {
	Start, End   int
	Text, Reason string
}

// Read takes a text in the likeliest way. That depends on what the whole store
// holds, but on no filter. If nothing in the text can be used, the error is a [*sentence.Error].
func (e Engine) Read(ctx context.Context, text string) (*Reading, error) {
	index, isIndex := e.Store.(store.KeywordIndex)
	if !isIndex || len([]rune(text)) > sentence.MaxLength || isWhereForm(text) {
		p, err := e.language().Read(ctx, text)
		if err != nil {
			return nil, err
		}
		return newReading(text, []Part{e.flowPart(p, 0, len([]rune(text)))}), nil
	}
	r := &reader{Engine: e, ctx: ctx, index: index, source: []rune(text), counts: map[string]int{}}
	return r.read()
}

func (e Engine) taxonomy() *kinds.Taxonomy {
	if e.Kinds == nil {
		return kinds.Builtin()
	}
	return e.Kinds
}

func (e Engine) language() sentence.Language {
	return sentence.Language{Kinds: e.Kinds, Store: e.Store}
}

// count returns how many recipes a query finds among those that a filter leaves.
func (e Engine) count(ctx context.Context, query store.Query, filter store.Filter) (int, error) {
	filter.Keywords = slices.Concat(query.Filter.Keywords, filter.Keywords)
	page, err := e.Store.Search(ctx, store.Query{Pattern: query.Pattern, Filter: filter})
	if err != nil {
		return 0, err
	}
	return page.Total, nil
}

// newReading joins what the parts demand.
func newReading(text string, parts []Part) *Reading {
	r := &Reading{Text: text, Parts: parts}
	for _, part := range parts {
		if part.flow != nil {
			r.Query.Pattern, r.Query.Ranked = part.flow, true
		}
		r.Query.Filter.Keywords = append(r.Query.Filter.Keywords, part.clauses...)
		r.Query.Preferences = append(r.Query.Preferences, part.preferences...)
	}
	return r
}

// String says the reading in words. For a sentence of flow, that is the sentence as the exact language echoes it.
func (r *Reading) String() string {
	said := make([]string, len(r.Parts))
	for i, part := range r.Parts {
		if said[i] = part.Label; part.Where != "" {
			said[i] = fmt.Sprintf("%s (%s)", part.Label, part.Where)
		}
	}
	return strings.Join(said, ", ")
}
