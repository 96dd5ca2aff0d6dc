package resolvers

import (
	"context"

	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/resolvers/internal/model"
)

// The other fields of Analysis are bound to the methods of [collection.Analysis].
type analysisResolver struct{}

func (analysisResolver) Processes(ctx context.Context, a *collection.Analysis, grain float64, first int) (*model.ProcessList, error) {
	ways, total, err := a.Ways(ctx, grain, first)
	list := &model.ProcessList{TotalCount: total}
	for _, way := range ways {
		list.Nodes = append(list.Nodes, model.Process{Way: way})
	}
	return list, err
}

func (analysisResolver) Duplicates(ctx context.Context, a *collection.Analysis, threshold float64, first int) (*model.DuplicateList, error) {
	groups, total, err := a.DuplicateGroups(ctx, threshold, first)
	list := &model.DuplicateList{TotalCount: total}
	for _, group := range groups {
		list.Nodes = append(list.Nodes, model.DuplicateGroup{DuplicateGroup: group})
	}
	return list, err
}

type (
	processResolver struct{ *resolver }
	groupResolver   struct{ *resolver }
)

func (r processResolver) Typical(ctx context.Context, p *model.Process) (*model.Recipe, error) {
	return r.one(r.recipes.Typical(ctx, p.Way))
}

func (r processResolver) Recipes(ctx context.Context, p *model.Process, first int) ([]model.Recipe, error) {
	return r.many(r.recipes.First(ctx, p.IDs, first))
}

func (r groupResolver) Recipes(ctx context.Context, g *model.DuplicateGroup, first int) ([]model.Recipe, error) {
	return r.many(r.recipes.First(ctx, g.IDs, first))
}
