package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/usage"
	"github.com/recipeflow/recipeflow/pipeline/training"
)

// usualFolds is how an experiment cross-validates unless it is told.
const usualFolds = 3

type evalFlags struct {
	plan       training.Plan
	experiment experimentFlags
	predicted  string
	asJSON     bool
}

func newEvalCommand(a *app) *cobra.Command {
	var f evalFlags
	cmd := &cobra.Command{
		Use:   "eval CORPUS.conllu...",
		Short: "Measure a parser against labelled flow graphs",
		Long: `Measure the built-in model, or the one that --model names, against labelled flow
graphs: once from the raw text, and once with the labelled concepts given.
Recipes with unmarked words are never measured, but --folds trains on them.

The experiments --curve, --taggers and --simulate use 3 folds unless --folds or
--test says otherwise.`,
		Example: `  recipeflow eval dev.conllu
  recipeflow eval train.conllu --folds 3 --method paper
  recipeflow eval dev.conllu --predicted theirs.conllu
  recipeflow eval train.conllu --curve --test dev.conllu --plot curve.svg
  recipeflow eval train.conllu --simulate 1000 --start 20`,
		Args: usage.Need("labelled flow graphs, in files of CoNLL-U"),
		RunE: func(cmd *cobra.Command, paths []string) error { return f.run(cmd, a, paths) },
	}
	cmd.Flags().IntVar(&f.plan.Folds, "folds", 0, "cross-validate: train and measure `N` models")
	cmd.Flags().StringVar(&f.predicted, "predicted", "", "score the graphs in this CoNLL-U `FILE`, and parse nothing")
	cmd.Flags().BoolVar(&f.asJSON, "json", false, "print JSON")
	addTrainingFlags(cmd, &f.plan.Options)
	f.experiment.add(cmd)
	cmd.MarkFlagsMutuallyExclusive("folds", "predicted", "test")
	cmd.MarkFlagsMutuallyExclusive("curve", "taggers", "simulate", "predicted")
	return cmd
}

func (f *evalFlags) check(cmd *cobra.Command, paths []string) error {
	switch given := cmd.Flags().Changed; {
	case given("folds") && f.plan.Folds < 2:
		return usageErrorf("--folds must be at least 2")
	case !given("folds") && !f.experiment.chosen(cmd) && (given("method") || given("seed")):
		return usageErrorf("--method and --seed need --folds; to measure one model, train it and name it with --model")
	}
	return cmp.Or(checkMethod(f.plan.Method), f.experiment.check(cmd, paths))
}

func (f *evalFlags) run(cmd *cobra.Command, a *app, paths []string) error {
	if err := f.check(cmd, paths); err != nil {
		return err
	}
	corpus, err := readCorpus(cmd, paths...)
	if err != nil {
		return err
	}
	f.plan.ModelFile = a.modelFile
	if f.plan.Kinds, err = a.taxonomy(); err != nil {
		return err
	}
	var report *training.Report
	switch {
	case f.predicted != "":
		return comparePredicted(cmd, corpus, f.predicted, f.asJSON)
	case f.experiment.chosen(cmd):
		f.plan.Folds = cmp.Or(f.plan.Folds, usualFolds)
		return f.experiment.run(cmd, corpus, f.plan, f.asJSON)
	case f.plan.Folds > 0:
		report, err = training.CrossValidate(cmd.Context(), corpus, f.plan.Folds, f.plan.Options)
	default:
		report, err = training.Evaluate(cmd.Context(), corpus, a.modelFile)
	}
	if err != nil {
		return err
	}
	if f.asJSON {
		return json.NewEncoder(cmd.OutOrStdout()).Encode(report)
	}
	_, err = io.WriteString(cmd.OutOrStdout(), reportTables(report))
	return err
}

func comparePredicted(cmd *cobra.Command, gold *training.Corpus, path string, asJSON bool) error {
	predicted, err := readCorpus(cmd, path)
	if err != nil {
		return err
	}
	scores, err := training.Score(gold, predicted)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	if asJSON {
		return json.NewEncoder(cmd.OutOrStdout()).Encode(scores)
	}
	_, err = io.WriteString(cmd.OutOrStdout(), scoreTables("", scores))
	return err
}
