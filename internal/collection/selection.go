package collection

import (
	"context"
	"slices"

	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/search"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Selection says which recipes a search, an analysis or a deletion is about.
type Selection struct {
	// At most one of these three is set.
	Text    *string // whatever a person types
	Query   *string // a sentence of the exact language
	Pattern *Pattern

	Within []Pattern // each must hold too, as a chosen facet does
	Filter store.Filter
}

const maxWithin = 16

func (s Selection) onlyFilters() bool {
	return s.Text == nil && s.Query == nil && s.Pattern == nil && len(s.Within) == 0
}

// compiled is a selection as the store takes it, and as it was understood.
type compiled struct {
	scope
	query   store.Query
	own     *pattern.Pattern // that of the text, query or pattern, if it has one
	reading *search.Reading  // of the text
}

// scope is the recipes that a search looks in.
type scope struct {
	c      *Collection
	within []*pattern.Pattern
	filter store.Filter
}

// compile is the one place where a selection becomes a query for the store.
func (c *Collection) compile(ctx context.Context, s Selection) (out compiled, err error) {
	if out.scope, err = c.scopeOf(ctx, s); err != nil {
		return out, err
	}
	query := store.Query{Ranked: true}
	switch {
	case s.Query != nil && s.Pattern != nil:
		err = badInput("search takes a query or a pattern, not both")
	case s.Text != nil && (s.Query != nil || s.Pattern != nil):
		err = badInput("search takes text, or else a query or a pattern")
	case s.Text != nil:
		if out.reading, err = c.engine().Read(ctx, *s.Text); err == nil {
			query = out.reading.Query
		}
	case s.Query != nil:
		query.Pattern, err = c.language().Read(ctx, *s.Query)
	case s.Pattern != nil:
		query.Pattern, err = c.language().Resolve(ctx, new(s.Pattern.Compile()))
	}
	if err != nil {
		return out, err
	}
	out.own = query.Pattern
	out.query, err = out.narrow(query)
	return out, err
}

func (c *Collection) scopeOf(ctx context.Context, s Selection) (scope, error) {
	in := scope{c: c, filter: s.Filter}
	if len(s.Within) > maxWithin {
		return in, overLimit("within", maxWithin, "within takes at most %d patterns")
	}
	for i := range s.Within {
		p, err := c.language().Resolve(ctx, new(s.Within[i].Compile()))
		if err != nil {
			return in, err
		}
		in.within = append(in.within, p)
	}
	return in, nil
}

func (s scope) narrow(query store.Query) (_ store.Query, err error) {
	filter := s.filter
	filter.Keywords = slices.Concat(query.Filter.Keywords, filter.Keywords)
	query.Filter = filter
	for i := 0; i < len(s.within) && err == nil; i++ {
		query, err = s.c.engine().Narrow(query, s.within[i])
	}
	return query, err
}

// count is a [search.Counter].
func (s scope) count(ctx context.Context, query store.Query) (int, error) {
	query, err := s.narrow(store.Query{Pattern: query.Pattern, Filter: query.Filter})
	if err != nil {
		return 0, err
	}
	page, err := s.c.store.Search(ctx, query)
	if err != nil {
		return 0, err
	}
	return page.Total, nil
}

// Within says each pattern that narrows the selection, in the sentence language.
func (s scope) Within() []string {
	return each(len(s.within), func(i int) string { return s.c.language().Describe(s.within[i]) })
}

// unranked returns the query for going through all of a selection, in any order.
func (s *compiled) unranked() store.Query {
	return store.Query{Pattern: s.query.Pattern, Filter: s.query.Filter, Sketch: true}
}

// understoodAs is empty if only its scope selects.
func (s *compiled) understoodAs() string {
	switch {
	case s.reading != nil:
		return s.reading.String()
	case s.own != nil:
		return s.c.language().Describe(s.own)
	}
	return ""
}

func (c *Collection) language() sentence.Language {
	return sentence.Language{Kinds: c.kinds, Store: c.store}
}

func (c *Collection) engine() search.Engine { return search.Engine{Kinds: c.kinds, Store: c.store} }
