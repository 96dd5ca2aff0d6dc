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

// selectionFlags say how a command's words select recipes.
type selectionFlags struct {
	filterFlags
	exact bool
}

func (f *selectionFlags) add(cmd *cobra.Command) {
	f.filterFlags.add(cmd)
	cmd.Flags().BoolVar(&f.exact, "exact", false, "take the words as a sentence of the exact language, and refuse what that cannot read")
}

// selection is the recipes that some words find and the filters leave.
func (f *selectionFlags) selection(words []string) collection.Selection {
	text := strings.Join(words, " ")
	// A shell has cut the sentence short at the > of an arrow, which only the exact language notices.
	if f.exact || strings.HasSuffix(text, " -") {
		return collection.Selection{Query: &text, Filter: f.Filter}
	}
	return collection.Selection{Text: &text, Filter: f.Filter}
}
