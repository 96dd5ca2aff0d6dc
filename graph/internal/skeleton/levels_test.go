package skeleton

import (
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// A name that the taxonomy spells otherwise would match nothing, and nothing would say so.
func TestTheDataFilesUseTheTaxonomysNames(t *testing.T) {
	check := func(typ graph.ConceptType, name string) {
		if entry, ok := kinds.Builtin().Lookup(typ, name); !ok || entry.Name != name {
			t.Errorf("%s %q is %q in the taxonomy", typ, name, entry.Name)
		}
	}
	for section, names := range known().sections {
		for name := range names {
			switch {
			case section == "equipment":
				check(graph.Tool, name)
			case slices.Contains([]string{"heating", "working", "everyday", "unspecific", "particular"}, section):
				check(graph.Action, name)
			default:
				check(graph.Food, name)
			}
		}
	}
	for _, r := range readings() {
		for _, c := range r.conditions {
			for _, name := range c.names {
				if c.word == "with" || c.word == "only" {
					check(graph.Food, name)
				} else if !slices.Contains([]string{"before", "next", "mostly", "after"}, c.word) || Named(name).Bit == 0 {
					t.Errorf("%q %q is no condition", c.word, name)
				}
			}
		}
	}
	if n := len(known().techniques); n > 64 {
		t.Errorf("%d techniques do not fit in a set", n)
	}
}
