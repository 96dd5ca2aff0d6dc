package collection

import (
	"context"

	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Selection says which recipes a search, an analysis or a deletion is about.
type Selection struct {
	Query   *string // a sentence of the exact language
	Pattern *Pattern
	Filter  store.Filter
}

func (s Selection) onlyFilters() bool { return s.Query == nil && s.Pattern == nil }

// compile is the one place where a selection becomes a query for the store.
func (c *Collection) compile(ctx context.Context, s Selection) (query store.Query, err error) {
	query.Filter = s.Filter
	switch {
	case s.Query != nil && s.Pattern != nil:
		err = badInput("search takes a query or a pattern, not both")
	case s.Query != nil:
		query.Pattern, err = c.language().Read(ctx, *s.Query)
	case s.Pattern != nil:
		query.Pattern, err = c.language().Resolve(ctx, new(s.Pattern.Compile()))
	}
	return query, err
}

func (c *Collection) language() sentence.Language {
	return sentence.Language{Kinds: c.kinds, Store: c.store}
}
