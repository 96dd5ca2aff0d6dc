package collection

import (
	"context"
	"errors"
	"fmt"

	"github.com/recipeflow/recipeflow/graph/store"
)

// Findings is what a check found.
type Findings struct{ Recipes, Labelled, Stale, Faults int }

// Check validates every recipe, counts those that another version of the parser
// made, and has the back end verify its own indexes.
func (c *Collection) Check(ctx context.Context, reporter Reporter) (Findings, error) {
	var found Findings
	total, err := c.Total(ctx)
	if err != nil {
		return found, err
	}
	reporter.Start(int64(total))
	defer reporter.Stop()
	for r, err := range c.Recipes(ctx, store.Filter{}) {
		damaged := SayIfDamaged(reporter, err)
		if err != nil && !damaged {
			return found, err
		}
		found.Recipes++
		if reporter.Advance(1); damaged {
			found.Faults++
			continue
		}
		switch err := r.Validate(); {
		case err != nil:
			found.Faults++
			reporter.Say(fmt.Sprintf("recipe %.60q", r.ID), err.Error())
		case r.Settled():
			found.Labelled++
		case r.ParsedBy != c.parser.Version():
			found.Stale++
		}
	}
	if backEnd, ok := c.store.(interface{ Check(context.Context) error }); ok {
		err := backEnd.Check(ctx)
		if errors.Is(err, store.ErrUnavailable) {
			return found, err
		}
		// A damaged recipe has been named above.
		if _, named := errors.AsType[*store.DamagedRecipeError](err); err != nil && ctx.Err() == nil && (!named || found.Faults == 0) {
			found.Faults++
			reporter.Say("the store", err.Error())
		}
	}
	return found, ctx.Err()
}
