package embedded

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"

	bolt "go.etcd.io/bbolt"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
)

// losses are the recipes that a rebuild could not read.
type losses struct {
	count  int
	ids    []string // quoted; of those that the old index still names
	keptIn string
}

func (l losses) String() string {
	const mostNamed = 20
	which := ""
	if len(l.ids) > 0 {
		which = " (" + strings.Join(l.ids[:min(len(l.ids), mostNamed)], ", ") + ")"
	}
	return fmt.Sprintf("it is rebuilt without %d unreadable recipes%s, which need importing again; the old file is kept as %s", l.count, which, l.keptIn)
}

// salvage puts every readable record into another store. It asks for each by
// its number, so that a bad page hides no more than the records on it.
func salvage(ctx context.Context, tx *bolt.Tx, into *Store, lost *losses) error {
	t := &tables{tx: tx, meta: tx.Bucket([]byte(metaName)), recipes: tx.Bucket([]byte(recipesName)), shapes: tx.Bucket([]byte(shapesName))}
	if t.recipes == nil || t.recipes.Sequence() > math.MaxInt32 {
		return damaged("its table %q is missing", recipesName)
	}
	var batch []*graph.Recipe
	saved := 0
	for doc := range t.nextDoc() {
		if t.absent(doc) {
			continue
		}
		r, err := t.recipe(doc)
		if err == nil && r.Validate() != nil {
			err = &store.DamagedRecipeError{ID: r.ID}
		}
		if err != nil {
			lost.count++
			if named, ok := errors.AsType[*store.DamagedRecipeError](err); ok {
				lost.ids = append(lost.ids, fmt.Sprintf("%.60q", named.ID))
			}
			continue
		}
		if batch, saved = append(batch, r), saved+1; len(batch) == int(into.levels[0]) {
			if err := into.Put(ctx, batch); err != nil {
				return err
			}
			batch = nil
		}
	}
	if saved == 0 && lost.count > 0 {
		return damaged("none of its recipes can be read; restore a backup")
	}
	return into.Put(ctx, batch)
}

// absent reports whether a doc was deleted or replaced, as far as the tables that can be read tell.
func (t *tables) absent(doc uint32) bool {
	record, recordErr := lookUp(t.recipes, doc)
	shape, shapeErr := lookUp(t.shapes, doc)
	return record == nil && shape == nil && (recordErr == nil || shapeErr == nil && !t.needsRebuild())
}

func lookUp(b *bolt.Bucket, doc uint32) (value []byte, err error) {
	err = guard(func() error {
		value = b.Get(numberKey(doc))
		return nil
	})
	return value, err
}
