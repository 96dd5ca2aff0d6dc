package neo4j

import (
	"context"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/plain"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
)

// batchConcepts bounds a transaction at about fifty recipes of the usual size.
const batchConcepts = 6500

const removeParts = `UNWIND $ids AS id
MATCH (r:FlowRecipe {id: id})-[:HAS_CONCEPT|HAS_INGREDIENT]->(part:FlowConcept|FlowIngredient) USING INDEX r:FlowRecipe(id)
DETACH DELETE part`

const removeRecipes = `UNWIND $ids AS id
MATCH (r:FlowRecipe {id: id}) USING INDEX r:FlowRecipe(id)
DETACH DELETE r RETURN id`

// A recipe's own node outlives a replacement, so that a reader never finds it missing.
const createGraphs = `UNWIND $recipes AS given
MERGE (r:FlowRecipe {id: given.recipe.id}) SET r = given.recipe
FOREACH (ingredient IN given.ingredients | CREATE (r)-[:HAS_INGREDIENT]->(i:FlowIngredient) SET i = ingredient)
WITH r, given
CALL (r, given) {
  UNWIND range(0, size(given.concepts) - 1) AS i
  CREATE (r)-[:HAS_CONCEPT]->(c:FlowConcept:$(given.labels[i])) SET c = given.concepts[i]
  WITH c ORDER BY i
  RETURN collect(c) AS concepts
}
UNWIND given.arcs AS arc
WITH arc, concepts[arc[0]] AS source, concepts[arc[1]] AS target
CREATE (source)-[:$(arc[2]) {position: arc[3], incidental: arc[4], confidence: arc[5]}]->(target)`

// Put implements [store.Store]. It also refuses text that is not UTF-8, which Neo4j cannot keep.
func (s *Store) Put(ctx context.Context, recipes []*graph.Recipe) error {
	latest, err := rules.Latest(recipes)
	if err != nil {
		return err
	}
	for _, r := range latest {
		if err := s.nodesOf(r).checkText(); err != nil {
			return err
		}
	}
	for _, batch := range rules.Batches(latest, batchConcepts) {
		// Made before the lock is taken, so that other writers need not wait for it.
		graphs, indexes := s.graphRows(batch), s.indexRows(batch)
		if err := s.write(ctx, func(t tx) error { return t.replace(idsOf(batch), graphs, indexes) }); err != nil {
			return err
		}
	}
	return nil
}

// Delete implements [store.Store].
func (s *Store) Delete(ctx context.Context, id string) (found bool, err error) {
	ids := params{"ids": plain.Storable([]string{id})}
	err = s.write(ctx, func(t tx) error {
		if err := t.doAll(ids, removeIndexes, removeParts); err != nil {
			return err
		}
		rows, err := t.rows(removeRecipes, ids)
		found = len(rows) > 0
		return err
	})
	return found && err == nil, err
}

func (t tx) replace(ids []string, graphs, indexes params) error {
	if err := t.do(removeParts, params{"ids": ids}); err != nil {
		return err
	}
	if err := t.do(createGraphs, graphs); err != nil {
		return err
	}
	return t.replaceIndexes(ids, indexes)
}

func idsOf(recipes []*graph.Recipe) []string {
	ids := make([]string, len(recipes))
	for i, r := range recipes {
		ids[i] = r.ID
	}
	return ids
}

func (s *Store) graphRows(recipes []*graph.Recipe) params {
	rows := make([]any, len(recipes))
	for i, r := range recipes {
		labels, arcs := make([]string, len(r.Graph.Concepts)), make([]any, len(r.Graph.Arcs))
		for c := range labels {
			labels[c] = plain.Label(r.Graph.Concepts[c].Type)
		}
		for a, arc := range r.Graph.Arcs {
			arcs[a] = []any{arc.Source, arc.Target, string(arc.Label), a, arc.Incidental, arc.Confidence}
		}
		n := s.nodesOf(r)
		rows[i] = params{"recipe": n.recipe, "ingredients": n.ingredients, "concepts": n.concepts, "labels": labels, "arcs": arcs}
	}
	return params{"recipes": rows}
}
