package neo4j

import (
	"context"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/plain"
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
			stored, err := t.readable(rules.Concerned(batch))
			if err != nil {
				return err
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

// readable returns those of the recipes that are stored and not damaged. It needs the writers' lock.
func (t tx) readable(ids []string) (map[string]*graph.Recipe, error) {
	rows, err := t.rows(readRecipes, params{"ids": plain.Storable(ids)})
	found := make(map[string]*graph.Recipe, len(ids))
	for _, row := range rows {
		if r := assemble(row); r.Validate() == nil {
			found[r.ID] = r.Recipe
		}
	}
	return found, err
}
