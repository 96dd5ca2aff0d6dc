// Package collection is what can be done to a collection of recipes, once for
// every front end: import, put, correct, reparse, delete, check, search and
// analysis. Commands and resolvers only translate to and from it.
package collection

import (
	lru "github.com/hashicorp/golang-lru/v2"
	"golang.org/x/sync/semaphore"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/pipeline"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

// Options holds what a collection works with.
type Options struct {
	Store store.Store
	// Parser may be nil, and then whatever needs one fails.
	Parser *pipeline.Parser
	// Kinds is the taxonomy of the store and the parser; if nil, the built-in one.
	Kinds *kinds.Taxonomy
}

// Collection is safe for concurrent use. Whoever opened the store closes it.
type Collection struct {
	store   store.Store
	parser  *pipeline.Parser
	kinds   *kinds.Taxonomy
	answers *lru.Cache[string, any] // see [remember]
	// These bound the work that takes the most memory.
	reading, grouping *semaphore.Weighted
}

// New returns the collection that a store holds.
func New(options Options) *Collection {
	c := &Collection{store: options.Store, parser: options.Parser, kinds: options.Kinds}
	c.answers, _ = lru.New[string, any](rememberedAnswers) // fails only for a size below 1
	c.reading, c.grouping = semaphore.NewWeighted(readingAtOnce), semaphore.NewWeighted(groupingAtOnce)
	if c.kinds == nil {
		c.kinds = kinds.Builtin()
	}
	return c
}

// Taxonomy returns the kinds that the collection goes by.
func (c *Collection) Taxonomy() *kinds.Taxonomy { return c.kinds }

// Reporter is told how long work is going. It must be safe for concurrent use.
type Reporter interface {
	Start(total int64)
	Advance(by int64)
	Count(recipes int)
	Stop()
	Say(place, message string)
	// Fault says why an item was not taken.
	Fault(item *read.Item, err error)
}
