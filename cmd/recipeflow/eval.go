package main

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/pipeline/training"
)

func newEvalCommand(a *app) *cobra.Command {
	var (
		options   training.Options
		folds     int
		predicted string
		asJSON    bool
	)
	cmd := &cobra.Command{
		Use:   "eval CORPUS.conllu...",
		Short: "Measure a parser against labelled flow graphs",
		Long: `Measure the built-in model, or the one that --model names, against labelled flow
graphs: once from the raw text, and once with the labelled concepts given.`,
		Example: `  recipeflow eval dev.conllu
  recipeflow eval train.conllu --folds 3 --method paper
  recipeflow eval dev.conllu --predicted theirs.conllu`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, paths []string) error {
			if err := checkEvalFlags(cmd, folds, options); err != nil {
				return err
			}
			corpus, err := readCorpus(cmd.InOrStdin(), paths...)
			if err != nil {
				return err
			}
			if predicted != "" {
				return comparePredicted(cmd, corpus, predicted, asJSON)
			}
			var report *training.Report
			if folds > 0 {
				if options.Kinds, err = a.taxonomy(); err != nil {
					return err
				}
				report, err = training.CrossValidate(cmd.Context(), corpus, folds, options)
			} else {
				report, err = training.Evaluate(cmd.Context(), corpus, a.modelFile)
			}
			if err != nil {
				return err
			}
			if asJSON {
				return json.NewEncoder(cmd.OutOrStdout()).Encode(report)
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "Recipes: %d\n\n%s\n%s", report.Recipes,
				scoreTables("From raw text", report.RawText), scoreTables("Concepts given", report.GivenConcepts))
			return err
		},
	}
	cmd.Flags().IntVar(&folds, "folds", 0, "cross-validate: train and measure `N` models")
	cmd.Flags().StringVar(&predicted, "predicted", "", "score the graphs in this CoNLL-U `FILE`, and parse nothing")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	addTrainingFlags(cmd, &options)
	cmd.MarkFlagsMutuallyExclusive("folds", "predicted")
	return cmd
}

func checkEvalFlags(cmd *cobra.Command, folds int, options training.Options) error {
	switch given := cmd.Flags().Changed; {
	case given("folds") && folds < 2:
		return usageErrorf("--folds must be at least 2")
	case !given("folds") && (given("method") || given("seed")):
		return usageErrorf("--method and --seed need --folds; to measure one model, train it and name it with --model")
	}
	return checkMethod(options.Method)
}

func comparePredicted(cmd *cobra.Command, gold *training.Corpus, path string, asJSON bool) error {
	predicted, err := readCorpus(cmd.InOrStdin(), path)
	if err != nil {
		return err
	}
	scores, err := training.Compare(gold, predicted)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	if asJSON {
		return json.NewEncoder(cmd.OutOrStdout()).Encode(scores)
	}
	_, err = io.WriteString(cmd.OutOrStdout(), scoreTables("", scores))
	return err
}

func scoreTables(title string, scores *training.Scores) string {
	var b strings.Builder
	fmt.Fprintf(&b, "%-24s%6s%7s%7s\n", title, "P", "R", "F1")
	for _, m := range scores.Measures {
		fmt.Fprintf(&b, "%-24s%6.1f%7.1f%7.1f\n", m.Name, m.Precision, m.Recall, m.F1)
	}
	fmt.Fprintf(&b, "\n%-12s%18s%18s\n", "Recall", "inside a sentence", "across sentences")
	for _, l := range scores.Labels {
		fmt.Fprintf(&b, "%-12s%18s%18s\n", l.Label, recallCell(l.FoundInside, l.Inside), recallCell(l.FoundAcross, l.Across))
	}
	return b.String()
}

func recallCell(found, labelled int) string {
	if labelled == 0 {
		return "-"
	}
	return fmt.Sprintf("%.1f of %5d", float64(100*found)/float64(labelled), labelled)
}
