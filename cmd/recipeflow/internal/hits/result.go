package hits

import (
	"context"

	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/collection"
)

// Result is a page of hits. Its JSON has the field names of GraphQL's SearchResult.
type Result struct {
	UnderstoodAs   string              `json:"understoodAs"`
	Interpretation *interpretation     `json:"interpretation"`
	TotalCount     int                 `json:"totalCount"`
	Nodes          []hit               `json:"nodes"`
	PageInfo       collection.PageInfo `json:"pageInfo"`
	Pattern        any                 `json:"pattern"`
	Cypher         collection.Cypher   `json:"cypher"`
}

type interpretation struct {
	*collection.Interpretation
	Alternatives []collection.Offer `json:"alternatives"`
	Advice       *collection.Advice `json:"advice"`
}

// Of returns what is shown of a search.
func Of(ctx context.Context, found *collection.Found) (r *Result, err error) {
	r = &Result{found.UnderstoodAs(), nil, found.Total, []hit{}, found.Info, found.Pattern(), found.Cypher()}
	for _, h := range found.Hits {
		r.Nodes = append(r.Nodes, hit{h, found.Bindings(&h), found.Highlights(&h)})
	}
	taken := found.Interpretation()
	if taken == nil {
		return r, nil
	}
	r.Interpretation = &interpretation{Interpretation: taken}
	if r.Interpretation.Alternatives, err = taken.Alternatives(ctx); err == nil && found.Total == 0 {
		r.Interpretation.Advice, err = taken.Advice(ctx)
	}
	return r, err
}

// Next returns the cursor of the next page, if there is one.
func (r *Result) Next() string {
	if !r.PageInfo.HasNextPage || r.PageInfo.EndCursor == nil {
		return ""
	}
	return *r.PageInfo.EndCursor
}

type hit struct {
	store.Hit
	bindings   []collection.Binding
	highlights []collection.Highlight
}
