package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/output"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/graph/kinds/induce"
)

func newKindsProposeCommand(a *app) *cobra.Command {
	var (
		minRecipes int
		minScore   float64
	)
	cmd := &cobra.Command{
		Use:   "propose",
		Short: "Propose kinds for the stored recipes' unknown words",
		Long: "Propose kinds for the words in the stored recipes that the taxonomy lacks, from\n" +
			"how the recipes use them. The output is a kinds file: delete the lines that are\nwrong, and pass it with --kinds.",
		Example: `  recipeflow kinds propose > proposed.kinds
  recipeflow search --kinds proposed.kinds "vegetables roasted"`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if minRecipes < 1 {
				return usageErrorf("--min-recipes must be at least 1")
			}
			if !(0 < minScore && minScore < 1) {
				return usageErrorf("--min-score must lie between 0 and 1")
			}
			recipes, err := a.openExistingStore(cmd.Context())
			if err != nil {
				return err
			}
			defer recipes.Close()
			proposals, count, err := a.collection(recipes, nil).ProposeKinds(cmd.Context(), minRecipes, minScore)
			if err != nil {
				return err
			}
			fmt.Fprintf(cmd.ErrOrStderr(), "recipes read: %d; kinds proposed: %d\n", count, len(proposals))
			return output.Buffered(cmd.OutOrStdout(), func(out io.Writer) error {
				writeProposals(out, proposals)
				return nil
			})
		},
	}
	cmd.Flags().IntVar(&minRecipes, "min-recipes", 2, "pass over words that fewer than `N` recipes use")
	cmd.Flags().Float64Var(&minScore, "min-score", 0.6, "the `SHARE` of the vote that a parent needs; higher gives fewer and wider parents")
	return cmd
}

// writeProposals writes a kinds file, with the evidence for each line as its comment.
func writeProposals(out io.Writer, proposals []induce.Proposal) {
	for i, p := range proposals {
		if i == 0 || p.Type != proposals[i-1].Type {
			fmt.Fprintf(out, "[%ss]\n", strings.ToLower(string(p.Type)))
		}
		fmt.Fprintf(out, "%-30s # score %.2f; recipes %d; like %s; %q\n",
			p.Parent+": "+p.Term, p.Score, p.Recipes, strings.Join(p.Like, ", "), terminal.Plain(p.Example))
	}
}
