package main

import (
	"fmt"
	"os"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/config"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/pipeline"
)

// app holds the settings that all commands share, and opens what they name.
type app struct {
	configFile    string
	storeLocation string
	neo4jDatabase string
	kindsFile     string
	modelFile     string
	secrets       config.Secrets

	command string // the name of the one that runs
	warn    func(message string)

	loadedKinds *kinds.Taxonomy
}

// taxonomy returns the built-in kinds, with those of --kinds.
func (a *app) taxonomy() (*kinds.Taxonomy, error) {
	if a.kindsFile == "" {
		return kinds.Builtin(), nil
	}
	if a.loadedKinds != nil {
		return a.loadedKinds, nil
	}
	file, err := os.Open(a.kindsFile)
	if err != nil {
		return nil, fmt.Errorf("cannot read the kinds: %w", err)
	}
	defer file.Close()
	a.loadedKinds, err = kinds.Builtin().Extend(a.kindsFile, file)
	return a.loadedKinds, err
}

// parser returns a parser with the model of --model.
func (a *app) parser() (*pipeline.Parser, error) {
	taxonomy, err := a.taxonomy()
	if err != nil {
		return nil, err
	}
	return pipeline.New(pipeline.Options{Kinds: taxonomy, ModelFile: a.modelFile})
}

// vocabulary returns a collection that only knows the kinds.
func (a *app) vocabulary() (*collection.Collection, error) {
	taxonomy, err := a.taxonomy()
	return collection.New(collection.Options{Kinds: taxonomy}), err
}
