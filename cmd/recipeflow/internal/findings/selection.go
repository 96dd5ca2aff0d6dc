package findings

import "github.com/recipeflow/recipeflow/internal/collection"

// Selection is what every analysis says of its recipes.
type Selection struct {
	UnderstoodAs *string `json:"understoodAs"`
	TotalCount   int     `json:"totalCount"`
}

// SelectionOf describes the recipes of an analysis.
func SelectionOf(a *collection.Analysis) Selection { return Selection{a.UnderstoodAs, a.TotalCount} }

// begin reports whether there are any recipes.
func (s Selection) begin(p *page) bool {
	if s.UnderstoodAs != nil {
		p.line("Understood as: %s", *s.UnderstoodAs)
	}
	if s.TotalCount == 0 {
		p.line("No recipe is selected.")
	}
	return s.TotalCount > 0
}

type list[T any] struct {
	TotalCount int `json:"totalCount"`
	Nodes      []T `json:"nodes"`
}

func (l list[T]) end(p *page) {
	if more := l.TotalCount - len(l.Nodes); more > 0 {
		p.line("\nThere are %d more; raise --first to see them.", more)
	}
}
