package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/config"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/report"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/upkeep"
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
			recipes, err := a.openStore(cmd.Context())
			if err != nil {
				return err
			}
			counts, err := upkeep.Reparse(cmd.Context(), recipes, parser, all, report.New(cmd.ErrOrStderr()))
			fmt.Fprintln(cmd.OutOrStdout(), counts)
			if err = errors.Join(err, recipes.Close()); err == nil && counts.Failed > 0 {
				return errReported
			}
			return err
		},
	}
	cmd.Flags().BoolVar(&all, "all", false, "also parse the recipes that are up to date")
	return cmd
}

// requireStore keeps a command that changes a store from making an empty one at a mistyped path.
func (a *app) requireStore() error {
	if strings.Contains(a.storeLocation, "://") {
		return nil
	}
	dir, err := config.StoreFolder(a.storeLocation)
	if err != nil {
		return err
	}
	if _, err := os.Stat(dir); errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("there is no store in %s; recipeflow import makes one", dir)
	}
	return nil
}
