package collection

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
)

// BindingCount says how often a node was bound to a term.
type BindingCount struct {
	Node string `json:"node"`
	Count
}

// Bindings returns the terms that a node of the search stands for, or that any does if node is nil.
func (a *Analysis) Bindings(ctx context.Context, node *string, first int) ([]BindingCount, error) {
	if a.query.Pattern == nil {
		return nil, badInput("bindings needs a query or a pattern, or text with a sentence of flow")
	}
	nodes := a.query.Pattern.Nodes
	if node != nil && !slices.ContainsFunc(nodes, func(n pattern.Node) bool { return n.Name == *node }) {
		return nil, badInput(fmt.Sprintf("the search has no node %.100q; leave node out to see them all", *node))
	}
	if err := checkPageSize(first); err != nil {
		return nil, err
	}
	rows, err := remember(a, func() ([]BindingCount, error) { return countBindings(ctx, a, node) }, "bindings", node)
	return rows[:min(first, len(rows))], err
}

func countBindings(ctx context.Context, a *Analysis, node *string) ([]BindingCount, error) {
	nodes := a.query.Pattern.Nodes
	bound := map[[2]string]int{}
	err := a.each(ctx, func(hit store.Hit) bool {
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
	rows := make([]BindingCount, min(maxPageSize, len(keys)))
	for i := range rows {
		rows[i] = BindingCount{Node: keys[i][0], Count: Count{keys[i][1], a.portion(bound[keys[i]])}}
	}
	return rows, err
}
