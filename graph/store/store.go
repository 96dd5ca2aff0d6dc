// Package store defines the contract that every back end keeps.
package store

import (
	"context"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/similar"
)

// Store keeps parsed recipes and searches their graphs. It is safe for
// concurrent use. A store is opened with a taxonomy, and the Kinds of the
// concepts that it returns and matches are always those of that taxonomy.
//
// Others may implement it, and test that with storetest, so it will gain no
// method: a new ability comes as an interface of its own.
type Store interface {
	// Put stores valid recipes, replacing any with the same id; of two in one
	// call, the later wins. Each is replaced atomically. If one is invalid, Put
	// stores none and returns an error that wraps [graph.ErrInvalid].
	Put(ctx context.Context, recipes []*graph.Recipe) error

	// Replace is Put for a writer that has read first. It makes each replacement,
	// in order and atomically, if the store still holds its Old, and reports for
	// each whether the store then held what it asks for. Recipes are compared in
	// all but their concepts' Kinds, and a damaged one counts as none.
	Replace(ctx context.Context, replacements []Replacement) (done []bool, err error)

	// Get returns one entry for each id, in order: nil where none is stored.
	Get(ctx context.Context, ids []string) ([]*graph.Recipe, error)

	// Delete removes a recipe and reports whether it was there.
	Delete(ctx context.Context, id string) (bool, error)

	// Search returns a page of the recipes that the query selects, ordered by
	// their positions. The matches are those of [pattern.Pattern.Match].
	Search(ctx context.Context, query Query) (*Page, error)

	// Similar returns the recipes that are most like a graph by [similar.Between],
	// the nearest first and then by id, and none that has nothing in common with
	// it. In a store of more than a few hundred, an index may miss some.
	Similar(ctx context.Context, query SimilarQuery) ([]Neighbor, error)

	// Terms returns terms and kinds of the stored foods, tools and actions, the
	// most used first, then by name and type.
	Terms(ctx context.Context, query TermQuery) ([]TermCount, error)

	// Ping returns an error unless the store can answer now.
	Ping(ctx context.Context) error

	// Close releases the store.
	Close() error
}

// Replacement is a write that holds only if no other writer has come between.
type Replacement struct {
	// Old is the recipe as it was read, or nil if none was stored under the id
	// of New. If Old has another id, it is deleted, and the id of New must be free.
	Old *graph.Recipe
	New *graph.Recipe
}

// Query selects recipes.
type Query struct {
	// Pattern must hold, its terms taken as they are. If nil, every recipe does, at no cost.
	Pattern *pattern.Pattern
	Filter  Filter
	// First is the most hits to return; with 0 the query only counts.
	First int
	// After, if set, skips the hits up to that position, which need not exist any more.
	After *Position
	// Sketch lets the store leave out all of a hit's recipe but its id, its tags,
	// and its graph without the concepts' Text. That can be many times quicker.
	Sketch bool

	// Ranked puts first the recipes that are about the pattern's terms: that have
	// them in their names, or as main ingredients. Only a [KeywordIndex] heeds it.
	Ranked bool
	// Preferences add to each hit's rank. Only a [KeywordIndex] heeds them.
	Preferences []Preference
}

// Filter narrows a query. Every field that is set must hold.
type Filter struct {
	IDs          []string // any of these; an empty list that is not nil selects nothing
	Origins      []string // likewise; see [graph.Recipe.Origin]
	NameContains string   // in any letter case or accenting
	Tags         []string // all of these, in any letter case or accenting
	Language     string   // this BCP 47 tag or a narrower one: en selects en-GB
	Keywords     []Clause // all of these; only for a [KeywordIndex]
}

// Position orders hits: by cost, then by the bytes of the id.
type Position struct {
	Cost int
	ID   string
}

// Page is a run of hits.
type Page struct {
	Total   int // of the whole query, whatever First and After are
	Hits    []Hit
	HasNext bool
	// Revision is an opaque text that changes whenever any recipe does.
	Revision string
}

// Hit is a recipe that a query selects.
type Hit struct {
	Recipe *graph.Recipe
	Match  pattern.Match // empty if the query has no pattern
	Rank   int           // what the query's Ranked and Preferences add to the cost of the match
}

// Position returns the hit's place in the order.
func (h *Hit) Position() Position { return Position{Cost: h.Rank + h.Match.Cost, ID: h.Recipe.ID} }

// Score turns the hit's whole cost into a number above 0 and at most 1; higher is better.
func (h *Hit) Score() float64 {
	const halfScore = 100_000
	return 1 / (1 + float64(h.Position().Cost)/halfScore)
}

// SimilarQuery asks for the recipes that are like a graph.
type SimilarQuery struct {
	Graph  graph.Flow // must be valid; the store gives its concepts their kinds
	Aspect similar.Aspect
	First  int    // the most to return
	Except string // the id of a recipe to leave out, such as the graph's own
}

// Neighbor is a recipe that is like a graph.
type Neighbor struct {
	Recipe     *graph.Recipe
	Similarity float64
}

// TermQuery selects terms. Every field that is set must hold.
type TermQuery struct {
	Type   graph.ConceptType // Food, Tool or Action
	Names  []string          // any of these
	Prefix string
	First  int // the most to return; 0 is no limit
}

// TermCount says in how many recipes a concept that is not negated has a term, or has it as a kind.
type TermCount struct {
	Type    graph.ConceptType
	Name    string
	Recipes int
}
