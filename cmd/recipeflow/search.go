package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/hits"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
)

type searchFlags struct {
	json, csv bool
	first     int
	after     string
	filter    filterFlags
}

func newSearchCommand(a *app) *cobra.Command {
	var f searchFlags
	cmd := &cobra.Command{
		Use:   "search SENTENCE",
		Short: "Find stored recipes by what is done to the food",
		Long:  "Print how the sentence was understood, how many recipes match, and the best of\nthem with the matching words marked.",
		Example: `  recipeflow search "things cut then simmered"
  recipeflow search "potatoes boiled or steamed then mashed" --tag vegetarian
  recipeflow search "garlic never heated" --first 100 --json`,
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return usageErrorf(`search needs a sentence, such as "things cut then simmered"`)
			}
			return f.run(cmd, a, strings.Join(args, " "))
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

func (f *searchFlags) run(cmd *cobra.Command, a *app, text string) error {
	result, err := a.ask(cmd, hits.Query, variables{"query": text, "filter": f.filter.value(), "first": f.first, "after": f.after})
	if err != nil {
		return err
	}
	out := cmd.OutOrStdout()
	if f.json {
		return printJSON(out, result)
	}
	if f.csv {
		next, err := hits.PrintCSV(out, result)
		if next != "" {
			fmt.Fprintln(cmd.ErrOrStderr(), "For more, add --after", next)
		}
		return err
	}
	return hits.Print(out, result, terminal.Colourful(out))
}
