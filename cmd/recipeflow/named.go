package main

import (
	"context"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/report"
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

const recipeHelp = `A RECIPE is a file that holds one recipe, or - for standard input; or else the
id of a stored recipe; or else an http(s) address. Nothing is stored.`

// named is a store that also has the recipes that a command line names, under those names.
type named struct {
	store.Store // nil if nothing needs it
	recipes     map[string]*graph.Recipe
}

func (n *named) Get(_ context.Context, ids []string) ([]*graph.Recipe, error) {
	found := make([]*graph.Recipe, len(ids))
	for i, id := range ids {
		found[i] = n.recipes[id]
	}
	return found, nil
}

func (n *named) Close() error {
	if n.Store == nil {
		return nil
	}
	return n.Store.Close()
}

func (n *named) open(ctx context.Context, a *app) (err error) {
	if n.Store == nil {
		n.Store, err = a.openForSearch(ctx)
	}
	return err
}

// find reads the recipes of some arguments, as recipeHelp says.
func (n *named) find(cmd *cobra.Command, a *app, input inputFlags, args []string) (err error) {
	n.recipes = map[string]*graph.Recipe{}
	for _, arg := range args {
		if n.recipes[arg] != nil {
			continue
		}
		if file, err := os.Stat(arg); arg != "-" && (err != nil || file.IsDir()) {
			if n.recipes[arg], err = n.stored(cmd.Context(), a, arg); n.recipes[arg] != nil {
				continue
			} else if !read.IsAddress(arg) {
				return err
			}
		}
		if n.recipes[arg], err = a.readOne(cmd, input, arg); err != nil {
			return err
		}
	}
	return nil
}

func (n *named) stored(ctx context.Context, a *app, id string) (*graph.Recipe, error) {
	if err := n.open(ctx, a); err != nil {
		return nil, fmt.Errorf("%.100q is not a file, and as an id: %w", id, err)
	}
	found, err := n.Store.Get(ctx, []string{id})
	if err != nil {
		return nil, err
	}
	if found[0] == nil {
		return nil, fmt.Errorf("%.100q is neither a file nor the id of a stored recipe", id)
	}
	return found[0], nil
}

// readOne parses the only recipe of a file, and gives it the file's name as its id.
func (a *app) readOne(cmd *cobra.Command, input inputFlags, arg string) (*graph.Recipe, error) {
	reporter := report.New(cmd.ErrOrStderr())
	items, err := input.items(cmd, []string{arg}, reporter)
	if err != nil {
		return nil, err
	}
	var p *parsedItem
	for item := range items {
		if p != nil {
			return nil, usageErrorf("%s holds more than one recipe; import it, and name a recipe by its id", arg)
		}
		p = &parsedItem{item: item, err: item.Err}
	}
	if err := cmd.Context().Err(); err != nil {
		return nil, err
	}
	if p == nil {
		return nil, fmt.Errorf("%s holds no recipe", arg)
	}
	parser, err := a.parser()
	if err != nil {
		return nil, err
	}
	if p.err == nil {
		new(parseFlags).toGraph(parser, p)
	}
	if p.err != nil {
		reporter.Fault(&p.item, p.err)
		return nil, errReported
	}
	p.recipe.ID = arg
	return p.recipe, nil
}
