package findings

import (
	"context"

	"github.com/recipeflow/recipeflow/internal/collection"
)

type group struct {
	RecipeCount int      `json:"recipeCount"`
	Similarity  float64  `json:"similarity"`
	RecipeIDs   []string `json:"recipeIds"`
	Recipes     []recipe `json:"recipes"`
}

type duplicates struct {
	Selection
	Duplicates list[group] `json:"duplicates"`
}

// Duplicates says which of the selected recipes are copies of each other.
func Duplicates(ctx context.Context, c *collection.Collection, a *collection.Analysis, threshold float64, first int) (Answer, error) {
	groups, total, err := a.DuplicateGroups(ctx, threshold, first)
	if err != nil {
		return nil, err
	}
	nodes := make([]group, len(groups))
	for i, g := range groups {
		const mostNamed = 20
		named, err := c.First(ctx, g.IDs, mostNamed)
		if err != nil {
			return nil, err
		}
		nodes[i] = group{len(g.IDs), g.Similarity, g.IDs, mapped(named, recipeOf)}
	}
	return &duplicates{SelectionOf(a), list[group]{total, nodes}}, nil
}

func (a *duplicates) print(p *page) {
	if !a.begin(p) {
		return
	}
	p.line("%s of near-duplicates among %s.", plural(a.Duplicates.TotalCount, "group"), plural(a.TotalCount, "recipe"))
	for _, group := range a.Duplicates.Nodes {
		p.line("\n%d recipes, similarity %.2f", group.RecipeCount, group.Similarity)
		for _, r := range group.Recipes {
			p.line("  %s", r)
		}
		if more := group.RecipeCount - len(group.Recipes); more > 0 {
			p.line("  and %d more, whose ids --json gives", more)
		}
	}
	a.Duplicates.end(p)
}
