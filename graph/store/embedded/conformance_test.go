package embedded

import (
	"testing"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/storetest"
)

// smallSegments makes a few recipes go through all that thousands do.
var smallSegments = []uint32{256, 128, 8, 2}

func TestConformance(t *testing.T) {
	for name, levels := range map[string][]uint32{"usual": segmentSizes, "small": smallSegments} {
		t.Run(name, func(t *testing.T) {
			storetest.Run(t, storetest.Backend{
				Searches: 1200,
				Empty: func(t *testing.T) func(*kinds.Taxonomy) (store.Store, error) {
					dir := t.TempDir()
					return func(taxonomy *kinds.Taxonomy) (store.Store, error) { return open(dir, taxonomy, toWrite, levels) }
				},
			})
		})
	}
}
