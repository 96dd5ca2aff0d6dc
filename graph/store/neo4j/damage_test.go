package neo4j

import (
	"errors"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
)

func TestADamagedRecipeHoldsUpNoOther(t *testing.T) {
	db, recipes := emptyDatabase(t), sampleRecipes(4)
	must(t, db.open(kinds.Builtin()).Put(t.Context(), recipes))
	db.run("MATCH (:FlowRecipe {id: '1'})-[:HAS_CONCEPT]->(c) SET c.line = 999, c.kinds = ['stale']", nil)
	other, err := kinds.Builtin().Extend("test", strings.NewReader("[actions]\ncut: zorble\n"))
	must(t, err)
	s := db.open(other)
	must(t, s.Rebuild(t.Context()))
	if named, ok := errors.AsType[*store.DamagedRecipeError](s.Check(t.Context())); !ok || named.ID != "1" {
		t.Fatalf("Check names %v", named)
	}
	done, err := s.Replace(t.Context(), []store.Replacement{{New: recipes[1]}})
	if must(t, errors.Join(err, s.Check(t.Context()))); !done[0] {
		t.Error("the damaged recipe did not count as none")
	}
}
