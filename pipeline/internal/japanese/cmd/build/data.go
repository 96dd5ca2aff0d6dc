//go:build corpus

package main

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// load reads a file of the Japanese data, which may be compressed.
func load[T any](name string, read func(io.Reader) (T, error)) (value T, err error) {
	data, err := os.ReadFile(filepath.Join(os.Getenv("RECIPEFLOW_DATA"), "data", "ja", name))
	if err != nil {
		return value, fmt.Errorf("%w; RECIPEFLOW_DATA must name the folder that holds data/ja", err)
	}
	var in io.Reader = bytes.NewReader(data)
	if filepath.Ext(name) == ".gz" {
		if in, err = gzip.NewReader(in); err != nil {
			return value, fmt.Errorf("%s: %w", name, err)
		}
	}
	if value, err = read(in); err != nil {
		return value, fmt.Errorf("%s: %w", name, err)
	}
	return value, nil
}

type recipe struct {
	Ingredients []string `json:"recipeIngredient"`
	Steps       []string `json:"recipeInstructions"`
}

func realRecipes() ([]recipe, error) {
	return load("recipes.jsonl.gz", func(in io.Reader) (recipes []recipe, err error) {
		for decoder := json.NewDecoder(in); err == nil && decoder.More(); {
			recipes = append(recipes, recipe{})
			err = decoder.Decode(&recipes[len(recipes)-1])
		}
		return recipes, err
	})
}
