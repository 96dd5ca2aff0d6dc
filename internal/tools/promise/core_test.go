//go:build corpus

package promise_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/recipeflow/recipeflow/internal/tools/promise"
	"github.com/recipeflow/recipeflow/resolvers"
)

func TestTheSchemaKeepsThePromisesOfTheCore(t *testing.T) {
	core, err := os.ReadFile(filepath.Join(os.Getenv("RECIPEFLOW_DATA"), "core.graphql"))
	if err != nil {
		t.Fatal(err)
	}
	ours := resolvers.NewSchema(resolvers.Options{}).Schema()
	expect(t, "the core to ours", ofSchema(string(core)), promise.OfSchema(ours), adds)
}
