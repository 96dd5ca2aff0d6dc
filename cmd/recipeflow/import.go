package main

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
)

func newImportCommand(a *app) *cobra.Command {
	var input inputFlags
	cmd := &cobra.Command{
		Use:   "import PATH...",
		Short: "Parse recipes and store them",
		Long: "Parse recipes and store them. What is stored already is not parsed again, and\n" +
			"an edited recipe replaces its older self. A recipe at fault is reported with its\n" +
			"place, the rest go in, and the exit code is 1.\n\n" + inputHelp,
		Example: `  recipeflow import recipes/ export.paprikarecipes
  recipeflow import menu.csv --columns name=Dish,steps=How
  recipeflow export | recipeflow import - --store bolt://localhost:7687`,
		RunE: func(cmd *cobra.Command, args []string) error { return runImport(cmd, a, &input, args) },
	}
	input.add(cmd)
	cmd.Flags().BoolVar(&input.options.Strict, "strict", false, "count a recipe as failed, and leave it out, if part of it seems not to have been read")
	return cmd
}

func runImport(cmd *cobra.Command, a *app, input *inputFlags, args []string) error {
	reporter := terminal.NewReporter(cmd.ErrOrStderr())
	items, err := input.items(cmd, args, reporter)
	if err != nil {
		return err
	}
	parser, err := a.parser()
	if err != nil {
		return err
	}
	recipes, err := a.openStore(cmd.Context(), parser)
	if err != nil {
		return err
	}
	if terminal.Is(cmd.ErrOrStderr()) {
		reporter.Start(inputSize(args))
	}
	counts, err := a.collection(recipes, parser).Import(cmd.Context(), items, reporter)
	reporter.Stop()
	return conclude(cmd, counts, counts.Failed, errors.Join(err, recipes.Close()))
}

// conclude prints what became of the recipes, even after an error. Those that failed have been reported.
func conclude(cmd *cobra.Command, counts fmt.Stringer, failed int, err error) error {
	_, printErr := fmt.Fprintln(cmd.OutOrStdout(), counts)
	if err = cmp.Or(err, printErr); err == nil && failed > 0 {
		return errReported
	}
	return err
}
