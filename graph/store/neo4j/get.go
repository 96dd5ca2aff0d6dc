package neo4j

import (
	"context"
	"slices"

	bolt "github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/plain"
	"github.com/recipeflow/recipeflow/graph/store"
)

// readBatch is how many recipes one transaction reads.
const readBatch = 200

var readRecipes = `UNWIND $ids AS id
MATCH (r:FlowRecipe {id: id}) USING INDEX r:FlowRecipe(id)
WITH r, [(r)-[:HAS_CONCEPT]->(c) | c] AS concepts
RETURN properties(r), [(r)-[:HAS_INGREDIENT]->(i) | properties(i)], concepts,
  COLLECT { UNWIND concepts AS c MATCH (c)-[arc:` + plain.Types(graph.ArcLabels()) + `]->() RETURN arc }`

// Get implements [store.Store].
func (s *Store) Get(ctx context.Context, ids []string) ([]*graph.Recipe, error) {
	recipes := make([]*graph.Recipe, 0, len(ids))
	for batch := range slices.Chunk(ids, readBatch) {
		var found map[string]stored
		err := s.read(ctx, func(t tx, locked bool) (err error) {
			found, err = s.load(t, batch, locked)
			return err
		})
		if err != nil {
			return nil, err
		}
		for _, id := range batch {
			recipes = append(recipes, found[id].Recipe)
		}
	}
	return recipes, nil
}

// stored is a recipe with the nodes that it was read from.
type stored struct {
	*graph.Recipe
	nodes nodes
}

// load reads recipes by id. Under the lock a wrong checksum can only come from
// an edit in Cypher, and the recipe is taken as it stands if it is valid.
func (s *Store) load(t tx, ids []string, locked bool) (map[string]stored, error) {
	found := make(map[string]stored, len(ids))
	if len(ids) == 0 {
		return found, nil
	}
	rows, err := t.rows(readRecipes, params{"ids": plain.Storable(ids)})
	if err != nil {
		return nil, err
	}
	for _, row := range rows {
		r := assemble(row)
		if checksum(r.Recipe) != as[int64](r.nodes.recipe["checksum"]) {
			if !locked {
				return nil, damaged("recipe %q is not as it was written", r.ID)
			}
			if err := r.Validate(); err != nil {
				return nil, &store.DamagedRecipeError{ID: r.ID, Reason: err.Error()}
			}
		}
		s.classify.SetKinds(r.Recipe)
		found[r.ID] = r
	}
	return found, nil
}

// loadSound leaves out damaged recipes, so that they hold up no work on the rest. It needs the writers' lock.
func (s *Store) loadSound(t tx, ids []string) (map[string]stored, error) {
	rows, err := t.rows(readRecipes, params{"ids": plain.Storable(ids)})
	found := make(map[string]stored, len(rows))
	for _, row := range rows {
		if r := assemble(row); r.Validate() == nil {
			s.classify.SetKinds(r.Recipe)
			found[r.ID] = r
		}
	}
	return found, err
}

func assemble(row []any) stored {
	n := nodes{recipe: as[params](row[0]), ingredients: byPosition(row[1], func(p params) params { return p })}
	indexes := map[string]int{} // counted from 1
	for i, node := range byPosition(row[2], bolt.Node.GetProperties) {
		n.concepts, indexes[node.ElementId] = append(n.concepts, node.Props), i+1
	}
	r := n.read()
	for _, arc := range byPosition(row[3], bolt.Relationship.GetProperties) {
		r.Graph.Arcs = append(r.Graph.Arcs, graph.Arc{
			Source: indexes[arc.StartElementId] - 1, Target: indexes[arc.EndElementId] - 1, Label: graph.ArcLabel(arc.Type),
			Incidental: as[bool](arc.Props["incidental"]), Confidence: asFloat(arc.Props["confidence"]),
		})
	}
	return stored{r, n}
}

// byPosition returns the items of a list in the order of their property position.
func byPosition[T any](value any, propertiesOf func(T) params) []T {
	var items []T
	for _, item := range as[[]any](value) {
		items = append(items, as[T](item))
	}
	slices.SortFunc(items, func(a, b T) int { return asInt(propertiesOf(a)["position"]) - asInt(propertiesOf(b)["position"]) })
	return items
}
