package embedded

import (
	"cmp"
	"context"
	"slices"

	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/internal/codec"
)

// batchDeletions bounds the memory of a transaction, and how long other writers wait for it.
const batchDeletions = 8192

var _ store.Deleter = (*Store)(nil)

// DeleteAll implements [store.Deleter].
func (s *Store) DeleteAll(ctx context.Context, deletions []store.Deletion) (deleted int, err error) {
	// In the order of the file, each page and each segment is written once and not once for every batch.
	docs := make(map[string]uint32, len(deletions))
	err = s.view(ctx, func(t *tables) error {
		for _, d := range deletions {
			docs[d.ID], _ = t.docOf(d.ID)
		}
		return nil
	})
	if err != nil {
		return 0, err
	}
	deletions = slices.SortedStableFunc(slices.Values(deletions), func(a, b store.Deletion) int { return cmp.Compare(docs[a.ID], docs[b.ID]) })
	for batch := range slices.Chunk(deletions, batchDeletions) {
		var removed int
		err := s.update(ctx, func(w *writer) (err error) {
			removed, err = w.removeAll(batch)
			return err
		})
		if err != nil {
			return deleted, err
		}
		deleted += removed
	}
	return deleted, nil
}

func (w *writer) removeAll(deletions []store.Deletion) (removed int, err error) {
	for _, d := range deletions {
		if d.Old != nil {
			if stored := w.readable([]string{d.ID})[d.ID]; stored == nil || !codec.Same(stored, d.Old) {
				continue
			}
		}
		found, err := w.remove(d.ID)
		if err = cmp.Or(err, w.ctx.Err()); err != nil {
			return 0, err
		}
		if found {
			removed++
		}
	}
	return removed, nil
}
