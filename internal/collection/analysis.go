package collection

import (
	"context"
	"fmt"
	"iter"
	"strings"
	"sync"

	"github.com/recipeflow/recipeflow/graph"
)

// maxSelection is the most recipes that an analysis reads.
const maxSelection = 100_000

// Analysis is a selection of recipes, of which many things may be asked at once.
type Analysis struct {
	UnderstoodAs *string // nil if only a filter selects
	TotalCount   int

	compiled
	revision string // of the store
	mu       sync.Mutex
	pass     *pass // the latest
}

type recipeSeq = iter.Seq[*graph.Recipe]

// Analyze counts a selection. A blank text or query, as from a dashboard's empty box, is none.
func (c *Collection) Analyze(ctx context.Context, selection Selection) (*Analysis, error) {
	for _, text := range []**string{&selection.Text, &selection.Query} {
		if *text != nil && strings.TrimSpace(**text) == "" {
			*text = nil
		}
	}
	selected, err := c.compile(ctx, selection)
	if err != nil {
		return nil, err
	}
	selected.query = selected.unranked()
	page, err := c.store.Search(ctx, selected.query)
	if err != nil {
		return nil, err
	}
	a := &Analysis{TotalCount: page.Total, compiled: selected, revision: page.Revision}
	if said := selected.understoodAs(); said != "" {
		a.UnderstoodAs = &said
	}
	return a, nil
}

func (a *Analysis) checkSize(name string, limit int) error {
	if a.TotalCount <= limit {
		return nil
	}
	return overLimit(name, limit, fmt.Sprintf("%d recipes are selected, and the limit is %%d; narrow the search or the filter", a.TotalCount))
}

// Portion is some of the selected recipes.
type Portion struct {
	RecipeCount int     `json:"recipeCount"`
	Share       float64 `json:"share"`
}

func (a *Analysis) portion(recipes int) Portion {
	// Recipes may have been stored since the selection was counted.
	return Portion{recipes, float64(recipes) / float64(max(a.TotalCount, recipes))}
}
