// Package model loads the parser's trained models, of whatever kind.
package model

import (
	"fmt"
	"os"

	"github.com/recipeflow/recipeflow/pipeline/internal/adapt"
	"github.com/recipeflow/recipeflow/pipeline/internal/linear"
	"github.com/recipeflow/recipeflow/pipeline/internal/modelfile"
	"github.com/recipeflow/recipeflow/pipeline/internal/neural"
)

// Model labels documents. It is deterministic and safe for concurrent use.
type Model interface {
	adapt.Base
	// Version differs between models that may label differently.
	Version() string
}

// decoders holds the reader for each kind of model file.
var decoders = map[string]func(*modelfile.File) (Model, error){
	linear.Kind: func(f *modelfile.File) (Model, error) { return linear.Decode(f) },
	neural.Kind: func(f *modelfile.File) (Model, error) { return neural.New(f) },
}

// Load reads a model file.
func Load(path string) (Model, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("reading the model: %w", err)
	}
	m, err := Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return m, nil
}

// Decode reads the content of a model file.
func Decode(data []byte) (Model, error) {
	f, err := modelfile.Decode(data)
	if err != nil {
		return nil, err
	}
	if f.Kind == adapt.Kind {
		return decodeAdapted(f)
	}
	return decodeFile(f)
}

func decodeFile(f *modelfile.File) (Model, error) {
	decode, known := decoders[f.Kind]
	if !known {
		return nil, fmt.Errorf("this recipeflow cannot run a model of kind %.40q; train it again", f.Kind)
	}
	m, err := decode(f)
	if err != nil {
		return nil, err
	}
	return m, nil
}
