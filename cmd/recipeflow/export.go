package main

import (
	"context"
	"fmt"
	"io"
	"iter"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/output"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/internal/collection"
)

type exportFlags struct {
	format, file string
	filter       filterFlags
	annotation   bool
}

func newExportCommand(a *app) *cobra.Command {
	var f exportFlags
	cmd := &cobra.Command{
		Use:   "export",
		Short: "Write the stored recipes out, with their graphs",
		Long: "Write the stored recipes out, in the order of their ids. The default format is\n" +
			"JSON Lines, and importing it gives the same store: it is the backup, and the way\nfrom one store to another.",
		Example: `  recipeflow export --output backup.jsonl.gz
  recipeflow export --id soup --format svg > soup.svg
  recipeflow export --annotation --output corrections.conllu`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			write := func(out io.Writer) error { return f.run(cmd.Context(), a, out, cmd.ErrOrStderr()) }
			if f.toFile() {
				return output.ToFile(f.file, write)
			}
			return output.Buffered(cmd.OutOrStdout(), write)
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&f.format, "format", "json", "the output's `FORMAT`: "+output.Formats)
	flags.StringVarP(&f.file, "output", "o", "", "write to this `FILE`, with gzip if it ends in .gz; it appears only when it is whole")
	f.filter.add(cmd)
	flags.BoolVar(&f.annotation, "annotation", false, "write only the corrections and the labelled graphs, as CoNLL-U for train")
	cmd.MarkFlagsMutuallyExclusive("annotation", "format")
	return cmd
}

func (f *exportFlags) run(ctx context.Context, a *app, out, messages io.Writer) error {
	taxonomy, err := a.taxonomy()
	if err != nil {
		return err
	}
	writer := output.New(f.format, out, messages, taxonomy)
	if writer == nil {
		return usageErrorf("unknown format %q; the formats are %s", f.format, output.Formats)
	}
	if f.annotation {
		unstored, err := a.withoutStore()
		if err != nil {
			return err
		}
		writer = &annotationWriter{Collection: unstored, out: out, messages: messages}
	}
	recipes, err := a.openExistingStore(ctx)
	if err != nil {
		return err
	}
	c := a.collection(recipes, nil)
	defer c.Close()
	if len(f.filter.IDs) > 0 {
		if _, err := c.Require(ctx, f.filter.IDs...); err != nil {
			return err
		}
	}
	return f.writeAll(c.Recipes(ctx, f.filter.Filter), writer, terminal.NewReporter(messages))
}

// writeAll goes on past damaged recipes, but fails in the end, so that no whole backup gives way to a part.
func (f *exportFlags) writeAll(recipes iter.Seq2[*graph.Recipe, error], writer output.Writer, reporter *terminal.Reporter) error {
	leftOut := 0
	for r, err := range recipes {
		if collection.SayIfDamaged(reporter, err) {
			leftOut++
			continue
		}
		if err == nil {
			err = writer.Write(r)
		}
		if err != nil {
			return err
		}
	}
	switch err := writer.Close(); {
	case err != nil || leftOut == 0:
		return err
	case f.toFile():
		return fmt.Errorf("%s is not written, since it would lack damaged recipes (%d); without --output you get all the rest", f.file, leftOut)
	}
	return fmt.Errorf("the export is whole but for the damaged recipes (%d)", leftOut)
}

func (f *exportFlags) toFile() bool { return f.file != "" && f.file != "-" }
