package main

import (
	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/config"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/report"
)

func newRootCommand(a *app) *cobra.Command {
	root := &cobra.Command{
		Use:   "recipeflow",
		Short: "Search recipes by what is done to the food",
		Long: `recipeflow parses recipes into flow graphs of foods, tools and actions, stores
them, and answers searches such as "things cut then simmered".

A setting comes from its flag, or else its RECIPEFLOW_* variable, or else its
key in recipeflow.yaml. Secrets have no flag: RECIPEFLOW_NEO4J_USER,
RECIPEFLOW_NEO4J_PASSWORD and RECIPEFLOW_TOKEN.`,
		Example: `  recipeflow serve --demo
  recipeflow import recipes/
  recipeflow search "onions fried then blended"`,
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
		PersistentPreRunE: func(cmd *cobra.Command, _ []string) (err error) {
			a.command = cmd.Name()
			a.warn = func(message string) { report.New(cmd.ErrOrStderr()).Say("recipeflow", message) }
			a.secrets, err = config.Load(cmd, a.configFile)
			return err
		},
	}
	root.SetVersionTemplate("recipeflow {{.Version}}\n")

	flags := root.PersistentFlags()
	flags.StringVar(&a.configFile, "config", "", "read settings from this YAML `FILE` (default: recipeflow.yaml, here or in your configuration folder)")
	flags.StringVar(&a.storeLocation, "store", "", "the store's `LOCATION`: a folder, or a neo4j://, neo4j+s:// or bolt:// address (default: a folder in your data directory)")
	flags.StringVar(&a.neo4jDatabase, "neo4j-database", "", "use the Neo4j database with this `NAME`, not the user's home database")
	flags.StringVar(&a.kindsFile, "kinds", "", "extend the built-in kinds with this `FILE`")
	flags.StringVar(&a.modelFile, "model", "", "parse with the model in this `FILE`, not the built-in one")
	config.MarkSettings(flags, "store", "neo4j-database", "kinds", "model")

	root.AddCommand(newServeCommand(a))
	root.AddCommand(newSearchCommand(a))
	root.AddCommand(newSimilarCommand(a), newCompareCommand(a), newProcessesCommand(a), newDuplicatesCommand(a), newCountCommand(a))
	root.AddCommand(newImportCommand(a), newParseCommand(a), newExportCommand(a), newCheckCommand(a), newReparseCommand(a))
	root.AddCommand(newKindsCommand(a))
	root.AddCommand(newVersionCommand())
	root.AddCommand(newTrainCommand(a), newEvalCommand(a), newAnnotateCommand(a))
	return root
}
