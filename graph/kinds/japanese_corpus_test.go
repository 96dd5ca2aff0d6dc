//go:build corpus

package kinds

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
)

// The ontology of Nanba et al. (2014) only measures: no name is taken from it.
func TestJapaneseSynonyms(t *testing.T) {
	data, err := os.ReadFile(filepath.Join(os.Getenv("RECIPEFLOW_DATA"), "data", "ja", "synonyms.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	pairs, found := map[graph.ConceptType]int{}, map[graph.ConceptType]int{}
	for line := range strings.Lines(string(data)) {
		cells := strings.Split(strings.TrimSpace(line), "\t")
		if len(cells) != 3 || cells[1] == cells[2] {
			continue
		}
		typ, special := map[string]graph.ConceptType{"動作": graph.Action, "調理器具": graph.Tool}[cells[0]]
		if !special {
			typ = graph.Food
		}
		headword, synonym := Builtin().Term(typ, cells[1]), Builtin().Term(typ, cells[2])
		if pairs[typ]++; headword == synonym || slices.Contains(Builtin().Kinds(typ, synonym), headword) {
			found[typ]++
		}
	}
	for typ, floor := range map[graph.ConceptType]int{graph.Food: 50, graph.Tool: 25, graph.Action: 35} {
		t.Logf("%s: the headword finds %d of %d synonyms, %.1f%%", typ, found[typ], pairs[typ], float64(100*found[typ])/float64(pairs[typ]))
		if 100*found[typ] < floor*pairs[typ] {
			t.Errorf("%s: that is under the floor of %d%%", typ, floor)
		}
	}
}
