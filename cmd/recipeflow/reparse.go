package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
)

func newReparseCommand(a *app) *cobra.Command {
	var all bool
	cmd := &cobra.Command{
		Use:   "reparse",
		Short: "Parse the stored recipes again with today's model",
		Long: "Parse again the stored recipes whose graphs another version of the parser made.\n" +
			"Labelled and corrected graphs are left alone. If it is interrupted, run it again\nto go on.",
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			parser, err := a.parser()
			if err != nil {
				return err
			}
			if err := a.requireStore(); err != nil {
				return err
			}
			recipes, err := a.openStore(cmd.Context(), parser)
			if err != nil {
				return err
			}
			counts, err := a.collection(recipes, parser).Reparse(cmd.Context(), all, terminal.NewReporter(cmd.ErrOrStderr()))
			return conclude(cmd, counts, counts.Failed, errors.Join(err, recipes.Close()))
		},
	}
	cmd.Flags().BoolVar(&all, "all", false, "also parse the recipes that are up to date")
	return cmd
}
