package resolvers

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/resolvers/internal/model"
)

func (r *resolver) Kind(ctx context.Context, typ graph.ConceptType, name string) (*model.Kind, error) {
	terms := []model.Term{{Type: typ, Name: r.taxonomy.Term(typ, name)}}
	kind := model.NewLevel(terms, r.taxonomy, r.store).Kinds(terms)[0]
	if !kind.InTaxonomy() {
		if count, err := kind.RecipeCount(ctx); err != nil || count == 0 {
			return nil, err
		}
	}
	return &kind, nil
}

func (r *resolver) Kinds(_ context.Context, only *graph.ConceptType) ([]model.Kind, error) {
	var widest []model.Term
	for _, typ := range []graph.ConceptType{graph.Food, graph.Tool, graph.Action} {
		if only != nil && typ != *only {
			continue
		}
		for _, entry := range r.taxonomy.Entries(typ) {
			if len(entry.Parents) == 0 {
				widest = append(widest, model.Term{Type: typ, Name: entry.Name})
			}
		}
	}
	return model.NewLevel(widest, r.taxonomy, r.store).Kinds(widest), nil
}

func (r *resolver) Complete(ctx context.Context, prefix string, only *graph.ConceptType, first int) ([]model.Kind, error) {
	if err := checkPageSize(first); err != nil || first == 0 {
		return nil, err
	}
	prefix = kinds.Fold(prefix)
	stored, err := r.store.Terms(ctx, store.TermQuery{Type: valueOf(only), Prefix: prefix, First: first})
	if err != nil {
		return nil, err
	}
	var terms []model.Term
	for _, entry := range r.taxonomy.Complete(prefix) {
		if only == nil || entry.Type == *only {
			terms = append(terms, model.Term{Type: entry.Type, Name: entry.Name})
		}
	}
	for _, count := range stored {
		if term := (model.Term{Type: count.Type, Name: count.Name}); !slices.Contains(terms, term) {
			terms = append(terms, term)
		}
	}
	counts, err := model.NewLevel(terms, r.taxonomy, r.store).Counts(ctx)
	if err != nil {
		return nil, err
	}
	// Names come before aliases, or "ch" would offer trim, for "chop off".
	byAlias := func(term model.Term) int {
		if strings.HasPrefix(term.Name, prefix) {
			return 0
		}
		return 1
	}
	slices.SortStableFunc(terms, func(a, b model.Term) int {
		return cmp.Or(cmp.Compare(byAlias(a), byAlias(b)), cmp.Compare(counts[b], counts[a]))
	})
	terms = terms[:min(first, len(terms))]
	return model.NewLevel(terms, r.taxonomy, r.store).WithCounts(counts).Kinds(terms), nil
}
