package training

import (
	"context"
	"errors"
	"fmt"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
	"github.com/recipeflow/recipeflow/pipeline/internal/model"
	"github.com/recipeflow/recipeflow/pipeline/internal/score"
	"github.com/recipeflow/recipeflow/pipeline/internal/segment"
)

var errNoRecipes = errors.New("the corpus has no recipes")

// Evaluate measures the model in a file, or the built-in one if modelFile is empty.
func Evaluate(ctx context.Context, corpus *Corpus, modelFile string) (*Report, error) {
	if corpus.Len() == 0 {
		return nil, errNoRecipes
	}
	load := model.English
	if modelFile != "" {
		load = func() (model.Model, error) { return model.Load(modelFile) }
	}
	m, err := load()
	if err != nil {
		return nil, err
	}
	var t tally
	if err := t.add(ctx, m, corpus.documents); err != nil {
		return nil, err
	}
	return t.report(), nil
}

// CrossValidate deals the recipes into folds, and measures each fold with a
// model trained on the others. The report counts every recipe once.
func CrossValidate(ctx context.Context, corpus *Corpus, folds int, options Options) (*Report, error) {
	if folds < 2 || folds > corpus.Len() {
		return nil, fmt.Errorf("cannot make %d folds: there must be at least 2, and no more than the %d recipes", folds, corpus.Len())
	}
	var t tally
	for fold := range folds {
		rest, heldOut := learn.Split(corpus.documents, folds, fold)
		data, err := Train(ctx, &Corpus{rest}, options)
		if err != nil {
			return nil, fmt.Errorf("fold %d: %w", fold+1, err)
		}
		m, err := model.Decode(data)
		if err != nil {
			return nil, err
		}
		if err := t.add(ctx, m, heldOut); err != nil {
			return nil, err
		}
	}
	return t.report(), nil
}

// Compare scores graphs from any source against labelled graphs of the same
// recipes, in the same order. The two may split the text into different words.
func Compare(gold, predicted *Corpus) (*Scores, error) {
	if gold.Len() == 0 {
		return nil, errNoRecipes
	}
	if gold.Len() != predicted.Len() {
		return nil, fmt.Errorf("%d recipes are labelled, but %d predicted", gold.Len(), predicted.Len())
	}
	var table score.Table
	for i, d := range gold.documents {
		if err := table.Add(d, predicted.documents[i]); err != nil {
			return nil, fmt.Errorf("recipe %d: %w", i+1, err)
		}
	}
	return scoresOf(&table), nil
}

type tally struct {
	recipes    int
	raw, given score.Table
}

func (t *tally) add(ctx context.Context, m model.Model, documents []*doc.Document) error {
	for _, gold := range documents {
		raw, given := segment.English(gold.Steps), *gold
		m.Tag(raw)
		m.Link(raw)
		given.Arcs = nil
		m.Link(&given)
		if err := errors.Join(t.raw.Add(gold, raw), t.given.Add(gold, &given), ctx.Err()); err != nil {
			return fmt.Errorf("recipe %q: %w", gold.ID, err)
		}
		t.recipes++
	}
	return nil
}

func (t *tally) report() *Report {
	return &Report{Recipes: t.recipes, RawText: scoresOf(&t.raw), GivenConcepts: scoresOf(&t.given)}
}
