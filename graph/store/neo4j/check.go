package neo4j

import (
	"bytes"
	"context"
	"encoding/json"

	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

const (
	readIndexes = `UNWIND $ids AS id
MATCH (x:FlowIndex {id: id}) USING INDEX x:FlowIndex(id)
RETURN id, properties(x), [(t)-[o:OCCURS_IN]->(x) | [t.key, properties(t), properties(o)]]`

	countStrays = `RETURN COUNT { (:FlowIndex) } - COUNT { (:FlowRecipe) } +
  COUNT { MATCH (t:FlowTerm) WHERE ` + recipesOfTerm + ` = 0 }`
)

// Check verifies every recipe, and derives its kinds and index again to compare
// them. It returns the first fault, which wraps [store.ErrDamaged]. [Store.Rebuild]
// mends any but an invalid graph.
func (s *Store) Check(ctx context.Context) error {
	err := s.eachBatch(ctx, readBatch, func(ids []string) error {
		return s.read(ctx, func(t tx, locked bool) error { return s.checkRecipes(t, ids, locked) })
	})
	if err != nil {
		return err
	}
	err = s.checkNone(ctx, countStrays, nil, "the index has nodes that belong to no recipe")
	for i := 0; i < len(keyword.Counted) && err == nil; i++ {
		err = s.checkNone(ctx, countWrongKeys, params{"class": keyword.Counted[i : i+1]}, "the index counts some keywords wrongly")
	}
	return err
}

// checkNone runs a statement that counts faults.
func (s *Store) checkNone(ctx context.Context, cypher string, parameters params, fault string) error {
	return s.read(ctx, func(t tx, _ bool) error {
		rows, err := t.rows(cypher, parameters)
		if err == nil && asInt(rows[0][0]) != 0 {
			return damaged("%s", fault)
		}
		return err
	})
}

func (s *Store) checkRecipes(t tx, ids []string, locked bool) error {
	found, err := s.load(t, ids, locked)
	if err != nil {
		return err
	}
	rows, err := t.rows(readIndexes, params{"ids": ids})
	if err != nil {
		return err
	}
	indexes, occurrences := params{}, map[string]params{}
	for _, row := range rows {
		id := as[string](row[0])
		indexes[id], occurrences[id] = row[1], params{}
		for _, u := range as[[]any](row[2]) {
			occurrences[id][as[string](as[[]any](u)[0])] = u
		}
	}
	for _, r := range recipesOf(found) {
		got, want := found[r.ID].nodes, s.nodesOf(r)
		if !same(want.recipe, got.recipe) || !same(want.ingredients, list(got.ingredients)) || !same(want.concepts, list(got.concepts)) {
			return damaged("recipe %q is not as it was written", r.ID)
		}
		layout, keys, wantOccurrences := shape.Lay(&r.Graph), s.classify.KeywordsOf(r), params{}
		for _, u := range s.occurrencesOf(&r.Graph, layout, keys) {
			termNode := u.termNode.properties()
			wantOccurrences[as[string](termNode["key"])] = []any{termNode["key"], termNode, u.properties()}
		}
		if !same(s.indexProperties(r, layout, keys), indexes[r.ID]) || !same(wantOccurrences, occurrences[r.ID]) {
			return damaged("the index of recipe %q is wrong", r.ID)
		}
	}
	return nil
}

// same compares what would be sent with what came back, whose Go types differ.
func same(sent, received any) bool {
	a, errA := json.Marshal(sent)
	b, errB := json.Marshal(received)
	return errA == nil && errB == nil && bytes.Equal(a, b)
}
