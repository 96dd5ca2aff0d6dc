package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
)

// recipes returns the texts to ask about.
func (f *annotateFlags) recipes(cmd *cobra.Command, a *app, args []string, reporter *terminal.Reporter) (recipes []*graph.Recipe, err error) {
	if len(args) == 0 {
		recipes, err = f.storedRecipes(cmd, a)
	} else {
		recipes, err = f.readRecipes(cmd, a, args, reporter)
	}
	if err == nil && len(recipes) == 0 {
		err = errors.New("there is no recipe to ask about")
	}
	return recipes, err
}

// storedRecipes closes the store again, so that others can write to it while a person answers.
func (f *annotateFlags) storedRecipes(cmd *cobra.Command, a *app) (recipes []*graph.Recipe, err error) {
	stored, err := a.openExistingStore(cmd.Context())
	if err != nil {
		return nil, err
	}
	defer stored.Close()
	for r, err := range a.collection(stored, nil).Recipes(cmd.Context(), store.Filter{Language: f.input.options.Language}) {
		if err != nil {
			return nil, err
		}
		if recipes = append(recipes, r); len(recipes) == f.limit {
			break
		}
	}
	return recipes, nil
}

func (f *annotateFlags) readRecipes(cmd *cobra.Command, a *app, args []string, reporter *terminal.Reporter) (recipes []*graph.Recipe, err error) {
	items, err := f.input.items(cmd, args, reporter)
	if err != nil {
		return nil, err
	}
	unstored, err := a.withoutStore()
	if err != nil {
		return nil, err
	}
	for item := range items {
		if item.Err == nil && item.CoNLLU != nil {
			item.Recipe, item.Err = unstored.Labelled(&item)
		}
		if item.Err != nil {
			reporter.Fault(&item, item.Err)
		} else if recipes = append(recipes, item.Recipe); len(recipes) == f.limit {
			break
		}
	}
	return recipes, cmd.Context().Err()
}
