//go:build unix && !race

package durability_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os/exec"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/recipeflow/recipeflow/internal/collection"
)

const countBoiled = `{ search(query: "eggs boiled", first: 1) { totalCount nodes { recipe { name } } } }`

func neo4jScript(action string) (string, error) {
	out, err := exec.Command("../../../scripts/neo4j.sh", action).CombinedOutput()
	return strings.TrimSpace(string(out)), err
}

func (k *kitchen) switchNeo4j(action string) {
	if said, err := neo4jScript(action); err != nil {
		k.Fatalf("neo4j.sh %s: %v: %s", action, err, said)
	}
}

func isUnavailable(err error) bool {
	refused, _ := errors.AsType[refusal](err)
	return refused.Extensions.Code == "UNAVAILABLE"
}

// keepAsking sends searches until it is told to stop. Each must be answered, or refused as unavailable.
func (k *kitchen) keepAsking(servers []*server) (stop func()) {
	ctx, cancel := context.WithCancel(k.Context())
	var asking sync.WaitGroup
	for _, s := range servers {
		asking.Go(func() {
			for ctx.Err() == nil {
				if _, err := s.ask(countBoiled); err != nil && !isUnavailable(err) {
					k.Errorf("a search during the outage: %v", err)
					return
				}
				time.Sleep(50 * time.Millisecond) // leaves Neo4j a core to stop and start on
			}
		})
	}
	return func() {
		cancel()
		asking.Wait()
	}
}

func TestAnOutageOfNeo4jPasses(t *testing.T) {
	t.Parallel() // with tests that do not use Neo4j
	k := withNeo4j(t)
	if address, _ := neo4jScript("status"); address != k.store {
		t.Skip("it stops Neo4j, so RECIPEFLOW_NEO4J_HOME must be that of RECIPEFLOW_TEST_NEO4J; scripts/test.sh sees to that")
	}
	t.Cleanup(func() { k.switchNeo4j("start") })
	const early, recipes = collection.BatchSize, collection.BatchSize + 100
	want := newEdition(k, recipes, 0)
	servers := []*server{k.serve("--timeout", "2m"), k.serve("--timeout", "2m", "--store", strings.Replace(k.store, "bolt:", "neo4j:", 1))}
	stopAsking := k.keepAsking(servers)
	defer stopAsking()

	// The import is storing a batch when Neo4j stops, and cannot end before.
	importing := k.prepare("import", "-")
	input, err := importing.StdinPipe()
	k.must(errors.Join(err, importing.Start()))
	_, err = io.WriteString(input, eggs(0, early, 0))
	k.must(err)
	k.await("a batch is stored", func() bool { return k.neo4j.recipes() > 0 })
	k.switchNeo4j("stop")
	_, _ = io.WriteString(input, eggs(early, recipes, 0)) // It may have ended by now.
	input.Close()

	var meanwhile sync.WaitGroup
	for _, s := range servers {
		if ready, alive := s.status("/readyz"), s.status("/healthz"); ready != http.StatusServiceUnavailable || alive != http.StatusOK {
			t.Errorf("without Neo4j, /readyz is %d and /healthz %d", ready, alive)
		}
		for _, operation := range []string{countBoiled, `mutation { putRecipes(recipes: {name: "Toast", steps: "Toast the bread."}) { id } }`} {
			meanwhile.Go(func() {
				if _, err := s.ask("%s", operation); !isUnavailable(err) {
					t.Errorf("without Neo4j, %s gives %v", operation, err)
				}
			})
		}
	}
	k.explains(k.prepare("serve", "--listen", "127.0.0.1:0"), "Neo4j at "+k.store, "refused")
	k.explains(importing, "Neo4j at "+k.store)
	meanwhile.Wait()

	k.switchNeo4j("start")
	stopAsking()
	for _, s := range servers {
		k.await("the server is ready", func() bool { return s.status("/readyz") == http.StatusOK })
		_, err := s.ask(countBoiled)
		k.must(err)
	}
	if kept := int(k.neo4j.recipes()); kept < importing.added() || kept == 0 {
		t.Errorf("%d recipes were acknowledged, and %d are left", importing.added(), kept)
	}
	k.run("import", want.file)
	if k.run("check"); k.run("export") != want.export {
		t.Error("the store differs from one that had no outage")
	}
	for _, s := range servers {
		if got, err := s.ask(`{ recipes { totalCount } }`); got != fmt.Sprintf(`{"totalCount":%d}`, recipes) || s.status("/readyz") != http.StatusOK {
			t.Errorf("after the outage, the server counts %s (%v) and /readyz is %d", got, err, s.status("/readyz"))
		}
	}
}
