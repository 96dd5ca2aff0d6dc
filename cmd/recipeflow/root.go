package main

import (
	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/config"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
)

func newRootCommand(a *app) *cobra.Command {
	root := &cobra.Command{
		Use:   "recipeflow",
		Short: "Search recipes by what is done to the food",
		Long: `recipeflow parses recipes into flow graphs of foods, tools and actions, stores
them, and answers searches such as "things cut then simmered".

A setting comes from its flag, or else its RECIPEFLOW_* variable, or else its
key in recipeflow.yaml. Secrets have no flag: RECIPEFLOW_NEO4J_USER,
RECIPEFLOW_NEO4J_PASSWORD and RECIPEFLOW_TOKEN.

The exit code is 0 for success, 1 for a failure and 2 for a wrong call.`,
		Example: `  recipeflow serve --demo
  recipeflow import recipes/
  recipeflow search "onions fried then blended"`,
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
		PersistentPreRunE: func(cmd *cobra.Command, _ []string) (err error) {
			if cmd.Flags().Changed("store") && a.storeLocation == "" { // as from a shell variable that is not set
				return usageErrorf("--store is empty; leave it out for the default store")
			}
			a.command = cmd.Name()
			a.warn = func(message string) { terminal.NewReporter(cmd.ErrOrStderr()).Say("recipeflow", message) }
			a.secrets, err = config.Load(cmd, a.configFile)
			return err
		},
	}
	root.SetVersionTemplate("recipeflow {{.Version}}\n")
	root.Flags().Bool("version", false, "print the version") // Cobra's own would take -v, which people read as verbose.

	flags := root.PersistentFlags()
	flags.StringVar(&a.configFile, "config", "", "read settings from this YAML `FILE` (default: recipeflow.yaml, here or in your configuration folder)")
	flags.StringVar(&a.storeLocation, "store", "", "the store's `LOCATION`: a folder, or a neo4j://, neo4j+s:// or bolt:// address (default: a folder in your data directory)")
	flags.StringVar(&a.neo4jDatabase, "neo4j-database", "", "use the Neo4j database with this `NAME`, not the user's home database")
	flags.StringVar(&a.kindsFile, "kinds", "", "extend the built-in kinds with this `FILE`")
	flags.StringVar(&a.modelFile, "model", "", "parse with the model in this `FILE`, not the built-in one")
	config.MarkSettings(flags, "store", "neo4j-database", "kinds", "model")

	cobra.EnableCommandSorting = false
	addGroup(root, "Keep recipes", newImportCommand(a), newParseCommand(a), newExportCommand(a), newDeleteCommand(a), newCheckCommand(a), newReparseCommand(a))
	addGroup(root, "Search and analyse them", newServeCommand(a), newSearchCommand(a),
		newSimilarCommand(a), newCompareCommand(a), newProcessesCommand(a), newDuplicatesCommand(a), newCountCommand(a))
	addGroup(root, "Teach the parser", newKindsCommand(a), newAnnotateCommand(a), newTrainCommand(a), newEvalCommand(a))
	root.AddCommand(newVersionCommand())
	return root
}

func addGroup(root *cobra.Command, title string, commands ...*cobra.Command) {
	root.AddGroup(&cobra.Group{ID: title, Title: title + ":"})
	for _, cmd := range commands {
		cmd.GroupID = title
		root.AddCommand(cmd)
	}
}
