package main

import (
	"encoding/json"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/chart"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/output"
	"github.com/recipeflow/recipeflow/pipeline/training"
)

// experimentFlags are the flags of eval that train many models, and give a table.
type experimentFlags struct {
	curve, taggers bool
	simulation     training.Simulation
	test, plot     string
}

// result is a table with its heading, and its key in JSON.
type result struct {
	key, title string
	table      *training.Table
}

func (f *experimentFlags) add(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.BoolVar(&f.curve, "curve", false, "draw a learning curve, from an eighth of the corpus to all")
	flags.BoolVar(&f.taggers, "taggers", false, "compare four taggers on full and partial annotation")
	flags.IntVar(&f.simulation.Answers, "simulate", 0, "have the labels give `N` answers to annotate, and to random questions")
	flags.IntVar(&f.simulation.Start, "start", 0, "simulate from a model trained on `N` of the recipes, not from --model or the built-in one")
	flags.StringVar(&f.test, "test", "", "measure an experiment on this `FILE`, not by cross-validation")
	flags.StringVar(&f.plot, "plot", "", "also draw an experiment's curves in this SVG `FILE`")
}

func (f *experimentFlags) chosen(cmd *cobra.Command) bool {
	return f.curve || f.taggers || cmd.Flags().Changed("simulate")
}

func (f *experimentFlags) check(cmd *cobra.Command, paths []string) error {
	switch given := cmd.Flags().Changed; {
	case !f.chosen(cmd) && (given("test") || given("plot")):
		return usageErrorf("--test and --plot need --curve, --taggers or --simulate")
	case given("start") && !given("simulate"):
		return usageErrorf("--start needs --simulate")
	case given("simulate") && (f.simulation.Answers < 1 || f.simulation.Start < 0):
		return usageErrorf("--simulate must be at least 1, and --start at least 0")
	case given("method") && (f.taggers || given("simulate") && f.simulation.Start == 0):
		return usageErrorf("--method has no part in --taggers, and in --simulate only with --start")
	}
	return checkOutput(f.plot, append([]string{f.test}, paths...))
}

func (f *experimentFlags) run(cmd *cobra.Command, corpus *training.Corpus, plan training.Plan, asJSON bool) (err error) {
	if f.test != "" {
		if plan.Test, err = readCorpus(cmd, f.test); err != nil {
			return err
		}
	}
	results := make([]result, 1)
	switch first := &results[0]; {
	case f.curve:
		first.key, first.title = "curve", "F1 on unseen recipes"
		first.table, err = training.LearningCurve(cmd.Context(), corpus, plan)
	case f.taggers:
		first.key, first.title = "taggers", "Concept F1 on unseen recipes, words given"
		first.table, err = training.CompareTaggers(cmd.Context(), corpus, plan)
	default:
		results = []result{{key: "unseen", title: "F1 on unseen recipes"}, {key: "asked", title: "F1 on the recipes that the questions were chosen from"}}
		results[0].table, results[1].table, err = training.Simulate(cmd.Context(), corpus, plan, f.simulation)
	}
	if err != nil {
		return err
	}
	if err := f.print(cmd.OutOrStdout(), results, asJSON); err != nil || f.plot == "" {
		return err
	}
	return output.ToFile(f.plot, func(w io.Writer) error {
		_, err := io.WriteString(w, chart.SVG(results[0].table))
		return err
	})
}

func (f *experimentFlags) print(w io.Writer, results []result, asJSON bool) (err error) {
	tables, text := map[string]*training.Table{}, ""
	for _, r := range results {
		tables[r.key] = r.table
		text += fmt.Sprintf("%s\n\n%s\n", r.title, chart.Table(r.table))
	}
	if asJSON {
		return json.NewEncoder(w).Encode(tables)
	}
	if f.curve {
		text += chart.Text(results[0].table)
	}
	_, err = io.WriteString(w, text)
	return err
}
