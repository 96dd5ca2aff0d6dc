package collection

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Version changes whenever a recipe or its graph does. It is a hash of the content, so
// nothing is stored for it, and every server of one database gives the same.
func Version(r *graph.Recipe) string {
	hash := sha256.New()
	_ = json.NewEncoder(hash).Encode(content(r)) // a valid recipe has no number that JSON lacks
	return hex.EncodeToString(hash.Sum(nil)[:12])
}

// content leaves out what is the store's own business, and writes alike what stores do not tell apart.
func content(r *graph.Recipe) *graph.Recipe {
	c := *r
	c.Origin, c.Steps = "", append([]string{}, r.Steps...)
	c.Graph = graph.Flow{Concepts: append([]graph.Concept{}, r.Graph.Concepts...), Arcs: append([]graph.Arc{}, r.Graph.Arcs...)}
	for i := range c.Graph.Concepts {
		concept := &c.Graph.Concepts[i]
		if concept.Kinds = nil; concept.Celsius != nil {
			concept.Celsius = &graph.Range{Min: concept.Celsius.Min + 0, Max: concept.Celsius.Max + 0} // -0 becomes 0
		}
	}
	return &c
}

// Target names a stored recipe that is to be changed.
type Target struct {
	ID string
	// IfVersion, if set, is the version that the recipe must still have.
	IfVersion *string
}

// check takes what is stored under the id, which may be nil.
func (t Target) check(stored *graph.Recipe) error {
	switch {
	case t.IfVersion == nil:
		return nil
	case stored == nil:
		return conflict(nil, "the recipe %.60q has been deleted", t.ID)
	case Version(stored) != *t.IfVersion:
		return conflict(stored, "the recipe %.60q has changed since that version; read it again", t.ID)
	}
	return nil
}

func conflict(stored *graph.Recipe, format, id string) *Fault {
	details := map[string]any{"id": id, "version": nil}
	if stored != nil {
		details["version"] = Version(stored)
	}
	return &Fault{Code: Conflict, Message: fmt.Sprintf(format, id), Details: details}
}

// rewrite replaces a stored recipe, or nil, with what change makes of it. If
// another writer comes between, it starts again from what that one left.
func (c *Collection) rewrite(ctx context.Context, t Target, change func(stored *graph.Recipe) (*graph.Recipe, error)) (*graph.Recipe, error) {
	for {
		stored, err := c.Recipe(ctx, t.ID)
		if err != nil {
			return nil, err
		}
		if err := t.check(stored); err != nil {
			return nil, err
		}
		changed, err := change(stored)
		if err != nil {
			return nil, err
		}
		done, err := c.store.Replace(ctx, []store.Replacement{{Old: stored, New: changed}})
		if err != nil {
			return nil, err
		}
		if done[0] {
			return changed, nil
		}
	}
}
