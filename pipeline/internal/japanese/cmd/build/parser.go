//go:build corpus

package main

import (
	"context"
	"fmt"
	"slices"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/corpus"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/depend"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
	"github.com/recipeflow/recipeflow/pipeline/internal/linear"
	"github.com/recipeflow/recipeflow/pipeline/internal/link"
	"github.com/recipeflow/recipeflow/pipeline/internal/modelfile"
	"github.com/recipeflow/recipeflow/pipeline/internal/score"
	"github.com/recipeflow/recipeflow/pipeline/internal/tag"
)

const folds = 5

// trainParser trains on the corpus, and then teaches the tagger with its own labels for the real recipes.
func trainParser(ctx context.Context) error {
	documents, err := corpus.Documents()
	if err != nil {
		return err
	}
	data, err := linear.Train(ctx, documents, link.Rich, kinds.Builtin(), seed)
	if err != nil {
		return err
	}
	file, err := modelfile.Decode(data)
	if err != nil {
		return err
	}
	m, err := linear.Decode(file)
	if err != nil {
		return err
	}
	if m.Tagger, err = selfTrain(ctx, m.Tagger, documents); err != nil {
		return err
	}
	if data, err = m.Encode(); err != nil {
		return err
	}
	return save("model/japanese.model", data)
}

// validateWithoutSyntax gives the linker a dependency parser that knows nothing.
func validateWithoutSyntax(ctx context.Context) error {
	ignorant, err := depend.Train(ctx, nil, seed)
	if err != nil {
		return err
	}
	return crossValidate(ctx, ignorant.Weights)
}

func validate(ctx context.Context) error { return crossValidate(ctx, nil) }

// crossValidate measures the arcs, given the concepts, and the concepts, given the words.
func crossValidate(ctx context.Context, syntax *learn.Weights) error {
	documents, err := corpus.Documents()
	if err != nil {
		return err
	}
	for _, d := range documents {
		d.Syntax = syntax
	}
	var linked, tagged score.Table
	for fold := range folds {
		rest, heldOut := learn.Split(documents, folds, fold)
		linker, err := link.Train(ctx, rest, link.Rich, seed)
		if err != nil {
			return err
		}
		tagger, err := tag.TrainRich(ctx, rest, tag.NewLexicon(kinds.Builtin()), seed)
		if err != nil {
			return err
		}
		for _, gold := range heldOut {
			d := *gold
			d.Concepts = slices.Clone(d.Concepts)
			linker.Link(&d)
			if err := linked.Add(gold, &d); err != nil {
				return err
			}
			tagger.Tag(&d)
			if err := tagged.Add(gold, &doc.Document{Steps: d.Steps, Words: d.Words, Concepts: d.Concepts}); err != nil {
				return err
			}
		}
	}
	fmt.Printf("%d folds: arc F1 %.1f (unlabelled %.1f), concept F1 %.1f\n", folds, linked.Arcs.F1(), linked.Unlabelled.F1(), tagged.Concepts.F1())
	return nil
}
