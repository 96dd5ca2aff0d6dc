//go:build corpus

package pipeline_test

import (
	"bufio"
	"compress/gzip"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
)

func sharedFile(t *testing.T, name string) string {
	t.Helper()
	folder := os.Getenv("RECIPEFLOW_DATA")
	if folder == "" {
		t.Fatal("RECIPEFLOW_DATA must name the data folder")
	}
	return filepath.Join(folder, name)
}

func TestSharedSearchCases(t *testing.T) {
	checkCaseFile(t, sharedFile(t, "cases/search.jsonl"), 95, t.Logf)
}

// An ingredient counts as linked if it flows into a food that a step names, or
// into an action that implies it. A guess by its place in the list does not count.
func TestIngredientsAreLinked(t *testing.T) {
	file, err := os.Open(sharedFile(t, "data/recipes/part-7.jsonl.gz"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	unpacked, err := gzip.NewReader(file)
	if err != nil {
		t.Fatal(err)
	}
	linked, total := 0, 0
	for decoder := json.NewDecoder(bufio.NewReader(unpacked)); decoder.More(); {
		var c searchCase
		if err := decoder.Decode(&c); err != nil {
			t.Fatal(err)
		}
		recipe := parse(t, c.Ingredients, c.Steps...)
		for line, ingredient := range recipe.Ingredients {
			if ingredient.Heading {
				continue
			}
			if total++; isLinked(&recipe.Graph, line) {
				linked++
			}
		}
	}
	share := 100 * float64(linked) / float64(total)
	t.Logf("%d of %d ingredient lines are linked: %.1f%%", linked, total, share)
	if !(share >= 90) {
		t.Error("that is under the floor of 90%")
	}
}

func isLinked(flow *graph.Flow, line int) bool {
	const guess = 0.25
	return slices.ContainsFunc(flow.Arcs, func(arc graph.Arc) bool {
		from, to := flow.Concepts[arc.Source].Span, flow.Concepts[arc.Target].Span
		reachesAction := !arc.Incidental && (flow.Concepts[arc.Target].Type == graph.Action ||
			slices.ContainsFunc(flow.Arcs, func(next graph.Arc) bool { return next.Source == arc.Target && !next.Incidental }))
		return from.Part == graph.PartIngredient && from.Index == line && to.Part == graph.PartStep && arc.Confidence > guess && reachesAction
	})
}
