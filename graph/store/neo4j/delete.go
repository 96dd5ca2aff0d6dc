package neo4j

import (
	"context"
	"slices"

	"github.com/recipeflow/recipeflow/graph/internal/plain"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/internal/codec"
)

// batchDeletions keeps a transaction well within the memory that Neo4j allows it.
const batchDeletions = 100

var _ store.Deleter = (*Store)(nil)

// DeleteAll implements [store.Deleter].
func (s *Store) DeleteAll(ctx context.Context, deletions []store.Deletion) (deleted int, err error) {
	for batch := range slices.Chunk(deletions, batchDeletions) {
		var removed [][]any
		err := s.write(ctx, func(t tx) error {
			ids, err := s.stillAsRead(t, batch)
			if err != nil {
				return err
			}
			given := params{"ids": plain.Storable(ids)}
			if err := t.doAll(given, removeIndexes, removeParts); err != nil {
				return err
			}
			removed, err = t.rows(removeRecipes, given)
			return err
		})
		if err != nil {
			return deleted, err
		}
		deleted += len(removed)
	}
	return deleted, nil
}

// stillAsRead returns the ids of the deletions whose conditions hold, each once.
func (s *Store) stillAsRead(t tx, deletions []store.Deletion) (ids []string, err error) {
	for _, d := range deletions {
		if d.Old != nil {
			found, err := s.loadSound(t, []string{d.ID})
			if err != nil {
				return nil, err
			}
			if r, ok := found[d.ID]; !ok || !codec.Same(r.Recipe, d.Old) {
				continue
			}
		}
		ids = append(ids, d.ID)
	}
	slices.Sort(ids)
	return slices.Compact(ids), nil
}
