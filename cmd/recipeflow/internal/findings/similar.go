package findings

import (
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/similar"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/collection"
)

type reason struct {
	Text   string         `json:"text"`
	Aspect similar.Aspect `json:"aspect"`
	Weight float64        `json:"weight"`
}

type reasons []reason

func reasonsFor(a, b *graph.Recipe, aspect similar.Aspect) reasons {
	const most = 5
	found, _ := collection.Reasons(a, b, aspect, most) // fails only for a wrong number
	return mapped(found, func(r similar.Reason) reason { return reason(r) })
}

func (r reasons) String() string {
	return strings.Join(mapped(r, func(r reason) string { return r.Text }), "; ")
}

type neighbor struct {
	Recipe     recipe  `json:"recipe"`
	Similarity float64 `json:"similarity"`
	Reasons    reasons `json:"reasons"`
}

type neighbors struct {
	ID      string     `json:"id"`
	Name    string     `json:"name"`
	Similar []neighbor `json:"similar"`
}

// Similar says which recipes are like one, and why.
func Similar(r *graph.Recipe, found []store.Neighbor, aspect similar.Aspect) Answer {
	return &neighbors{r.ID, r.Name, mapped(found, func(n store.Neighbor) neighbor {
		return neighbor{recipeOf(n.Recipe), n.Similarity, reasonsFor(r, n.Recipe, aspect)}
	})}
}

func (r *neighbors) print(p *page) {
	self := recipe{ID: r.ID, Name: r.Name}
	if len(r.Similar) == 0 {
		p.line("No recipe found that is like %s.", self)
		return
	}
	p.line("Like %s:", self)
	for _, n := range r.Similar {
		p.line("\n%.2f  %s\n      %s", n.Similarity, n.Recipe, n.Reasons)
	}
}
