package collection

import (
	"context"
	"fmt"
	"iter"
	"strings"
	"sync"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
)

// maxSelection is the most recipes that an analysis reads.
const maxSelection = 100_000

// Analysis is a selection of recipes, of which many things may be asked at once.
type Analysis struct {
	UnderstoodAs *string // nil if only a filter selects
	TotalCount   int

	c        *Collection
	query    store.Query
	revision string // of the store
	mu       sync.Mutex
	pass     *pass // the latest
}

type recipeSeq = iter.Seq[*graph.Recipe]

// Analyze counts a selection. A blank query, as from a dashboard's empty box, is none.
func (c *Collection) Analyze(ctx context.Context, selection Selection) (*Analysis, error) {
	if selection.Query != nil && strings.TrimSpace(*selection.Query) == "" {
		selection.Query = nil
	}
	query, err := c.compile(ctx, selection)
	if err != nil {
		return nil, err
	}
	query.Sketch = true
	page, err := c.store.Search(ctx, query)
	if err != nil {
		return nil, err
	}
	a := &Analysis{TotalCount: page.Total, c: c, query: query, revision: page.Revision}
	if query.Pattern != nil {
		a.UnderstoodAs = new(c.language().Describe(query.Pattern))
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
