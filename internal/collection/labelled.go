package collection

import (
	"bytes"
	"errors"
	"io"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

// Labelled returns a block's recipe with its graph as labelled, or with none if the block has only words.
func (c *Collection) Labelled(item *read.Item) (*graph.Recipe, error) {
	var recipes []*graph.Recipe
	err := atItsLine(item, func(block io.Reader) (err error) {
		recipes, err = c.parser.ReadCoNLLU(block)
		return err
	})
	if err != nil {
		return nil, err
	}
	if len(recipes) != 1 {
		return nil, errors.New("the block is not one recipe; a blank line ends each")
	}
	r := recipes[0]
	if r.Name == "" {
		r.Name = r.ID
	}
	if len(r.Graph.Concepts) == 0 {
		r.ParsedBy = ""
	}
	return r, nil
}

// relink returns the block with its arcs estimated anew, and its concepts too unless they are given.
func (c *Collection) relink(item *read.Item, givenConcepts bool) ([]byte, error) {
	var out bytes.Buffer
	err := atItsLine(item, func(block io.Reader) error { return c.parser.RelinkCoNLLU(&out, block, givenConcepts) })
	return out.Bytes(), err
}

// atItsLine uses a block, and after a fault does so again from the block's line in its
// file, so that the error counts lines as the user does.
func atItsLine(item *read.Item, use func(io.Reader) error) error {
	if use(bytes.NewReader(item.CoNLLU)) == nil {
		return nil
	}
	return use(io.MultiReader(strings.NewReader(strings.Repeat("\n", item.Place.Line-1)), bytes.NewReader(item.CoNLLU)))
}

// WriteAnnotation writes what people have said of a recipe's steps as CoNLL-U, if they have said anything.
func (c *Collection) WriteAnnotation(w io.Writer, r *graph.Recipe) (written bool, err error) {
	return c.parser.WriteAnnotation(w, r)
}
