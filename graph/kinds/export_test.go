//go:build corpus

package kinds

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// Without returns the taxonomy less some entries that have no children or peers.
func (t *Taxonomy) Without(hidden func(typ graph.ConceptType, name string) bool) (*Taxonomy, error) {
	statements := slices.Clone(t.statements)
	for i, st := range statements {
		statements[i].items = slices.DeleteFunc(slices.Clone(st.items), func(it item) bool { return hidden(st.typ, it.name) })
	}
	return build(statements)
}
