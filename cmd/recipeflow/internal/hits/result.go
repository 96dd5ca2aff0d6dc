package hits

import (
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/collection"
)

// Result is a page of hits. Its JSON has the field names of GraphQL's SearchResult.
type Result struct {
	UnderstoodAs string              `json:"understoodAs"`
	TotalCount   int                 `json:"totalCount"`
	Nodes        []hit               `json:"nodes"`
	PageInfo     collection.PageInfo `json:"pageInfo"`
	Pattern      any                 `json:"pattern"`
	Cypher       collection.Cypher   `json:"cypher"`
}

// Of returns what is shown of a search.
func Of(found *collection.Found) *Result {
	r := &Result{found.UnderstoodAs(), found.Total, []hit{}, found.Info, found.Pattern(), found.Cypher()}
	for _, h := range found.Hits {
		r.Nodes = append(r.Nodes, hit{h, found.Query.Pattern})
	}
	return r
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
	pattern *pattern.Pattern
}
