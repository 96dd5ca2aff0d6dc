package resolvers

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/internal/collection/correct"
	"github.com/recipeflow/recipeflow/resolvers/internal/model"
)

func (r *resolver) ChangeConcept(
	ctx context.Context, id string, typ *graph.ConceptType, term *string, modality *graph.Modality, span *graph.Span, onlyHere bool, ifVersion *string,
) (*model.Recipe, error) {
	recipe, at, err := locate(id)
	if err != nil {
		return nil, err
	}
	return r.correct(ctx, recipe, ifVersion, correct.ChangeConcept{
		Concept: at[0], Type: valueOf(typ), Term: valueOf(term), Modality: valueOf(modality), Span: valueOf(span), OnlyHere: onlyHere,
	})
}

func (r *resolver) AddConcept(ctx context.Context, recipe string, span graph.Span, typ graph.ConceptType, ifVersion *string) (*model.Recipe, error) {
	return r.correct(ctx, recipe, ifVersion, correct.AddConcept{Span: span, Type: typ})
}

func (r *resolver) RemoveConcept(ctx context.Context, id string, ifVersion *string) (*model.Recipe, error) {
	recipe, at, err := locate(id)
	if err != nil {
		return nil, err
	}
	return r.correct(ctx, recipe, ifVersion, correct.RemoveConcept{Concept: at[0]})
}

func (r *resolver) PutArc(
	ctx context.Context, source, target string, label graph.ArcLabel, incidental bool, insteadOf, ifVersion *string,
) (*model.Recipe, error) {
	ids := []string{source, target}
	if insteadOf != nil {
		ids = append(ids, *insteadOf)
	}
	recipe, at, err := locate(ids...)
	if err != nil {
		return nil, err
	}
	edit := correct.PutArc{Source: at[0], Target: at[1], Label: label, Incidental: incidental}
	if insteadOf != nil {
		edit.InsteadOf = &at[2]
	}
	return r.correct(ctx, recipe, ifVersion, edit)
}

func (r *resolver) RemoveArc(ctx context.Context, source, target string, ifVersion *string) (*model.Recipe, error) {
	recipe, at, err := locate(source, target)
	if err != nil {
		return nil, err
	}
	return r.correct(ctx, recipe, ifVersion, correct.RemoveArc{Source: at[0], Target: at[1]})
}

func (r *resolver) DiscardCorrections(ctx context.Context, recipe string, ifVersion *string) (*model.Recipe, error) {
	return r.one(r.recipes.DiscardCorrections(ctx, collection.Target{ID: recipe, IfVersion: ifVersion}))
}

func (r *resolver) RestoreGraph(ctx context.Context, recipe, snapshot string, ifVersion *string) (*model.Recipe, error) {
	return r.one(r.recipes.Restore(ctx, collection.Target{ID: recipe, IfVersion: ifVersion}, snapshot))
}

func (r *resolver) correct(ctx context.Context, id string, ifVersion *string, edit correct.Edit) (*model.Recipe, error) {
	return r.one(r.recipes.Correct(ctx, collection.Target{ID: id, IfVersion: ifVersion}, edit))
}

// locate is the inverse of [graph.Recipe.ConceptID], for concepts of one recipe.
func locate(ids ...string) (recipe string, indexes []int, err error) {
	for i, id := range ids {
		cut := strings.LastIndexByte(id, '#')
		index, err := strconv.Atoi(id[cut+1:])
		if cut < 0 || err != nil {
			return "", nil, badCorrection("%.60q is not the id of a concept", id)
		}
		if i > 0 && id[:cut] != recipe {
			return "", nil, badCorrection("an arc cannot join concepts of two recipes")
		}
		recipe, indexes = id[:cut], append(indexes, index)
	}
	return recipe, indexes, nil
}

func badCorrection(format string, args ...any) error {
	return &collection.Fault{Code: collection.BadCorrection, Message: fmt.Sprintf(format, args...)}
}
