package resolvers

import (
	"context"

	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/resolvers/internal/model"
)

func (r *resolver) Search(
	ctx context.Context, text, query *string, pattern *collection.Pattern, within []collection.Pattern, filter *store.Filter, first int, after *string,
) (*model.SearchResult, error) {
	selection := collection.Selection{Text: text, Query: query, Pattern: pattern, Within: within, Filter: valueOf(filter)}
	found, err := r.recipes.Search(ctx, selection, paging(ctx, first, after))
	if err != nil {
		return nil, err
	}
	result := &model.SearchResult{Found: found, TotalCount: found.Total, PageInfo: found.Info}
	for i := range found.Hits {
		result.Nodes = append(result.Nodes, model.NewHit(found, &found.Hits[i], r.view(found.Hits[i].Recipe)))
	}
	return result, nil
}

func (r *resolver) Analyze(
	ctx context.Context, text, query *string, pattern *collection.Pattern, within []collection.Pattern, filter *store.Filter,
) (*collection.Analysis, error) {
	return r.recipes.Analyze(ctx, collection.Selection{Text: text, Query: query, Pattern: pattern, Within: within, Filter: valueOf(filter)})
}

func (r *resolver) Suggest(
	ctx context.Context, text string, caret *int, within []collection.Pattern, filter *store.Filter, first int,
) ([]collection.Offer, error) {
	return r.recipes.Suggest(ctx, collection.Selection{Text: &text, Within: within, Filter: valueOf(filter)}, caret, first)
}
