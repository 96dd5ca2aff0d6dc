package model

import (
	"context"
	"slices"
	"sync"

	"github.com/recipeflow/recipeflow/graph/store"
)

// Analysis is a selection of recipes.
type Analysis struct {
	UnderstoodAs *string
	TotalCount   int
	Revision     string // of the store
	Query        store.Query
	Store        store.Store

	mu     sync.Mutex
	recent []page
}

// The fields of an analysis run side by side and each reads every page, so the
// last few are kept. Whichever field is ahead waits for the store, and the others catch up.
const (
	pageSize  = 2000
	keptPages = 3
)

type page struct {
	after store.Position
	*store.Page
}

// Each visits the selected recipes until told to stop. They must not be changed.
func (a *Analysis) Each(ctx context.Context, visit func(store.Hit) bool) error {
	var after store.Position // no recipe has an empty id, so this is before all
	for {
		p, err := a.pageAfter(ctx, after)
		if err != nil {
			return err
		}
		for _, hit := range p.Hits {
			if after = hit.Position(); !visit(hit) {
				return nil
			}
		}
		if !p.HasNext {
			return ctx.Err()
		}
	}
}

func (a *Analysis) pageAfter(ctx context.Context, after store.Position) (*store.Page, error) {
	a.mu.Lock()
	defer a.mu.Unlock()
	if i := slices.IndexFunc(a.recent, func(p page) bool { return p.after == after }); i >= 0 {
		return a.recent[i].Page, nil
	}
	query := a.Query
	if query.First = pageSize; after.ID != "" {
		query.After = &after
	}
	found, err := a.Store.Search(ctx, query)
	if err == nil {
		a.recent = append(slices.Delete(a.recent, 0, max(0, len(a.recent)+1-keptPages)), page{after, found})
	}
	return found, err
}

// Count returns a row for a number of the selected recipes.
func (a *Analysis) Count(name string, recipes int) Count {
	// Recipes may have been stored since the selection was counted.
	return Count{name, recipes, float64(recipes) / float64(max(a.TotalCount, recipes))}
}

// Count is a row of a chart.
type Count struct {
	Name        string
	RecipeCount int
	Share       float64
}

// BindingCount says how often a node was bound to a term.
type BindingCount struct {
	Node string
	Count
}

// TransitionGraph is the two tables of a node graph.
type TransitionGraph struct {
	Nodes []TransitionNode
	Edges []TransitionEdge
}

// TransitionNode is an action.
type TransitionNode struct {
	ID, Title string
	Count
}

// TransitionEdge is one action flowing into another.
type TransitionEdge struct {
	ID, Source, Target string
	Count
}
