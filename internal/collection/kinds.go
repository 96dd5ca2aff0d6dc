package collection

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Kind returns the kind with a name, or nil if neither the taxonomy nor any recipe has it.
func (c *Collection) Kind(ctx context.Context, typ graph.ConceptType, name string) (*Kind, error) {
	terms := []Term{{Type: typ, Name: c.kinds.Term(typ, name)}}
	kind := newLevel(terms, c.kinds, c.store).Kinds(terms)[0]
	if !kind.InTaxonomy() {
		if count, err := kind.RecipeCount(ctx); err != nil || count == 0 {
			return nil, err
		}
	}
	return &kind, nil
}

// Kinds returns the widest kinds of a type, or of all if it is empty.
func (c *Collection) Kinds(only graph.ConceptType) []Kind {
	var widest []Term
	for _, typ := range []graph.ConceptType{graph.Food, graph.Tool, graph.Action} {
		if only != "" && typ != only {
			continue
		}
		for _, entry := range c.kinds.Entries(typ) {
			if len(entry.Parents) == 0 {
				widest = append(widest, Term{Type: typ, Name: entry.Name})
			}
		}
	}
	return newLevel(widest, c.kinds, c.store).Kinds(widest)
}

// Complete returns the kinds that begin with a prefix, the most used first.
func (c *Collection) Complete(ctx context.Context, prefix string, only graph.ConceptType, first int) ([]Kind, error) {
	if err := checkPageSize(first); err != nil || first == 0 {
		return nil, err
	}
	prefix = kinds.Fold(prefix)
	stored, err := c.store.Terms(ctx, store.TermQuery{Type: only, Prefix: prefix, First: first})
	if err != nil {
		return nil, err
	}
	var terms []Term
	for _, entry := range c.kinds.Complete(prefix) {
		if only == "" || entry.Type == only {
			terms = append(terms, Term{Type: entry.Type, Name: entry.Name})
		}
	}
	for _, count := range stored {
		if term := (Term{Type: count.Type, Name: count.Name}); !slices.Contains(terms, term) {
			terms = append(terms, term)
		}
	}
	counts, err := newLevel(terms, c.kinds, c.store).Counts(ctx)
	if err != nil {
		return nil, err
	}
	// Names come before aliases, or "ch" would offer trim, for "chop off".
	byAlias := func(term Term) int {
		if strings.HasPrefix(term.Name, prefix) {
			return 0
		}
		return 1
	}
	slices.SortStableFunc(terms, func(a, b Term) int {
		return cmp.Or(cmp.Compare(byAlias(a), byAlias(b)), cmp.Compare(counts[b], counts[a]))
	})
	terms = terms[:min(first, len(terms))]
	return newLevel(terms, c.kinds, c.store).WithCounts(counts).Kinds(terms), nil
}
