package collection

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/recipeflow/recipeflow/graph/store"
)

// Delete removes a recipe and reports whether it was there. One that is gone is no conflict, so a retry is safe.
func (c *Collection) Delete(ctx context.Context, t Target) (bool, error) {
	if t.IfVersion == nil {
		return c.store.Delete(ctx, t.ID)
	}
	for {
		stored, err := c.Recipe(ctx, t.ID)
		if err != nil || stored == nil {
			return false, err
		}
		if err := t.check(stored); err != nil {
			return false, err
		}
		if deleted, err := c.deleteAll(ctx, []store.Deletion{{ID: t.ID, Old: stored}}); err != nil || deleted == 1 {
			return err == nil, err
		}
	}
}

// Deletion is the recipes that a selection found, counted and not yet deleted.
type Deletion struct {
	UnderstoodAs string // if a query or a pattern selects
	IDs          []string
	// Missing are the ids that were asked for and that no recipe has.
	Missing []string
	c       *Collection
}

// SelectForDeletion finds recipes. What is stored afterwards is not among them.
func (c *Collection) SelectForDeletion(ctx context.Context, selection Selection) (*Deletion, error) {
	selected, err := c.compile(ctx, selection)
	if err != nil {
		return nil, err
	}
	query := selected.unranked()
	d, found := &Deletion{UnderstoodAs: selected.understoodAs(), c: c}, map[string]bool{}
	for r, err := range c.walk(ctx, query) {
		var id string
		if damaged, ok := errors.AsType[*store.DamagedRecipeError](err); ok && query.Pattern == nil {
			id = damaged.ID // Deleting is one way to mend it.
		} else if err != nil {
			return nil, err
		} else {
			id = strings.Clone(r.ID)
		}
		if !found[id] { // A correction may have moved it to a later page.
			d.IDs, found[id] = append(d.IDs, id), true
		}
	}
	for _, id := range selection.Filter.IDs {
		if found[id] {
			continue
		}
		found[id] = true
		if r, err := c.Recipe(ctx, id); r == nil && err == nil {
			d.Missing = append(d.Missing, id)
		}
	}
	return d, nil
}

// Delete removes the recipes, a batch at a time. The count holds after an error too.
func (d *Deletion) Delete(ctx context.Context) (deleted int, err error) {
	return d.c.deleteAll(ctx, each(len(d.IDs), func(i int) store.Deletion { return store.Deletion{ID: d.IDs[i]} }))
}

// DeleteRequest asks for many recipes to be deleted.
type DeleteRequest struct {
	Selection
	IDs     []string // any of these, within the selection
	IfCount *int     // how many must be selected
	DryRun  bool
}

// DeleteMany returns how many recipes it deleted, or would delete. Unless ids
// name them, the caller must have counted them first.
func (c *Collection) DeleteMany(ctx context.Context, b DeleteRequest) (int, error) {
	if b.IDs != nil && b.Filter.IDs != nil {
		return 0, badArgument("ids", "cannot go with the ids of a filter")
	} else if b.IDs != nil {
		b.Filter.IDs = b.IDs
	}
	if b.Filter.IDs == nil && b.IfCount == nil && !b.DryRun {
		return 0, badArgument("ifCount", "is needed to delete by a selection; dryRun gives the count")
	}
	selected, err := c.SelectForDeletion(ctx, b.Selection)
	if err != nil {
		return 0, err
	}
	count := len(selected.IDs)
	if b.IfCount != nil && *b.IfCount != count {
		message := fmt.Sprintf("the selection has %d recipes, not %d; none was deleted", count, *b.IfCount)
		return 0, &Fault{Code: Conflict, Message: message, Details: map[string]any{"count": count}}
	}
	if b.DryRun {
		return count, nil
	}
	return selected.Delete(ctx)
}

func (c *Collection) deleteAll(ctx context.Context, deletions []store.Deletion) (deleted int, err error) {
	if bulk, ok := c.store.(store.Deleter); ok {
		return bulk.DeleteAll(ctx, deletions)
	}
	// Someone else's store may lack it. Then the version was checked only just before.
	for _, d := range deletions {
		found, err := c.store.Delete(ctx, d.ID)
		if err != nil {
			return deleted, err
		}
		if found {
			deleted++
		}
	}
	return deleted, nil
}
