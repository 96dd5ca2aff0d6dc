package neo4j

import (
	"encoding/base64"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store/internal/codec"
)

// The index has a packed copy of each graph, since to count over thousands of
// recipes by reading a few hundred nodes and relationships for each takes minutes.

const readSketches = `UNWIND $ids AS id
MATCH (x:FlowIndex {id: id}) USING INDEX x:FlowIndex(id)
RETURN id, x.sketch`

// sketchOf returns text, not bytes, so that it does not lie between the lists that searches read.
func sketchOf(r *graph.Recipe) string {
	sketch := &graph.Recipe{ID: r.ID, Tags: r.Tags, Graph: graph.Flow{Concepts: slices.Clone(r.Graph.Concepts), Arcs: r.Graph.Arcs}}
	for i := range sketch.Graph.Concepts {
		c := &sketch.Graph.Concepts[i]
		c.Text = c.Term // which takes no room
	}
	return base64.RawStdEncoding.EncodeToString(codec.Encode(sketch))
}

func (s *Store) loadSketches(t tx, ids []string, _ bool) (map[string]stored, error) {
	found := make(map[string]stored, len(ids))
	if len(ids) == 0 {
		return found, nil
	}
	rows, err := t.rows(readSketches, params{"ids": ids})
	if err != nil {
		return nil, err
	}
	for _, row := range rows {
		data, _ := base64.RawStdEncoding.DecodeString(as[string](row[1])) // the checksum catches any fault
		r, err := codec.Decode(data)
		if err != nil {
			return nil, damaged("the index of recipe %q: %v", row[0], err)
		}
		s.classify.SetKinds(r)
		found[r.ID] = stored{Recipe: r}
	}
	return found, nil
}
