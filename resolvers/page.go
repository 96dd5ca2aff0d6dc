package resolvers

import (
	"context"
	"slices"

	"github.com/99designs/gqlgen/graphql"

	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/resolvers/internal/model"
)

const maxPageSize = 1000

func checkPageSize(first int) error {
	switch {
	case first < 0:
		return badInput("first cannot be negative")
	case first > maxPageSize:
		return overLimit("page", maxPageSize, "first can be at most %d")
	}
	return nil
}

// page asks the store once, and for no more than the client selected.
func (r *resolver) page(ctx context.Context, query store.Query, after string) (*store.Page, model.PageInfo, error) {
	var info model.PageInfo
	if err := checkPageSize(query.First); err != nil {
		return nil, info, err
	}
	cursors, err := cursorsFor(query)
	if err != nil {
		return nil, info, err
	}
	if query.After, err = cursors.read(after); err != nil {
		return nil, info, err
	}
	selected := graphql.CollectAllFields(ctx)
	if !slices.Contains(selected, "nodes") && !slices.Contains(selected, "pageInfo") {
		if !slices.Contains(selected, "totalCount") {
			return new(store.Page), info, nil
		}
		query.First = 0
	}
	page, err := r.store.Search(ctx, query)
	if err != nil {
		return nil, info, err
	}
	info.HasNextPage = page.HasNext
	if n := len(page.Hits); n > 0 {
		info.EndCursor = new(cursors.write(page.Hits[n-1].Position()))
	}
	return page, info, nil
}
