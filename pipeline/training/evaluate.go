package training

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/model"
	"github.com/recipeflow/recipeflow/pipeline/internal/score"
)

var errNoRecipes = errors.New("the corpus has no recipes")

// Evaluate measures the model in a file, or the built-in one if modelFile is
// empty. It passes over recipes with unmarked words, and measures arcs only
// where all of a recipe's are labelled.
func Evaluate(ctx context.Context, corpus *Corpus, modelFile string) (*Report, error) {
	documents, _, err := corpus.measurable()
	if err != nil {
		return nil, err
	}
	m, err := loadModel(modelFile, corpus.japanese())
	if err != nil {
		return nil, err
	}
	var t tally
	if err := t.add(ctx, m, documents); err != nil {
		return nil, err
	}
	return t.report(), nil
}

// CrossValidate deals the recipes into folds, and measures each fold with a
// model trained on the others. The report counts every recipe once, but for
// those with unmarked words, which are always trained on.
func CrossValidate(ctx context.Context, corpus *Corpus, folds int, options Options) (*Report, error) {
	splits, err := Plan{Folds: folds}.splits(corpus)
	if err != nil {
		return nil, err
	}
	options.Method = cmp.Or(options.Method, corpus.DefaultMethod())
	var t tally
	for fold, s := range splits {
		if err := t.trainAndAdd(ctx, corpus.with(s.train), s.test, options); err != nil {
			return nil, fmt.Errorf("fold %d: %w", fold+1, err)
		}
	}
	return t.report(), nil
}

// Score measures graphs from any source against labelled graphs of the same
// recipes, in the same order. The two may split the text into different words.
func Score(gold, predicted *Corpus) (*Scores, error) {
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
	words      score.Count
}

func (t *tally) trainAndAdd(ctx context.Context, corpus *Corpus, test []*doc.Document, options Options) error {
	m, err := trainModel(ctx, corpus, options)
	if err != nil {
		return err
	}
	return t.add(ctx, m, test)
}

func (t *tally) add(ctx context.Context, m model.Model, documents []*doc.Document) error {
	for _, gold := range documents {
		given := gold.Bare()
		m.Link(given)
		if err := compare(ctx, &t.given, gold, given); err != nil {
			return err
		}
	}
	return t.addRaw(ctx, m, documents)
}

func (t *tally) addRaw(ctx context.Context, m model.Model, documents []*doc.Document) error {
	for _, gold := range documents {
		raw := m.Segment(gold.Steps)
		if m.IsJapanese() {
			c := morph.Compare(gold, raw)
			t.words = score.Count{Right: t.words.Right + c.Right, Predicted: t.words.Predicted + c.Predicted, Gold: t.words.Gold + c.Gold}
		}
		m.Tag(raw)
		m.Link(raw)
		if err := compare(ctx, &t.raw, gold, raw); err != nil {
			return err
		}
		t.recipes++
	}
	return nil
}

func compare(ctx context.Context, table *score.Table, gold, predicted *doc.Document) error {
	into := table
	if gold.Partial() { // Only its concepts can be measured.
		into = &score.Table{Concepts: table.Concepts}
	}
	if err := errors.Join(into.Add(gold, predicted), ctx.Err()); err != nil {
		return fmt.Errorf("recipe %q: %w", gold.ID, err)
	}
	table.Concepts = into.Concepts
	return nil
}

func (t *tally) report() *Report {
	r := &Report{Recipes: t.recipes, RawText: scoresOf(&t.raw), GivenConcepts: scoresOf(&t.given)}
	if t.words.Gold > 0 {
		r.Words = new(measure("words", t.words))
	}
	return r
}
