package main

import (
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/text/language"

	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/collection"
)

// filterFlags narrow the recipes of a search, an analysis or an export.
type filterFlags struct{ store.Filter }

func (f *filterFlags) add(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.NameContains, "name", "", "only recipes whose name contains this `TEXT`")
	flags.StringArrayVar(&f.Tags, "tag", nil, "only recipes with this `TAG`; repeat it to ask for several")
	flags.StringVar(&f.Language, "language", "", "only recipes with this language `CODE`, such as en")
	flags.StringArrayVar(&f.IDs, "id", nil, "only the recipe with this `ID`; repeat it to allow several")
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if _, err := language.Parse(f.Language); f.Language != "" && err != nil {
			return usageErrorf("--language takes a code such as en or ja, not %.40q", f.Language)
		}
		return nil
	}
}

// selection is the recipes that the words of a sentence find and the filters leave.
func (f *filterFlags) selection(words []string) collection.Selection {
	return collection.Selection{Query: new(strings.Join(words, " ")), Filter: f.Filter}
}
