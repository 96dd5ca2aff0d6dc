package collection

import (
	"bytes"
	"compress/zlib"
	"context"
	"encoding/base64"
	"encoding/json"
	"io"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// Snapshot returns a recipe's graph as an opaque text for [Collection.Restore]. The client
// keeps it, so undoing needs no history in the store, and works through any server.
func Snapshot(r *graph.Recipe) string {
	var packed bytes.Buffer
	w := zlib.NewWriter(&packed)
	_ = json.NewEncoder(w).Encode(content(r)) // a buffer takes everything
	_ = w.Close()
	return base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

// Restore gives a stored recipe the graph and the corrections that it had in a snapshot.
func (c *Collection) Restore(ctx context.Context, t Target, snapshot string) (*graph.Recipe, error) {
	return c.regraph(ctx, t, func(stored *graph.Recipe) (*graph.Recipe, error) {
		earlier, err := unpack(snapshot, stored)
		if err != nil || earlier.Validate() != nil {
			return nil, badCorrection("the snapshot cannot be read; pass a recipe's snapshot unchanged")
		}
		if earlier.ID != stored.ID || !sameWords(earlier, stored) {
			return nil, badCorrection("the snapshot is of another recipe, or of another text")
		}
		restored := *stored
		restored.Ingredients, restored.Graph, restored.ParsedBy, restored.Corrections = earlier.Ingredients, earlier.Graph, earlier.ParsedBy, earlier.Corrections
		for i := range restored.Graph.Concepts {
			restored.Graph.Concepts[i].Kinds = c.kinds.Classify(&restored.Graph.Concepts[i])
		}
		return &restored, nil
	})
}

// unpack reads no more than a graph of the stored recipe could take, however far the bytes would unpack.
func unpack(snapshot string, stored *graph.Recipe) (r *graph.Recipe, err error) {
	now, err := json.Marshal(stored)
	if err != nil {
		return nil, err
	}
	packed, err := zlib.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(snapshot)))
	if err != nil {
		return nil, err
	}
	text, err := io.ReadAll(io.LimitReader(packed, int64(2*len(now)+1<<20)))
	if err != nil {
		return nil, err
	}
	r = new(graph.Recipe)
	return r, json.Unmarshal(text, r)
}
