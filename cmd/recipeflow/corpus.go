package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/recipeflow/recipeflow/pipeline/training"
)

// readCorpus reads files of annotation; "-" is standard input.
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
