package resolvers

import (
	"context"

	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/resolvers/internal/model"
)

func (r *resolver) Search(
	ctx context.Context, query *string, pattern *collection.Pattern, filter *store.Filter, first int, after *string,
) (*model.SearchResult, error) {
	found, err := r.recipes.Search(ctx, collection.Selection{Query: query, Pattern: pattern, Filter: valueOf(filter)}, paging(ctx, first, after))
	if err != nil {
		return nil, err
	}
	result := &model.SearchResult{Found: found, TotalCount: found.Total, PageInfo: found.Info}
	for _, hit := range found.Hits {
		result.Nodes = append(result.Nodes, model.Hit{Recipe: r.view(hit.Recipe), Pattern: found.Query.Pattern, Match: hit.Match})
	}
	return result, nil
}

func (r *resolver) Analyze(ctx context.Context, query *string, pattern *collection.Pattern, filter *store.Filter) (*collection.Analysis, error) {
	return r.recipes.Analyze(ctx, collection.Selection{Query: query, Pattern: pattern, Filter: valueOf(filter)})
}
