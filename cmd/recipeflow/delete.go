package main

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/terminal"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/internal/relay"
)

type deleteFlags struct {
	filter           filterFlags
	query            string
	all, yes, dryRun bool
}

func newDeleteCommand(a *app) *cobra.Command {
	var f deleteFlags
	cmd := &cobra.Command{
		Use:   "delete [ID...]",
		Short: "Delete recipes, by their ids or by a selection",
		Long: "Count the recipes that the ids, the query and the filters all select, name the\n" +
			"first few, and ask before deleting them. Without a terminal to ask on, it needs\n--yes. It cannot be undone; export makes a backup.",
		Example: `  recipeflow delete onion-soup minestrone
  recipeflow delete --tag draft --dry-run
  recipeflow delete --query "things deep fried" --yes`,
		RunE: func(cmd *cobra.Command, ids []string) error {
			selection, err := f.selection(cmd, ids)
			if err != nil {
				return err
			}
			if err := a.requireStore(); err != nil {
				return err
			}
			a.followHolder()
			recipes, err := a.open(cmd.Context(), relay.Holder{ReadOnly: f.dryRun})
			if err != nil {
				return err
			}
			c := a.collection(recipes, nil)
			return cmp.Or(f.run(cmd, a, c.Collection, selection), c.Close())
		},
	}
	f.filter.add(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.query, "query", "", "only recipes that this exact `SENTENCE` finds")
	flags.BoolVar(&f.all, "all", false, "select every recipe")
	flags.BoolVarP(&f.yes, "yes", "y", false, "do not ask")
	flags.BoolVar(&f.dryRun, "dry-run", false, "only count and name them")
	return cmd
}

func (f *deleteFlags) selection(cmd *cobra.Command, ids []string) (collection.Selection, error) {
	s := collection.Selection{Filter: f.filter.Filter}
	s.Filter.IDs = slices.Concat(ids, s.Filter.IDs)
	narrowed := len(ids) > 0
	// An empty value, as from a shell variable that is not set, would select everything.
	for flag, values := range map[string][]string{
		"query": {f.query}, "name": {s.Filter.NameContains}, "language": {s.Filter.Language}, "tag": s.Filter.Tags, "id": f.filter.IDs,
	} {
		if !cmd.Flags().Changed(flag) {
			continue
		}
		if narrowed = true; slices.ContainsFunc(values, func(value string) bool { return strings.TrimSpace(value) == "" }) {
			return s, usageErrorf("--%s is empty", flag)
		}
	}
	switch {
	case narrowed && f.all:
		return s, usageErrorf("--all cannot go with ids, a query or a filter")
	case !narrowed && !f.all:
		return s, usageErrorf("delete needs ids, --query, a filter, or --all")
	case f.query != "":
		s.Query = &f.query
	}
	return s, nil
}

func (f *deleteFlags) run(cmd *cobra.Command, a *app, c *collection.Collection, selection collection.Selection) error {
	selected, err := c.SelectForDeletion(cmd.Context(), selection)
	if err != nil {
		return explainSentence(cmd, selection, err)
	}
	for _, id := range selected.Missing {
		a.warn(fmt.Sprintf("no recipe has the id %.100q; to delete by a sentence, give it to --query", id))
	}
	out := cmd.OutOrStdout()
	if err := preview(cmd.Context(), out, c, selected); err != nil {
		return err
	}
	if len(selected.IDs) > 0 && !f.dryRun {
		if err := f.confirm(cmd); err != nil {
			return err
		}
		deleted, err := selected.Delete(cmd.Context())
		if fmt.Fprintf(out, "%d deleted\n", deleted); err != nil {
			return err
		}
	}
	if len(selected.Missing) > 0 {
		return errReported
	}
	return nil
}

func preview(ctx context.Context, out io.Writer, c *collection.Collection, selected *collection.Deletion) error {
	const mostNamed = 10
	if selected.UnderstoodAs != "" {
		fmt.Fprintln(out, "Understood as:", terminal.Plain(selected.UnderstoodAs))
	}
	fmt.Fprintf(out, "%d selected\n", len(selected.IDs))
	for _, id := range selected.IDs[:min(mostNamed, len(selected.IDs))] {
		name := "A damaged recipe"
		if r, err := c.Recipe(ctx, id); r != nil {
			name = r.Name
		} else if err != nil && !errors.Is(err, store.ErrDamaged) {
			return err
		}
		fmt.Fprintln(out, terminal.Plain(fmt.Sprintf("  %s (id %s)", name, id)))
	}
	if more := len(selected.IDs) - mostNamed; more > 0 {
		fmt.Fprintf(out, "  and %d more\n", more)
	}
	return nil
}

func (f *deleteFlags) confirm(cmd *cobra.Command) error {
	if f.yes {
		return nil
	}
	if in, ok := cmd.InOrStdin().(*os.File); !ok || !term.IsTerminal(int(in.Fd())) {
		return usageErrorf("nothing was deleted; there is no terminal to ask on, so add --yes")
	}
	fmt.Fprint(cmd.ErrOrStderr(), "Delete for good? [y/N] ")
	answer, _ := bufio.NewReader(stdin(cmd)).ReadString('\n')
	if answer = strings.ToLower(strings.TrimSpace(answer)); answer != "y" && answer != "yes" {
		return cmp.Or(cmd.Context().Err(), errors.New("nothing was deleted"))
	}
	return nil
}
