package collection

import (
	"context"

	"github.com/recipeflow/recipeflow/graph/store"
)

const maxPageSize = 1000

// Paging asks for a page.
type Paging struct {
	First int
	After string // the EndCursor of the page before
	Need  Need
}

// Need says how much of a page will be used, so that the store is asked for no more.
type Need int

// The needs.
const (
	NeedHits Need = iota
	NeedTotal
	NeedNothing
)

// Page is a run of recipes, with their matches if they were searched for.
type Page struct {
	Total int
	Hits  []store.Hit
	Info  PageInfo
}

// PageInfo says where a page ends.
type PageInfo struct {
	HasNextPage bool    `json:"hasNextPage"`
	EndCursor   *string `json:"endCursor"`
}

// List returns a page of the recipes that a filter selects, in the order of their ids.
func (c *Collection) List(ctx context.Context, filter store.Filter, paging Paging) (Page, error) {
	return c.page(ctx, store.Query{Filter: filter}, paging)
}

func (c *Collection) page(ctx context.Context, query store.Query, paging Paging) (Page, error) {
	if err := checkPageSize(paging.First); err != nil {
		return Page{}, err
	}
	cursors, err := cursorsFor(query)
	if err != nil {
		return Page{}, err
	}
	if query.After, err = cursors.read(paging.After); err != nil || paging.Need == NeedNothing {
		return Page{}, err
	}
	if paging.Need == NeedHits {
		query.First = paging.First
	}
	found, err := c.store.Search(ctx, query)
	if err != nil {
		return Page{}, err
	}
	page := Page{Total: found.Total, Hits: found.Hits, Info: PageInfo{HasNextPage: found.HasNext}}
	if n := len(found.Hits); n > 0 {
		page.Info.EndCursor = new(cursors.write(found.Hits[n-1].Position()))
	}
	return page, nil
}

func checkPageSize(first int) error { return checkFirst(first, "page", maxPageSize) }

func checkFirst(first int, limit string, most int) error {
	switch {
	case first < 0:
		return badArgument("first", "cannot be negative")
	case first > most:
		fault := overLimit(limit, most, "can be at most %d")
		fault.Argument = "first"
		return fault
	}
	return nil
}

func firstOf[T any](list []T, first int) ([]T, error) {
	if err := checkPageSize(first); err != nil {
		return nil, err
	}
	return list[:min(first, len(list))], nil
}

// each is never nil, so that an empty list is one in JSON too.
func each[T any](n int, at func(int) T) []T {
	list := make([]T, n)
	for i := range list {
		list[i] = at(i)
	}
	return list
}
