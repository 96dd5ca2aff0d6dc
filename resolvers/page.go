package resolvers

import (
	"context"
	"slices"

	"github.com/99designs/gqlgen/graphql"

	"github.com/recipeflow/recipeflow/internal/collection"
)

// paging asks for no more of a page than the client selected.
func paging(ctx context.Context, first int, after *string) collection.Paging {
	p := collection.Paging{First: first, After: valueOf(after), Need: collection.NeedNothing}
	if selected := graphql.CollectAllFields(ctx); slices.Contains(selected, "nodes") || slices.Contains(selected, "pageInfo") {
		p.Need = collection.NeedHits
	} else if slices.Contains(selected, "totalCount") {
		p.Need = collection.NeedTotal
	}
	return p
}
