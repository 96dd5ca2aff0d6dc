package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/output"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/usage"
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

func newKindsCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "kinds",
		Short: "Look words up in the taxonomy, and propose kinds for those it lacks",
	}
	usage.NeedSubcommand(cmd)
	cmd.AddCommand(newKindsShowCommand(a), newKindsProposeCommand(a))
	return cmd
}

func newKindsShowCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:   "show WORD...",
		Short: "Show what a word or phrase is a kind of, and what a search for it includes",
		Example: `  recipeflow kinds show shallots
  recipeflow kinds show bring to the boil`,
		Args: usage.Need("a word or a phrase, such as shallots"),
		RunE: func(cmd *cobra.Command, args []string) error {
			taxonomy, err := a.taxonomy()
			if err != nil {
				return err
			}
			text := strings.Join(args, " ")
			types := typesOf(taxonomy, text)
			if len(types) == 0 {
				return unknownWord(taxonomy, text)
			}
			return output.Buffered(cmd.OutOrStdout(), func(out io.Writer) error {
				for _, typ := range types {
					showKinds(out, taxonomy, typ, taxonomy.Term(typ, text))
				}
				return nil
			})
		},
	}
}

// typesOf returns the types that have the phrase as an entry or, failing that, know its head.
func typesOf(taxonomy *kinds.Taxonomy, text string) []graph.ConceptType {
	var whole, byHead []graph.ConceptType
	for _, typ := range []graph.ConceptType{graph.Food, graph.Tool, graph.Action} {
		if _, ok := taxonomy.Lookup(typ, text); ok {
			whole = append(whole, typ)
		} else if taxonomy.Knows(typ, text) {
			byHead = append(byHead, typ)
		}
	}
	if len(whole) > 0 {
		return whole
	}
	return byHead
}

func unknownWord(taxonomy *kinds.Taxonomy, text string) error {
	const mostSuggestions = 3
	if near := taxonomy.Suggest(text, mostSuggestions); len(near) > 0 {
		return fmt.Errorf("the taxonomy does not know %q; did you mean %s?", text, usage.Or(near))
	}
	return fmt.Errorf("the taxonomy does not know %q; a file given with --kinds can add it", text)
}

func showKinds(out io.Writer, taxonomy *kinds.Taxonomy, typ graph.ConceptType, term string) {
	field := func(label string, words ...string) {
		if text := strings.Join(words, ", "); text != "" {
			fmt.Fprintf(out, "  %-12s %s\n", label, text)
		}
	}
	entry, _ := taxonomy.Lookup(typ, term)
	fmt.Fprintf(out, "%s (%s)\n", term, strings.ToLower(string(typ)))
	field("also called", entry.Aliases...)
	if typ == graph.Action {
		field("plain word", taxonomy.Plain(term))
	}
	field("a kind of", taxonomy.Kinds(typ, term)...)
	field("includes", append(entry.Peers, entry.Children...)...)
}
