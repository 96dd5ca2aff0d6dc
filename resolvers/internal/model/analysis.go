package model

import (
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

	mu   sync.Mutex
	pass *pass // the latest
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
