package collection

import (
	"context"
	"errors"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
)

// mostTries is how often other writers may come between before a recipe is given up.
const mostTries = 10

var errContended = errors.New("another writer keeps changing it; import it again")

// flush stores the batch. If a stored recipe has changed since its job was
// compared with it, as by a correction, the two are compared again.
func (w *writer) flush(ctx context.Context) (err error) {
	pending := slices.DeleteFunc(slices.Clone(w.batch), func(j *job) bool { return j.again })
	later := slices.DeleteFunc(w.batch, func(j *job) bool { return !j.again })
	w.batch = nil
	for try := 1; len(pending) > 0; try++ {
		if pending, err = w.replace(ctx, pending); err != nil {
			return err
		}
		if pending, err = w.reconsider(ctx, pending, try); err != nil {
			return err
		}
	}
	return w.overwrite(ctx, later)
}

func (w *writer) replace(ctx context.Context, jobs []*job) (refused []*job, err error) {
	replacements, warnings := make([]store.Replacement, len(jobs)), make([]string, len(jobs))
	for i, j := range jobs {
		replacements[i].Old = j.stored
		replacements[i].New, warnings[i] = w.withCorrections(j)
	}
	done, err := w.store.Replace(ctx, replacements)
	if err != nil {
		return nil, err
	}
	for i, j := range jobs {
		if done[i] && warnings[i] != "" {
			w.reporter.Say(j.Place.String(), warnings[i])
		}
		switch {
		case !done[i]:
			refused = append(refused, j)
		case j.outcome == added:
			w.counts.Added++
		case j.outcome == adopts:
			w.counts.Unchanged++
		default:
			w.counts.Updated++
		}
	}
	return refused, nil
}

// reconsider compares jobs with what is stored now, and returns those that still have something to store.
func (w *writer) reconsider(ctx context.Context, jobs []*job, try int) (pending []*job, err error) {
	for _, j := range jobs {
		found, err := readable(ctx, w.store, []string{j.Recipe.ID, j.olderSelf})
		if err != nil {
			return nil, err
		}
		if j.decide(found[0], w.reporter); found[0] == nil && found[1] != nil {
			j.stored = found[1]
			j.replacesOlderSelf(w.reporter)
		}
		switch j.parse(w.parser); {
		case j.outcome == unchanged:
			w.counts.Unchanged++
		case j.Err != nil:
			w.fail(j, j.Err)
		case try == mostTries:
			w.fail(j, errContended)
		default:
			pending = append(pending, j)
		}
	}
	return pending, nil
}

// overwrite stores recipes whose ids came up before in this import.
func (w *writer) overwrite(ctx context.Context, jobs []*job) error {
	if len(jobs) == 0 {
		return nil
	}
	recipes := make([]*graph.Recipe, len(jobs))
	for i, j := range jobs {
		recipes[i] = j.ready
	}
	if err := w.putParsed(ctx, recipes); err != nil {
		return err
	}
	w.counts.Updated += len(jobs)
	return nil
}

// readable is Get with nil for a damaged recipe, which an import then replaces.
func readable(ctx context.Context, recipes store.Store, ids []string) ([]*graph.Recipe, error) {
	for ids = slices.Clone(ids); ; {
		found, err := recipes.Get(ctx, ids)
		damaged, ok := errors.AsType[*store.DamagedRecipeError](err)
		if !ok || damaged.ID == "" || !slices.Contains(ids, damaged.ID) {
			return found, err
		}
		ids[slices.Index(ids, damaged.ID)] = ""
	}
}
