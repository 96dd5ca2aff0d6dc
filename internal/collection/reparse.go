package collection

import (
	"context"
	"fmt"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/ordered"
)

// Reparsed says what became of the recipes.
type Reparsed struct{ Parsed, Current, Labelled, Failed int }

func (r Reparsed) String() string {
	return fmt.Sprintf("%d parsed again, %d up to date, %d labelled and left alone, %d failed", r.Parsed, r.Current, r.Labelled, r.Failed)
}

type attempt struct {
	stored, parsed *graph.Recipe
	err            error
}

// Reparse replaces the graphs that another version of the parser made, or with
// all set every estimated graph. A recipe that fails keeps the graph it has.
func (c *Collection) Reparse(ctx context.Context, all bool, reporter Reporter) (Reparsed, error) {
	var counts Reparsed
	total, err := c.Total(ctx)
	if err != nil {
		return counts, err
	}
	reporter.Start(int64(total))
	defer reporter.Stop()
	stored := func(yield func(attempt) bool) {
		for r, err := range c.Recipes(ctx, store.Filter{}) {
			if !yield(attempt{stored: r, err: err}) {
				return
			}
		}
	}
	version := c.parser.Version()
	parse := func(given attempt) (a attempt) {
		a = given
		defer ordered.Catch(&a.err)
		if a.err == nil && !a.stored.Settled() && (all || a.stored.ParsedBy != version) {
			a.parsed, a.err = c.parser.Parse(a.stored)
		}
		return a
	}
	var batch []store.Replacement
	flush := func() error {
		done, err := c.store.Replace(ctx, batch)
		for i := range done {
			if done[i] {
				counts.Parsed++
			} else {
				counts.Current++
				reporter.Say(fmt.Sprintf("recipe %.60q", batch[i].New.ID), "changed meanwhile by another writer, and left so")
			}
		}
		batch = nil
		return err
	}
	for a := range ordered.Map(ctx, stored, parse) {
		reporter.Advance(1)
		switch {
		case SayIfDamaged(reporter, a.err):
			counts.Failed++
		case a.stored == nil:
			return counts, a.err
		case a.err != nil:
			counts.Failed++
			reporter.Say(fmt.Sprintf("recipe %.60q", a.stored.ID), "kept as it was: "+a.err.Error())
		case a.stored.Settled():
			counts.Labelled++
		case a.parsed == nil:
			counts.Current++
		default:
			batch = append(batch, store.Replacement{Old: a.stored, New: a.parsed})
		}
		if len(batch) == pageSize {
			if err := flush(); err != nil {
				return counts, err
			}
		}
	}
	if err := ctx.Err(); err != nil || len(batch) == 0 {
		return counts, err
	}
	err = flush()
	return counts, err
}
