package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/internal/relay"
)

func newCheckCommand(a *app) *cobra.Command {
	var rebuild bool
	cmd := &cobra.Command{
		Use:   "check",
		Short: "Verify the store",
		Long:  "Verify that every graph is valid and that the indexes agree with the recipes.\nThe exit code is 1 if anything is at fault.",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if rebuild {
				if err := a.rebuildIndexes(cmd.Context()); err != nil {
					return err
				}
			}
			return runCheck(cmd, a)
		},
	}
	cmd.Flags().BoolVar(&rebuild, "rebuild", false, "first make the indexes anew from the recipes")
	return cmd
}

func runCheck(cmd *cobra.Command, a *app) error {
	parser, err := a.parser()
	if err != nil {
		return err
	}
	recipes, err := a.openExistingStore(cmd.Context())
	if err != nil {
		return err
	}
	defer recipes.Close()
	found, err := a.collection(recipes, parser).Check(cmd.Context(), terminal.NewReporter(cmd.ErrOrStderr()))
	if err != nil {
		return err
	}
	fmt.Fprintf(cmd.OutOrStdout(), "%d checked, %d labelled, %d from another parser version, %d at fault\n", found.Recipes, found.Labelled, found.Stale, found.Faults)
	if found.Stale > 0 {
		fmt.Fprintln(cmd.ErrOrStderr(), "recipeflow reparse brings those from another version up to date")
	}
	if found.Faults > 0 {
		return errors.New("the store is at fault; check --rebuild mends its indexes, and importing a damaged recipe again mends that")
	}
	return nil
}

func (a *app) rebuildIndexes(ctx context.Context) error {
	if a.usesNeo4j() {
		recipes, err := a.openNeo4j(ctx)
		if err != nil {
			return err
		}
		defer recipes.Close()
		return recipes.Rebuild(ctx)
	}
	if err := a.requireStore(); err != nil {
		return err
	}
	options, err := a.folderOptions(relay.Holder{})
	if err != nil {
		return err
	}
	return relay.Rebuild(ctx, options)
}
