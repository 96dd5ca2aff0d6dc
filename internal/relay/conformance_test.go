package relay

import (
	"errors"
	"testing"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/storetest"
)

// lent is a guest's store, which ends its holder too.
type lent struct {
	*Store
	holder *Store
}

func (l lent) Close() error { return errors.Join(l.Store.Close(), l.holder.Close()) }

func TestConformance(t *testing.T) {
	storetest.Run(t, storetest.Backend{
		Searches: 300,
		Empty: func(t *testing.T) func(*kinds.Taxonomy) (store.Store, error) {
			dir := t.TempDir()
			return func(taxonomy *kinds.Taxonomy) (store.Store, error) {
				holder := open(t, Options{Dir: dir, Kinds: taxonomy, Self: server})
				return lent{open(t, Options{Dir: dir, Kinds: taxonomy, Self: importer}), holder}, nil
			}
		},
	})
}
