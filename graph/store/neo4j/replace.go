package neo4j

import (
	"context"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/internal/codec"
)

// Replace implements [store.Store]. It refuses what [Store.Put] does.
func (s *Store) Replace(ctx context.Context, replacements []store.Replacement) (done []bool, err error) {
	batches, err := rules.Replacements(replacements, batchConcepts)
	if err != nil {
		return nil, err
	}
	for _, r := range replacements {
		if err := s.nodesOf(r.New).checkText(); err != nil {
			return nil, err
		}
	}
	for _, batch := range batches {
		var outcome rules.Outcome
		err := s.write(ctx, func(t tx) error {
			found, err := s.loadSound(t, rules.Concerned(batch))
			if err != nil {
				return err
			}
			stored := make(map[string]*graph.Recipe, len(found))
			for id, r := range found {
				stored[id] = r.Recipe
			}
			outcome = rules.Settle(batch, stored, codec.Same)
			return s.carryOut(t, outcome)
		})
		if err != nil {
			return nil, err
		}
		done = append(done, outcome.Done...)
	}
	return done, nil
}

func (s *Store) carryOut(t tx, outcome rules.Outcome) error {
	if len(outcome.Delete) > 0 {
		if err := t.doAll(params{"ids": outcome.Delete}, removeIndexes, removeParts, removeRecipes); err != nil {
			return err
		}
	}
	if len(outcome.Put) == 0 {
		return nil
	}
	return t.replace(idsOf(outcome.Put), s.graphRows(outcome.Put), s.indexRows(outcome.Put))
}
