package main

import (
	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/findings"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/hits"
	"github.com/recipeflow/recipeflow/internal/collection"
)

const selectionHelp = `It takes the recipes that the SENTENCE finds, as in search, and that the filters leave, or with
neither the whole store. Nothing is sampled.`

// analysisFlags are the flags of the commands that work on a selection of recipes.
type analysisFlags struct {
	filter selectionFlags
	first  int
	json   bool
}

// add gives the command --first if it prints rows, of which that is the name.
func (f *analysisFlags) add(cmd *cobra.Command, rows string) {
	f.filter.add(cmd)
	if rows != "" {
		cmd.Flags().IntVar(&f.first, "first", 20, "print at most `N` "+rows)
	}
	cmd.Flags().BoolVar(&f.json, "json", false, jsonHelp)
}

func (f *analysisFlags) run(
	cmd *cobra.Command, a *app, sentence []string, find func(*collection.Collection, *collection.Analysis) (findings.Answer, error),
) error {
	var answer findings.Answer
	selection := f.filter.selection(sentence)
	err := a.ask(cmd, selection, func(c *collection.Collection) (int, error) {
		analysis, err := c.Analyze(cmd.Context(), selection)
		if err != nil {
			return 0, err
		}
		hits.PrintNotes(cmd.ErrOrStderr(), analysis.Interpretation())
		answer, err = find(c, analysis)
		return analysis.TotalCount, err
	})
	if err != nil {
		return err
	}
	return show(cmd, answer, f.json)
}

func newProcessesCommand(a *app) *cobra.Command {
	var f analysisFlags
	var grain float64
	cmd := &cobra.Command{
		Use:   "processes [SENTENCE]",
		Short: "Sort recipes into the distinct ways of making a dish",
		Long: "Cluster recipes by their processes. Print each way's size, what sets it apart,\n" +
			"its most typical recipe, and the steps that its recipes agree on.\n\n" + selectionHelp,
		Example: `  recipeflow processes --name meatloaf
  recipeflow processes "potatoes mashed" --grain 0.7`,
		RunE: func(cmd *cobra.Command, args []string) error {
			return f.run(cmd, a, args, func(c *collection.Collection, selected *collection.Analysis) (findings.Answer, error) {
				return findings.Processes(cmd.Context(), c, selected, grain, f.first)
			})
		},
	}
	f.add(cmd, "ways")
	cmd.Flags().Float64Var(&grain, "grain", 0.5, "a `NUMBER` from 0, which gives one way, to 1, which parts all that differ")
	return cmd
}

func newDuplicatesCommand(a *app) *cobra.Command {
	var f analysisFlags
	var threshold float64
	cmd := &cobra.Command{
		Use:     "duplicates [SENTENCE]",
		Short:   "Find recipes that are copies of each other, even if reworded",
		Long:    "Print the groups of near-duplicates, the largest first.\n\n" + selectionHelp,
		Example: "  recipeflow duplicates\n  recipeflow duplicates --name pancakes --threshold 0.7",
		RunE: func(cmd *cobra.Command, args []string) error {
			return f.run(cmd, a, args, func(c *collection.Collection, selected *collection.Analysis) (findings.Answer, error) {
				return findings.Duplicates(cmd.Context(), c, selected, threshold, f.first)
			})
		},
	}
	f.add(cmd, "groups")
	cmd.Flags().Float64Var(&threshold, "threshold", 0.8, "the least `SIMILARITY` of a recipe to some other of its group, from 0.5 to 1")
	return cmd
}
