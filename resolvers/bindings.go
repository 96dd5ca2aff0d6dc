package resolvers

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/resolvers/internal/model"
)

func (r analysisResolver) Bindings(ctx context.Context, a *model.Analysis, node *string, first int) ([]model.BindingCount, error) {
	if a.Query.Pattern == nil {
		return nil, badInput("bindings needs a query or a pattern")
	}
	nodes := a.Query.Pattern.Nodes
	if node != nil && !slices.ContainsFunc(nodes, func(n pattern.Node) bool { return n.Name == *node }) {
		return nil, badInput(fmt.Sprintf("the search has no node %.100q; leave node out to see them all", *node))
	}
	if err := checkPageSize(first); err != nil {
		return nil, err
	}
	rows, err := remember(ctx, r.resolver, a, func() ([]model.BindingCount, error) { return countBindings(ctx, a, node) }, "bindings", node)
	return rows[:min(first, len(rows))], err
}

func countBindings(ctx context.Context, a *model.Analysis, node *string) ([]model.BindingCount, error) {
	nodes := a.Query.Pattern.Nodes
	bound := map[[2]string]int{}
	err := a.Each(ctx, func(hit store.Hit) bool {
		for i, concept := range hit.Match.Concepts {
			if c := &hit.Recipe.Graph.Concepts[concept]; node == nil || *node == nodes[i].Name {
				bound[[2]string{nodes[i].Name, strings.Clone(cmp.Or(c.Sense, c.Term))}]++
			}
		}
		return true
	})
	keys := slices.SortedFunc(maps.Keys(bound), func(x, y [2]string) int {
		return cmp.Or(bound[y]-bound[x], cmp.Compare(x[1], y[1]), cmp.Compare(x[0], y[0]))
	})
	rows := make([]model.BindingCount, min(maxPageSize, len(keys)))
	for i := range rows {
		rows[i] = model.BindingCount{Node: keys[i][0], Count: a.Count(keys[i][1], bound[keys[i]])}
	}
	return rows, err
}
