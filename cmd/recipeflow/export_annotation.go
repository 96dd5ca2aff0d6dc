package main

import (
	"fmt"
	"io"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/internal/collection"
)

// annotationWriter writes what people have said of each recipe, to train on.
type annotationWriter struct {
	*collection.Collection
	out, messages io.Writer
	recipes       int
}

func (w *annotationWriter) Write(r *graph.Recipe) error {
	written, err := w.WriteAnnotation(w.out, r)
	if written {
		w.recipes++
	}
	return err
}

func (w *annotationWriter) Close() error {
	_, err := fmt.Fprintf(w.messages, "Recipes with labelled or corrected steps: %d.\n", w.recipes)
	return err
}
