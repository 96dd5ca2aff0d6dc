package enrich

import (
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

func TestTechniquesAreActionsOfTheTaxonomy(t *testing.T) {
	if len(techniques) == 0 {
		t.Fatal("no rule was read")
	}
	for _, rule := range techniques {
		if entry, ok := kinds.Builtin().Lookup(graph.Action, rule.sense); !ok || entry.Name != rule.sense {
			t.Errorf("%q is no entry's own name", rule.sense)
		}
	}
}
