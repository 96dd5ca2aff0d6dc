//go:build corpus

package kinds_test

import (
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/kinds/induce"
	"github.com/recipeflow/recipeflow/pipeline"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

// No entries were written from heldOut.
const (
	heldOut    = "data/recipes/part-6.jsonl.gz"
	sampleSize = 5000
)

var categories = []graph.ConceptType{graph.Food, graph.Tool, graph.Action}

func TestOnUnseenRecipes(t *testing.T) {
	recipes := parseSample(t)
	t.Run("Coverage", func(t *testing.T) { testCoverage(t, recipes) })
	t.Run("Induction", func(t *testing.T) { testInduction(t, recipes) })
}

func parseSample(t *testing.T) []*graph.Recipe {
	reader, err := read.New(read.Options{})
	if err != nil {
		t.Fatal(err)
	}
	parser, err := pipeline.New(pipeline.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var recipes []*graph.Recipe
	for item := range reader.Path(t.Context(), filepath.Join(os.Getenv("RECIPEFLOW_DATA"), heldOut)) {
		if item.Err != nil {
			t.Fatalf("%s: %v", item.Place, item.Err)
		}
		if recipes = append(recipes, item.Recipe); len(recipes) == sampleSize {
			break
		}
	}
	if recipes, err = parser.ParseAll(t.Context(), recipes); err != nil {
		t.Fatal(err)
	}
	return recipes
}

type share struct{ part, whole int }

func (s *share) count(holds bool) {
	if s.whole++; holds {
		s.part++
	}
}

func (s share) percent() float64 { return 100 * float64(s.part) / float64(max(1, s.whole)) }

func (s share) String() string { return fmt.Sprintf("%.1f%% (%d of %d)", s.percent(), s.part, s.whole) }

func testCoverage(t *testing.T, recipes []*graph.Recipe) {
	floors := map[graph.ConceptType]float64{graph.Action: 97, graph.Food: 92, graph.Tool: 90}
	for _, typ := range categories {
		var known share
		for _, recipe := range recipes {
			for _, concept := range recipe.Graph.Concepts {
				if concept.Type == typ {
					known.count(kinds.Builtin().Knows(typ, concept.Term))
				}
			}
		}
		if t.Logf("%s: known %s", typ, known); known.percent() < floors[typ] {
			t.Errorf("%s: below %v%%", typ, floors[typ])
		}
	}
}

// testInduction hides a quarter of the one-word leaves at a time, and asks for them back.
func testInduction(t *testing.T, recipes []*graph.Recipe) {
	const folds, minRecipes, minScore = 4, 2, 0.6
	type tally struct{ right, direct share }
	tallies := map[graph.ConceptType]*tally{graph.Food: {}, graph.Tool: {}, graph.Action: {}}
	full := kinds.Builtin()
	for fold := range uint32(folds) {
		hidden := func(typ graph.ConceptType, name string) bool {
			return isLeaf(typ, name) && crc32.ChecksumIEEE([]byte(name))%folds == fold
		}
		reduced, err := full.Without(hidden)
		if err != nil {
			t.Fatal(err)
		}
		collection := induce.NewCollection(reduced)
		for _, recipe := range recipes {
			collection.Add(recipe)
		}
		proposals, err := collection.Propose(t.Context(), minRecipes, minScore)
		if err != nil {
			t.Fatal(err)
		}
		for _, p := range proposals {
			if hidden(p.Type, p.Term) {
				entry, _ := full.Lookup(p.Type, p.Term)
				tallies[p.Type].right.count(slices.Contains(full.Kinds(p.Type, p.Term), p.Parent))
				tallies[p.Type].direct.count(slices.Contains(entry.Parents, p.Parent))
			}
		}
	}
	for _, typ := range categories {
		tally := tallies[typ]
		t.Logf("%s: %d hidden; right %s; the very parent %s", typ, leavesInUse(recipes, typ, minRecipes), tally.right, tally.direct)
	}
	if right := tallies[graph.Food].right; right.percent() < 80 || right.whole < 100 {
		t.Errorf("foods: right %s", right)
	}
}

// isLeaf picks the entries that resemble a real unknown word: no head word gives them away.
func isLeaf(typ graph.ConceptType, name string) bool {
	entry, _ := kinds.Builtin().Lookup(typ, name)
	return entry.Name == name && len(entry.Parents) > 0 && len(entry.Children)+len(entry.Peers) == 0 && !strings.Contains(name, " ")
}

func leavesInUse(recipes []*graph.Recipe, typ graph.ConceptType, minRecipes int) (leaves int) {
	uses := map[string]int{}
	for _, recipe := range recipes {
		seen := map[string]bool{}
		for _, concept := range recipe.Graph.Concepts {
			if concept.Type != typ {
				continue
			}
			name := concept.Term
			if _, ok := kinds.Builtin().Lookup(typ, name); !ok {
				name = append(kinds.Builtin().Kinds(typ, name), name)[0]
			}
			if !seen[name] {
				seen[name] = true
				if uses[name]++; uses[name] == minRecipes && isLeaf(typ, name) {
					leaves++
				}
			}
		}
	}
	return leaves
}
