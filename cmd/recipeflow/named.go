package main

import (
	"context"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

const recipeHelp = `A RECIPE is a file that holds one recipe, or - for standard input; or else the
id of a stored recipe; or else an http(s) address. Nothing is stored.`

// named holds the recipes that a command line names, and opens the store only if one needs it.
type named struct {
	stored *opened
	byName map[string]namedRecipe
}

type namedRecipe struct {
	*graph.Recipe
	stored bool
}

func (n *named) Close() {
	if n.stored != nil {
		n.stored.Close()
	}
}

func (n *named) open(ctx context.Context, a *app) error {
	if n.stored != nil {
		return nil
	}
	recipes, err := a.openForSearch(ctx)
	if err == nil {
		n.stored = new(a.collection(recipes, nil))
	}
	return err
}

// find reads the recipes of some arguments, as recipeHelp says.
func (n *named) find(cmd *cobra.Command, a *app, input inputFlags, args []string) error {
	n.byName = map[string]namedRecipe{}
	for _, arg := range args {
		if _, known := n.byName[arg]; known {
			continue
		}
		if file, err := os.Stat(arg); arg != "-" && (err != nil || file.IsDir()) {
			if r, err := n.get(cmd.Context(), a, arg); err == nil {
				n.byName[arg] = namedRecipe{r, true}
				continue
			} else if !read.IsAddress(arg) {
				return err
			}
		}
		r, err := a.readOne(cmd, input, arg)
		if err != nil {
			return err
		}
		n.byName[arg] = namedRecipe{Recipe: r}
	}
	return nil
}

func (n *named) get(ctx context.Context, a *app, id string) (*graph.Recipe, error) {
	if err := n.open(ctx, a); err != nil {
		return nil, fmt.Errorf("%.100q is not a file, and as an id: %w", id, err)
	}
	r, err := n.stored.Recipe(ctx, id)
	if err == nil && r == nil {
		return nil, fmt.Errorf("%.100q is neither a file nor the id of a stored recipe", id)
	}
	return r, err
}

// readOne parses the only recipe of a file, and gives it the file's name as its id.
func (a *app) readOne(cmd *cobra.Command, input inputFlags, arg string) (*graph.Recipe, error) {
	reporter := terminal.NewReporter(cmd.ErrOrStderr())
	items, err := input.items(cmd, []string{arg}, reporter)
	if err != nil {
		return nil, err
	}
	var only *read.Item
	for item := range items {
		if only != nil {
			return nil, usageErrorf("%s holds more than one recipe; import it, and name a recipe by its id", arg)
		}
		only = &item
	}
	if err := cmd.Context().Err(); err != nil {
		return nil, err
	}
	if only == nil {
		return nil, fmt.Errorf("%s holds no recipe", arg)
	}
	unstored, err := a.withoutStore()
	if err != nil {
		return nil, err
	}
	r, err := unstored.GraphOf(cmd.Context(), *only, collection.AsItem{ID: arg})
	if err != nil {
		reporter.Fault(only, err)
		return nil, errReported
	}
	return r, nil
}
