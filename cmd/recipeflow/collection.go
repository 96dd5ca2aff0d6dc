package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/hits"
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/pipeline"
)

// opened is a collection whose store the command must close.
type opened struct {
	*collection.Collection
	io.Closer
}

// collection gives a store that has just been opened its taxonomy, and a parser if the command needs one.
func (a *app) collection(recipes store.Store, parser *pipeline.Parser) opened {
	// Opening the store has loaded the kinds, if there is a file of them.
	return opened{collection.New(collection.Options{Store: recipes, Parser: parser, Kinds: a.loadedKinds}), recipes}
}

// ask puts a question about a selection to the store of --store. The question returns how many recipes it selected.
func (a *app) ask(cmd *cobra.Command, selection collection.Selection, question func(*collection.Collection) (selected int, err error)) error {
	recipes, err := a.openForSearch(cmd.Context())
	if err != nil {
		return err
	}
	c := a.collection(recipes, nil)
	defer c.Close()
	selected, err := question(c.Collection)
	if err != nil {
		return explainSentence(cmd, selection, err)
	}
	if selected == 0 {
		if total, err := c.Total(cmd.Context()); err == nil && total == 0 {
			a.warn("the store has no recipes; recipeflow import adds some")
		}
	}
	return nil
}

func explainSentence(cmd *cobra.Command, selection collection.Selection, err error) error {
	unread, ok := errors.AsType[*sentence.Error](err)
	text := cmp.Or(selection.Text, selection.Query)
	if !ok || text == nil {
		return err
	}
	hits.PrintFault(cmd.ErrOrStderr(), *text, unread)
	if strings.HasSuffix(*text, " -") {
		fmt.Fprintln(cmd.ErrOrStderr(), "A shell takes the > of -> for itself; put the sentence in quotes.")
	}
	return usageError{errReported}
}

const jsonHelp = "print one JSON object, with the GraphQL field names"

func printJSON(out io.Writer, answer any) error {
	text, err := json.Marshal(answer)
	if err == nil {
		_, err = fmt.Fprintln(out, terminal.PlainJSON(text))
	}
	return err
}

// withoutStore returns a collection that only parses.
func (a *app) withoutStore() (*collection.Collection, error) {
	parser, err := a.parser()
	if err != nil {
		return nil, err
	}
	return a.collection(nil, parser).Collection, nil
}
