package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/pipeline/training"
)

func newTrainCommand(a *app) *cobra.Command {
	var (
		output  string
		options training.Options
	)
	cmd := &cobra.Command{
		Use:   "train CORPUS.conllu... --output FILE",
		Short: "Train a parser on labelled flow graphs",
		Long: `Train the log-linear parser on labelled flow graphs, and write a model file for
--model. The same files, method and seed give the same model.`,
		Example: `  recipeflow train mine.conllu --output mine.model
  recipeflow import recipes/ --model mine.model`,
		Args: cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, paths []string) error {
			if output == "" {
				return usageErrorf("name the model's file with --output")
			}
			if err := cmp.Or(checkMethod(options.Method), checkModelOutput(output, paths)); err != nil {
				return err
			}
			corpus, err := readCorpus(cmd.InOrStdin(), paths...)
			if err != nil {
				return err
			}
			if options.Kinds, err = a.taxonomy(); err != nil {
				return err
			}
			err = replaceModel(output, func() ([]byte, error) { return training.Train(cmd.Context(), corpus, options) })
			if err == nil {
				fmt.Fprintf(cmd.ErrOrStderr(), "Wrote %s (method: %s, recipes: %d).\n", output, options.Method, corpus.Len())
			}
			return err
		},
	}
	cmd.Flags().StringVarP(&output, "output", "o", "", "write the model to this `FILE`")
	addTrainingFlags(cmd, &options)
	return cmd
}

func addTrainingFlags(cmd *cobra.Command, options *training.Options) {
	cmd.Flags().StringVar((*string)(&options.Method), "method", string(training.Rich), fmt.Sprintf("train by this `METHOD`, one of %v", training.Methods()))
	cmd.Flags().Uint64Var(&options.Seed, "seed", 0, "shuffle the examples by this `NUMBER`")
}

func checkMethod(method training.Method) error {
	if !slices.Contains(training.Methods(), method) {
		return usageErrorf("unknown method %q; want one of %v", method, training.Methods())
	}
	return nil
}

func checkModelOutput(output string, inputs []string) error {
	existing, err := os.Stat(output)
	if err == nil && !existing.Mode().IsRegular() {
		return usageErrorf("--output %s is not a plain file", output)
	}
	for _, path := range inputs {
		if input, err := os.Stat(path); err == nil && os.SameFile(input, existing) {
			return usageErrorf("--output %s would overwrite the corpus", output)
		}
	}
	return nil
}

// replaceModel finds out that it cannot write before the long work begins, and
// leaves an older model alone unless all goes well.
func replaceModel(path string, train func() ([]byte, error)) error {
	draft, err := os.CreateTemp(filepath.Dir(path), ".model-*")
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, errors.Unwrap(err))
	}
	defer os.Remove(draft.Name())
	data, err := train()
	if err == nil {
		_, err = draft.Write(data)
	}
	if err := errors.Join(err, draft.Chmod(0o644), draft.Close()); err != nil {
		return err
	}
	return os.Rename(draft.Name(), path)
}

// readCorpus reads CoNLL-U files; "-" is standard input.
func readCorpus(stdin io.Reader, paths ...string) (*training.Corpus, error) {
	var corpus training.Corpus
	for _, path := range paths {
		in := io.NopCloser(stdin)
		if path != "-" {
			file, err := os.Open(path)
			if err != nil {
				return nil, err
			}
			in = file
		}
		before := corpus.Len()
		if err := errors.Join(corpus.Read(in), in.Close()); err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		if corpus.Len() == before {
			return nil, fmt.Errorf("%s: the file has no recipes", path)
		}
	}
	return &corpus, nil
}
