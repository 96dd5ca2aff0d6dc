package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/output"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/usage"
	"github.com/recipeflow/recipeflow/pipeline/training"
)

func newTrainCommand(a *app) *cobra.Command {
	var (
		output  string
		options training.Options
	)
	cmd := &cobra.Command{
		Use:   "train ANNOTATION... --output FILE",
		Short: "Train or adapt a parser on full or partial annotation",
		Long: `Learn from full and partial annotation together, and write a model file for
--model. In CoNLL-U, _ is a tag or a head that is not known.

The method adapt corrects the built-in model, or the one that --model names, and
needs only a few answers. The others train a log-linear parser from the files
alone. The same files, method and seed give the same model.`,
		Example: `  recipeflow train answers.conllu --output mine.model
  recipeflow train corpus.conllu answers.conllu --method rich --output mine.model
  recipeflow import recipes/ --model mine.model`,
		Args: usage.Need("files of annotation, such as annotate writes"),
		RunE: func(cmd *cobra.Command, paths []string) error {
			if output == "" {
				return usageErrorf("name the model's file with --output")
			}
			if err := cmp.Or(checkMethod(options.Method), checkOutput(output, paths)); err != nil {
				return err
			}
			corpus, err := readCorpus(cmd, paths...)
			if err != nil {
				return err
			}
			if options.Kinds, err = a.taxonomy(); err != nil {
				return err
			}
			options.Method, options.ModelFile = cmp.Or(options.Method, corpus.DefaultMethod()), a.modelFile
			err = writeModel(cmd.Context(), output, corpus, options)
			if err == nil {
				describeTraining(cmd, output, options.Method, corpus.Size())
			}
			return err
		},
	}
	cmd.Flags().StringVarP(&output, "output", "o", "", "write the model to this `FILE`")
	addTrainingFlags(cmd, &options)
	return cmd
}

func describeTraining(cmd *cobra.Command, output string, method training.Method, size training.Size) {
	fmt.Fprintf(cmd.ErrOrStderr(), "Wrote %s (method: %s; recipes: %d full, %d partial; marked words: %d; arcs: %d).\n",
		output, method, size.Full, size.Partial, size.Words, size.Arcs)
	if size.Boundaries+size.Dependencies > 0 {
		fmt.Fprintf(cmd.ErrOrStderr(), "Sentences with word boundaries: %d; with dependencies: %d.\n", size.Boundaries, size.Dependencies)
	}
	const few = 200
	if method != training.Adapt && size.Full < few && !cmd.Flags().Changed("method") {
		fmt.Fprintln(cmd.ErrOrStderr(), "It knows only these recipes. With so few, --method adapt is likely to parse better.")
	}
}

func addTrainingFlags(cmd *cobra.Command, options *training.Options) {
	cmd.Flags().StringVar((*string)(&options.Method), "method", "", "train by this `METHOD`: "+usage.Or(training.Methods())+" (default: adapt for partial annotation with under 20 full recipes, else rich)")
	cmd.Flags().Uint64Var(&options.Seed, "seed", 0, "shuffle the examples by this `NUMBER`")
}

func checkMethod(method training.Method) error {
	if method != "" && !slices.Contains(training.Methods(), method) {
		return usageErrorf("--method is %s, not %.40q", usage.Or(training.Methods()), method)
	}
	return nil
}

func checkOutput(output string, inputs []string) error {
	existing, err := os.Stat(output)
	if err == nil && !existing.Mode().IsRegular() {
		return usageErrorf("%s is not a plain file", output)
	}
	for _, path := range inputs {
		if input, err := os.Stat(path); err == nil && os.SameFile(input, existing) {
			return usageErrorf("the output %s would overwrite the corpus", output)
		}
	}
	return nil
}

// writeModel finds out that it cannot write before the long work begins.
func writeModel(ctx context.Context, path string, corpus *training.Corpus, options training.Options) error {
	return output.Replace(path, 0o644, func(w io.Writer) error {
		model, err := training.Train(ctx, corpus, options)
		if err == nil {
			_, err = w.Write(model)
		}
		return err
	})
}
