package main

import (
	"iter"
	"strings"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/usage"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

const inputHelp = `A PATH is a file, a folder, an archive, an http(s) address, or - for standard
input. The format is worked out from the content: JSON and JSON Lines, web
pages, Markdown, plain text, Cooklang, CSV, xlsx, CoNLL-U, and the exports of
recipe managers.`

// inputFlags are the flags of the commands that read recipes.
type inputFlags struct{ options read.Options }

func (f *inputFlags) add(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.options.Format, "from", "", "read every text in this `FORMAT`: "+strings.Join(read.Formats(), ", "))
	flags.StringVar(&f.options.Encoding, "encoding", "", "the `NAME` of the texts' encoding, such as windows-1250")
	flags.StringVar(&f.options.Language, "language", "", "the language `CODE` of recipes that declare none, in place of detection")
	flags.StringToStringVar(&f.options.Columns, "columns", nil, "a table's `FIELD=COLUMN` pairs, such as name=Dish,steps=4; the fields are id, name, ingredients, steps, url, tags and language")
	flags.Lookup("columns").DefValue = ""
	cmd.Args = usage.Need("a file, a folder, an address, or - for standard input")
}

// items returns what the arguments hold, in order.
func (f *inputFlags) items(cmd *cobra.Command, args []string, reporter *terminal.Reporter) (iter.Seq[read.Item], error) {
	options := f.options
	options.Format = strings.ToLower(options.Format)
	options.Note = func(place read.Place, message string) { reporter.Say(place.String(), message) }
	options.Progress = reporter.Advance
	reader, err := read.New(options)
	if err != nil {
		return nil, usageError{err}
	}
	return func(yield func(read.Item) bool) {
		for _, arg := range asShellExpands(args) {
			items := reader.Path(cmd.Context(), arg)
			if arg == "-" {
				items = reader.Stream(cmd.Context(), "stdin", stdin(cmd))
			} else if read.IsAddress(arg) {
				items = reader.Address(cmd.Context(), arg)
			}
			for item := range items {
				if !yield(item) {
					return
				}
			}
		}
	}, nil
}

// inputSize returns how many bytes there are to read, or 0 if that cannot be known.
func inputSize(args []string) (total int64) {
	for _, arg := range asShellExpands(args) {
		if arg == "-" || read.IsAddress(arg) {
			return 0
		}
		total += read.Size(arg)
	}
	return total
}
