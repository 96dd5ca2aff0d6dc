package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/hits"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/usage"
	"github.com/recipeflow/recipeflow/internal/collection"
)

type searchFlags struct {
	json, csv bool
	first     int
	after     string
	filter    selectionFlags
}

func newSearchCommand(a *app) *cobra.Command {
	var f searchFlags
	cmd := &cobra.Command{
		Use:   "search SENTENCE",
		Short: "Find stored recipes by name, by ingredient, or by what is done to the food",
		Long: `Print how the words were understood, how many recipes match, and the best of
them with the matching words marked. Type dishes, foods, tags or a question;
typos are corrected. These sentences follow the food, alone or among other words:

  onions fried then blended               the food flows from one to the other
  things drained then directly fried      with no action in between
  things "julienned"                      that very word, not its kinds
  things baked in a dutch oven            with that tool
  things simmered for at least 2 hours    or: baked above 220 C
  garlic never heated
  rice boiled and separately beans fried`,
		Example: `  recipeflow search "chili slow cooked without beans"
  recipeflow search "potatoes boiled or steamed then mashed" --tag vegetarian
  recipeflow search --exact "garlic never heated" --first 100 --json`,
		Args: usage.Need(`words to look for, such as "chicken soup" or "things cut then simmered"`),
		RunE: func(cmd *cobra.Command, args []string) error {
			return f.run(cmd, a, f.filter.selection(args))
		},
	}
	flags := cmd.Flags()
	flags.BoolVar(&f.json, "json", false, jsonHelp)
	flags.BoolVar(&f.csv, "csv", false, "print a row of CSV for each hit")
	cmd.MarkFlagsMutuallyExclusive("json", "csv")
	flags.IntVar(&f.first, "first", 20, "print at most `N` hits; 0 only counts them")
	flags.StringVar(&f.after, "after", "", "go on from the `CURSOR` of the page before")
	f.filter.add(cmd)
	return cmd
}

func (f *searchFlags) run(cmd *cobra.Command, a *app, selection collection.Selection) error {
	var result *hits.Result
	err := a.ask(cmd, selection, func(c *collection.Collection) (int, error) {
		found, err := c.Search(cmd.Context(), selection, collection.Paging{First: f.first, After: f.after})
		if err != nil {
			return 0, err
		}
		result, err = hits.Of(cmd.Context(), found)
		return found.Total, err
	})
	if err != nil {
		return err
	}
	out := cmd.OutOrStdout()
	if f.json {
		return printJSON(out, result)
	}
	if f.csv {
		result.PrintNotes(cmd.ErrOrStderr())
		err := result.PrintCSV(out)
		if err == nil && result.Next() != "" {
			fmt.Fprintln(cmd.ErrOrStderr(), "For more, add --after", result.Next())
		}
		return err
	}
	return result.Print(out, terminal.Colourful(out))
}
