package embedded

import (
	"context"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/internal/codec"
)

// Replace implements [store.Store].
func (s *Store) Replace(ctx context.Context, replacements []store.Replacement) (done []bool, err error) {
	batches, err := rules.Replacements(replacements, batchConcepts)
	if err != nil {
		return nil, err
	}
	err = inBatches(ctx, s, batches, func(w *writer, batch []store.Replacement) error {
		outcome := rules.Settle(batch, w.readable(rules.Concerned(batch)), codec.Same)
		for _, id := range outcome.Delete {
			if _, err := w.remove(id); err != nil {
				return err
			}
		}
		done = append(done, outcome.Done...)
		return w.put(outcome.Put)
	})
	if err != nil {
		return nil, err
	}
	return done, nil
}

// readable returns those of the recipes that are stored and not damaged.
func (t *tables) readable(ids []string) map[string]*graph.Recipe {
	found := make(map[string]*graph.Recipe, len(ids))
	for _, id := range ids {
		if doc, ok := t.docOf(id); ok {
			found[id], _ = t.recipe(doc)
		}
	}
	return found
}
