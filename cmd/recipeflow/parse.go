package main

import (
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/output"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/internal/ordered"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

type parseFlags struct {
	input         inputFlags
	format        string
	givenConcepts bool
}

func newParseCommand(a *app) *cobra.Command {
	var f parseFlags
	cmd := &cobra.Command{
		Use:   "parse PATH...",
		Short: "Print recipes' flow graphs, and store nothing",
		Long:  "Print the flow graph of each recipe, in the order of the input.\n\n" + inputHelp,
		Example: `  recipeflow parse soup.md
  recipeflow parse soup.md --format svg > soup.svg
  recipeflow parse dev.conllu --given-concepts --format conllu`,
		RunE: func(cmd *cobra.Command, args []string) error {
			return output.Buffered(cmd.OutOrStdout(), func(out io.Writer) error { return f.run(cmd, a, args, out) })
		},
	}
	f.input.add(cmd)
	cmd.Flags().StringVar(&f.format, "format", "text", "the output's `FORMAT`: "+output.Formats+", conllu")
	cmd.Flags().BoolVar(&f.givenConcepts, "given-concepts", false, "keep the words and concepts of CoNLL-U input, and estimate only the arcs")
	return cmd
}

// parsedItem holds an item's graph, or its block of CoNLL-U, or why it has neither.
type parsedItem struct {
	item   read.Item
	recipe *graph.Recipe
	block  []byte
	err    error
}

func (f *parseFlags) run(cmd *cobra.Command, a *app, args []string, out io.Writer) error {
	taxonomy, err := a.taxonomy()
	if err != nil {
		return err
	}
	writer := output.New(f.format, out, cmd.ErrOrStderr(), taxonomy)
	if strings.EqualFold(f.format, "conllu") {
		f.input.options.Verbatim = true // A scorer aligns the words with the text that it gave.
	} else if writer == nil {
		return usageErrorf("unknown format %q; the formats are %s, conllu", f.format, output.Formats)
	}
	reporter := terminal.NewReporter(cmd.ErrOrStderr())
	items, err := f.input.items(cmd, args, reporter)
	if err != nil {
		return err
	}
	unstored, err := a.withoutStore()
	if err != nil {
		return err
	}
	var failure error
	for p := range ordered.Map(cmd.Context(), items, func(item read.Item) (p *parsedItem) {
		p = &parsedItem{item: item}
		defer ordered.Catch(&p.err)
		if writer != nil {
			p.recipe, p.err = unstored.GraphOf(cmd.Context(), item, collection.AsItem{GivenConcepts: f.givenConcepts})
		} else {
			p.block, p.err = unstored.CoNLLUOf(item, f.givenConcepts)
		}
		return p
	}) {
		switch {
		case f.givenConcepts && p.item.Recipe != nil:
			return usageErrorf("--given-concepts needs CoNLL-U, which %s is not", p.item.Place.File)
		case cmd.Context().Err() != nil:
			return cmd.Context().Err()
		case p.err != nil:
			failure = errReported
			reporter.Fault(&p.item, p.err)
		case writer != nil:
			err = writer.Write(p.recipe)
		default:
			_, err = out.Write(p.block)
		}
		if err != nil {
			return err
		}
	}
	if err = cmd.Context().Err(); err == nil && writer != nil {
		err = writer.Close()
	}
	if err != nil {
		return err
	}
	return failure
}
