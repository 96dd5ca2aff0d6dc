package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/pipeline/training"
)

// readCorpus reads files of annotation; "-" is standard input.
func readCorpus(cmd *cobra.Command, paths ...string) (*training.Corpus, error) {
	var corpus training.Corpus
	for _, path := range paths {
		var in io.ReadCloser
		if path == "-" {
			in, path = io.NopCloser(stdin(cmd)), "stdin"
		} else {
			file, err := os.Open(path)
			if err != nil {
				return nil, err
			}
			in = file
		}
		before := corpus.Size()
		if err := errors.Join(corpus.Read(in), in.Close()); err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		if corpus.Size() == before {
			return nil, fmt.Errorf("%s: the file has no recipes", path)
		}
	}
	return &corpus, nil
}
