package resolvers

import (
	"context"
	"slices"

	"github.com/99designs/gqlgen/graphql"

	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/resolvers/internal/model"
)

func (r *resolver) Search(
	ctx context.Context, text *string, given *model.Pattern, filter *store.Filter, first int, after *string,
) (*model.SearchResult, error) {
	language := sentence.Language{Kinds: r.taxonomy, Store: r.store}
	wanted, err := compile(ctx, language, text, given)
	if err != nil {
		return nil, err
	}
	query := store.Query{Pattern: wanted, Filter: valueOf(filter), First: first}
	page, info, err := r.page(ctx, query, valueOf(after))
	if err != nil {
		return nil, err
	}
	result := &model.SearchResult{Query: query, TotalCount: page.Total, PageInfo: info}
	if slices.Contains(graphql.CollectAllFields(ctx), "understoodAs") {
		result.UnderstoodAs = language.Describe(wanted)
	}
	for _, hit := range page.Hits {
		result.Nodes = append(result.Nodes, model.Hit{Recipe: r.view(hit.Recipe), Pattern: wanted, Match: hit.Match})
	}
	return result, nil
}

func compile(ctx context.Context, language sentence.Language, text *string, given *model.Pattern) (*pattern.Pattern, error) {
	switch {
	case text != nil && given != nil:
		return nil, badInput("search takes a query or a pattern, not both")
	case text != nil:
		return language.Read(ctx, *text)
	case given != nil:
		return language.Resolve(ctx, new(given.Compile()))
	}
	return nil, badInput(`search needs a query, such as "things cut then simmered", or a pattern`)
}
