package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/findings"
	"github.com/recipeflow/recipeflow/graph/similar"
	"github.com/recipeflow/recipeflow/internal/collection"
)

func show(cmd *cobra.Command, answer findings.Answer, asJSON bool) error {
	if asJSON {
		return printJSON(cmd.OutOrStdout(), answer)
	}
	return findings.Print(cmd.OutOrStdout(), answer)
}

func takeRecipes(n int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) != n {
			return usageErrorf("%s needs %s", cmd.Name(), what)
		}
		return nil
	}
}

func newSimilarCommand(a *app) *cobra.Command {
	var input inputFlags
	var by string
	var first int
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "similar RECIPE",
		Short: "Find the stored recipes that are most like one",
		Long:  "Print the stored recipes whose flow graphs are most like a recipe's, and why.\n\n" + recipeHelp,
		Example: `  recipeflow similar onion-soup
  recipeflow similar my-stew.md --by process`,
		RunE: func(cmd *cobra.Command, args []string) error {
			aspect := similar.Aspect(strings.ToUpper(by))
			if aspect != similar.Process && aspect != similar.Ingredients && aspect != similar.Both {
				return usageErrorf("--by is process, ingredients or both, not %.40q", by)
			}
			if first < 1 {
				return usageErrorf("--first must be at least 1")
			}
			recipes := new(named)
			defer recipes.Close()
			if err := recipes.find(cmd, a, input, args); err != nil {
				return err
			}
			if err := recipes.open(cmd.Context(), a); err != nil {
				return err
			}
			r := recipes.byName[args[0]]
			found, err := recipes.stored.Similar(cmd.Context(), r.Recipe, r.stored, aspect, first)
			if err != nil {
				return err
			}
			return show(cmd, findings.Similar(r.Recipe, found, aspect), asJSON)
		},
	}
	input.add(cmd)
	cmd.Args = takeRecipes(1, "one recipe: an id or a file")
	cmd.Flags().StringVar(&by, "by", "both", "the `ASPECT` that is to be alike: process, ingredients or both")
	cmd.Flags().IntVar(&first, "first", 10, "print at most `N` recipes")
	cmd.Flags().BoolVar(&asJSON, "json", false, jsonHelp)
	return cmd
}

func newCompareCommand(a *app) *cobra.Command {
	var input inputFlags
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "compare RECIPE RECIPE",
		Short: "Align the actions of two recipes, and say how they differ",
		Long: "Align the actions of two recipes. Print what only one of them does, what is done\n" +
			"in another order, and where time or heat differs.\n\n" + recipeHelp,
		Example: `  recipeflow compare onion-soup my-soup.md`,
		RunE: func(cmd *cobra.Command, args []string) error {
			recipes := new(named)
			defer recipes.Close()
			if err := recipes.find(cmd, a, input, args); err != nil {
				return err
			}
			comparison, err := collection.Compare(recipes.byName[args[0]].Recipe, recipes.byName[args[1]].Recipe)
			if err != nil {
				return err
			}
			return show(cmd, findings.Compare(comparison), asJSON)
		},
	}
	input.add(cmd)
	cmd.Args = takeRecipes(2, "two recipes, each an id or a file")
	cmd.Flags().BoolVar(&asJSON, "json", false, jsonHelp)
	return cmd
}
