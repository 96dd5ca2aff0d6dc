package main

import (
	"github.com/spf13/cobra"
	"golang.org/x/text/language"
)

// filterFlags narrow the recipes of a search or an analysis.
type filterFlags struct {
	name, language string
	ids, tags      []string
}

func (f *filterFlags) add(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.name, "name", "", "only recipes whose name contains this `TEXT`")
	flags.StringArrayVar(&f.tags, "tag", nil, "only recipes with this `TAG`; repeat it to ask for several")
	flags.StringVar(&f.language, "language", "", "only recipes with this language `CODE`, such as en")
	flags.StringArrayVar(&f.ids, "id", nil, "only the recipe with this `ID`; repeat it to allow several")
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if _, err := language.Parse(f.language); f.language != "" && err != nil {
			return usageErrorf("--language takes a code such as en or ja, not %.40q", f.language)
		}
		return nil
	}
}

// value returns a RecipeFilter of the schema.
func (f *filterFlags) value() variables {
	filter := variables{"nameContains": f.name, "language": f.language}
	if f.ids != nil {
		filter["ids"] = f.ids
	}
	if f.tags != nil {
		filter["tags"] = f.tags
	}
	return filter
}
