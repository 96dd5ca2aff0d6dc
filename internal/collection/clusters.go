package collection

import (
	"cmp"
	"context"
	"fmt"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/similar"
)

const maxClustered = 10_000

// Way is one way of making a dish.
type Way struct {
	*similar.Way
	Portion
}

// Ways clusters the recipes by their processes. It returns the most common ways, and how many there are.
func (a *Analysis) Ways(ctx context.Context, grain float64, first int) (ways []Way, total int, err error) {
	if !(0 <= grain && grain <= 1) {
		return nil, 0, badArgument("grain", "must be from 0 to 1")
	}
	if err := cmp.Or(checkPageSize(first), a.checkSize("processes", maxClustered)); err != nil {
		return nil, 0, err
	}
	all, err := scan(ctx, a, func(recipes recipeSeq) ([]similar.Way, error) {
		return inTurn(ctx, a, func() ([]similar.Way, error) { return similar.Ways(ctx, recipes, grain) })
	}, "processes", grain)
	for i := range min(first, len(all)) {
		ways = append(ways, Way{&all[i], a.portion(len(all[i].IDs))})
	}
	return ways, len(all), err
}

// Typical returns the most typical recipe of a way.
func (c *Collection) Typical(ctx context.Context, way Way) (*graph.Recipe, error) {
	recipe, err := c.Recipe(ctx, way.IDs[0])
	if err == nil && recipe == nil {
		return nil, notFound(way.IDs[0], "the typical recipe has just been deleted; ask again")
	}
	return recipe, err
}

// DuplicateGroups returns the largest groups of near-duplicates, and how many there are.
func (a *Analysis) DuplicateGroups(ctx context.Context, threshold float64, first int) (groups []similar.DuplicateGroup, total int, err error) {
	if !(similar.MinThreshold <= threshold && threshold <= 1) {
		return nil, 0, badArgument("threshold", fmt.Sprintf("must be from %v to 1", similar.MinThreshold))
	}
	if err := checkPageSize(first); err != nil {
		return nil, 0, err
	}
	all, err := scan(ctx, a, func(recipes recipeSeq) ([]similar.DuplicateGroup, error) {
		return inTurn(ctx, a, func() ([]similar.DuplicateGroup, error) { return similar.Duplicates(ctx, recipes, threshold) })
	}, "duplicates", threshold)
	return all[:min(first, len(all))], len(all), err
}
