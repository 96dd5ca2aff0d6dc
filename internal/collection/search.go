package collection

import (
	"cmp"
	"context"
	"strings"

	"github.com/recipeflow/recipeflow/graph/cypher"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/search"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Found is a page of hits, and the search that found them.
type Found struct {
	Page
	compiled
}

// Search returns a page of the recipes that a selection finds, the best first.
func (c *Collection) Search(ctx context.Context, selection Selection, paging Paging) (*Found, error) {
	if selection.onlyFilters() {
		return nil, badInput(`search needs a query, such as "things cut then simmered", a pattern, or text`)
	}
	selected, err := c.compile(ctx, selection)
	if err != nil {
		return nil, err
	}
	page, err := c.page(ctx, selected.query, paging)
	if err != nil {
		return nil, err
	}
	return &Found{page, selected}, nil
}

// UnderstoodAs says the search in words.
func (f *Found) UnderstoodAs() string { return f.understoodAs() }

// Pattern returns the search's flow as a [Pattern], which GraphQL takes as any JSON.
func (f *Found) Pattern() any { return writePattern(cmp.Or(f.own, new(pattern.Pattern))) }

// Binding is a node's name, or a term of the text, and the index of the concept that matched it.
type Binding struct {
	Name    string
	Concept int
	Amounts string // the time and temperature that met the node's limits, if it has any
}

// Bindings returns the concepts that prove a hit.
func (f *Found) Bindings(hit *store.Hit) []Binding {
	bindings := each(len(hit.Match.Concepts), func(i int) Binding {
		node, at := &f.query.Pattern.Nodes[i], hit.Match.Concepts[i]
		var amounts []string
		if node.Seconds != nil {
			amounts = append(amounts, SayTime(*hit.Recipe.Graph.Concepts[at].Seconds))
		}
		if node.Celsius != nil {
			amounts = append(amounts, sayHeat(*hit.Recipe.Graph.Concepts[at].Celsius))
		}
		return Binding{node.Name, at, strings.Join(amounts, ", ")}
	})
	if f.reading != nil {
		for name, concept := range f.reading.Concepts(hit.Recipe) {
			bindings = append(bindings, Binding{Name: name, Concept: concept})
		}
	}
	return bindings
}

// Highlight is the words of a hit in which a part of the text was found.
type Highlight struct {
	Part  int          `json:"part"`
	Field search.Field `json:"field"`
	Index int          `json:"index"`
	Start int          `json:"start"`
	End   int          `json:"end"`
}

// Highlights returns where a hit has the parts of the text.
func (f *Found) Highlights(hit *store.Hit) []Highlight {
	var highlights []search.Highlight
	if f.reading != nil {
		highlights = f.c.engine().Highlights(f.reading, hit.Recipe)
	}
	return each(len(highlights), func(i int) Highlight { return Highlight(highlights[i]) })
}

// Cypher returns the search as a query for Neo4j.
func (f *Found) Cypher() Cypher {
	query := cypher.For(f.query.Pattern, f.query.Filter)
	return Cypher{query.Text, query.Parameters}
}

// Cypher is a statement and its parameters.
type Cypher struct {
	Text       string `json:"text"`
	Parameters any    `json:"parameters"`
}
