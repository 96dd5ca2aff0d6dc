package resolvers

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/similar"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/resolvers/internal/model"
)

// The most recipes that a field of an analysis takes.
const (
	maxSelection = 100_000
	maxClustered = 10_000
)

func (r *resolver) Analyze(ctx context.Context, text *string, given *model.Pattern, filter *store.Filter) (*model.Analysis, error) {
	a := &model.Analysis{Store: r.store, Query: store.Query{Filter: valueOf(filter), Sketch: true}}
	if strings.TrimSpace(valueOf(text)) == "" {
		text = nil
	}
	if text != nil || given != nil {
		language := sentence.Language{Kinds: r.taxonomy, Store: r.store}
		wanted, err := compile(ctx, language, text, given)
		if err != nil {
			return nil, err
		}
		a.Query.Pattern, a.UnderstoodAs = wanted, new(language.Describe(wanted))
	}
	page, err := r.store.Search(ctx, a.Query)
	if err != nil {
		return nil, err
	}
	a.TotalCount, a.Revision = page.Total, page.Revision
	return a, nil
}

type (
	analysisResolver struct{ *resolver }
	recipeSeq        = iter.Seq[*graph.Recipe]
)

func checkSelection(a *model.Analysis, name string, limit int) error {
	if a.TotalCount <= limit {
		return nil
	}
	return overLimit(name, limit, fmt.Sprintf("%d recipes are selected, and the limit is %%d; narrow the search or the filter", a.TotalCount))
}

func (r analysisResolver) Processes(ctx context.Context, a *model.Analysis, grain float64, first int) (*model.ProcessList, error) {
	if !(0 <= grain && grain <= 1) {
		return nil, badInput("grain must be from 0 to 1")
	}
	if err := cmp.Or(checkPageSize(first), checkSelection(a, "processes", maxClustered)); err != nil {
		return nil, err
	}
	ways, err := scan(ctx, r.resolver, a, func(recipes recipeSeq) ([]similar.Way, error) {
		return inTurn(ctx, r.resolver, a, func() ([]similar.Way, error) { return similar.Ways(ctx, recipes, grain) })
	}, "processes", grain)
	if err != nil {
		return nil, err
	}
	list := &model.ProcessList{TotalCount: len(ways)}
	for i := range min(first, len(ways)) {
		list.Nodes = append(list.Nodes, model.Process{Way: &ways[i], Share: a.Count("", len(ways[i].IDs)).Share})
	}
	return list, nil
}

func (r analysisResolver) Duplicates(ctx context.Context, a *model.Analysis, threshold float64, first int) (*model.DuplicateList, error) {
	if !(similar.MinThreshold <= threshold && threshold <= 1) {
		return nil, badInput(fmt.Sprintf("threshold must be from %v to 1", similar.MinThreshold))
	}
	if err := checkPageSize(first); err != nil {
		return nil, err
	}
	groups, err := scan(ctx, r.resolver, a, func(recipes recipeSeq) ([]similar.DuplicateGroup, error) {
		return inTurn(ctx, r.resolver, a, func() ([]similar.DuplicateGroup, error) { return similar.Duplicates(ctx, recipes, threshold) })
	}, "duplicates", threshold)
	if err != nil {
		return nil, err
	}
	list := &model.DuplicateList{TotalCount: len(groups)}
	for _, group := range groups[:min(first, len(groups))] {
		list.Nodes = append(list.Nodes, model.DuplicateGroup{DuplicateGroup: group})
	}
	return list, nil
}

type (
	processResolver struct{ *resolver }
	groupResolver   struct{ *resolver }
)

func (r processResolver) Typical(ctx context.Context, p *model.Process) (*model.Recipe, error) {
	recipe, err := r.Recipe(ctx, p.IDs[0])
	if err == nil && recipe == nil {
		return nil, &fault{"NOT_FOUND", "the typical recipe has just been deleted; ask again", map[string]any{"id": p.IDs[0]}}
	}
	return recipe, err
}

func (r processResolver) Recipes(ctx context.Context, p *model.Process, first int) ([]model.Recipe, error) {
	return r.firstRecipes(ctx, p.IDs, first)
}

func (r groupResolver) Recipes(ctx context.Context, g *model.DuplicateGroup, first int) ([]model.Recipe, error) {
	return r.firstRecipes(ctx, g.IDs, first)
}

// firstRecipes passes over any that have been deleted meanwhile.
func (r *resolver) firstRecipes(ctx context.Context, ids []string, first int) (views []model.Recipe, err error) {
	if ids, err = firstOf(ids, first); err != nil {
		return nil, err
	}
	found, err := r.store.Get(ctx, ids)
	for _, recipe := range found {
		if recipe != nil {
			views = append(views, r.view(recipe))
		}
	}
	return views, err
}
