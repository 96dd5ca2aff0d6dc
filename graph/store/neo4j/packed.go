package neo4j

import (
	"encoding/base64"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store/internal/codec"
)

// The index has a packed copy of each recipe, since reading a few hundred nodes
// and relationships for each hit would take longer than most searches do.

const readPacked = `UNWIND $ids AS id
MATCH (x:FlowIndex {id: id}) USING INDEX x:FlowIndex(id)
RETURN id, x.packed`

// pack returns text, not bytes, so that it does not lie between the lists that searches read.
func pack(r *graph.Recipe) string { return base64.RawStdEncoding.EncodeToString(codec.Encode(r)) }

func (s *Store) loadPacked(t tx, ids []string, _ bool) (map[string]stored, error) {
	found := make(map[string]stored, len(ids))
	if len(ids) == 0 {
		return found, nil
	}
	rows, err := t.rows(readPacked, params{"ids": ids})
	if err != nil {
		return nil, err
	}
	for _, row := range rows {
		r, err := s.unpack(as[string](row[0]), row[1])
		if err != nil {
			return nil, err
		}
		found[r.ID] = stored{Recipe: r}
	}
	return found, nil
}

func (s *Store) unpack(id string, packed any) (*graph.Recipe, error) {
	data, _ := base64.RawStdEncoding.DecodeString(as[string](packed)) // the checksum catches any fault
	r, err := codec.Decode(data)
	if err != nil {
		return nil, damaged("the index of recipe %q: %v", id, err)
	}
	s.classify.SetKinds(r)
	return r, nil
}
