package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/output"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/usage"
	"github.com/recipeflow/recipeflow/internal/collection"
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
			vocabulary, err := a.vocabulary()
			if err != nil {
				return err
			}
			text := strings.Join(args, " ")
			words, near := vocabulary.LookUp(text)
			if len(near) > 0 {
				return fmt.Errorf("the taxonomy does not know %q; did you mean %s?", text, usage.Or(near))
			} else if len(words) == 0 {
				return fmt.Errorf("the taxonomy does not know %q; a file given with --kinds can add it", text)
			}
			return output.Buffered(cmd.OutOrStdout(), func(out io.Writer) error {
				for _, word := range words {
					showWord(out, word)
				}
				return nil
			})
		},
	}
}

func showWord(out io.Writer, word collection.Word) {
	field := func(label string, words ...string) {
		if text := strings.Join(words, ", "); text != "" {
			fmt.Fprintf(out, "  %-12s %s\n", label, text)
		}
	}
	fmt.Fprintf(out, "%s (%s)\n", word.Term, strings.ToLower(string(word.Type)))
	field("also called", word.Aliases...)
	field("plain word", word.Plain)
	field("a kind of", word.Kinds...)
	field("includes", word.Includes...)
}
