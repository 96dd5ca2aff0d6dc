package kinds

import (
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
)

var categories = []graph.ConceptType{graph.Action, graph.Food, graph.Tool}

// A name that is really another entry's alias would silently give that entry a parent.
func TestBuiltinFilesCallEachEntryByItsName(t *testing.T) {
	tax, err := loadBuiltin()
	if err != nil {
		t.Fatal(err)
	}
	for _, st := range tax.statements {
		used := slices.Clone(st.parents)
		for _, it := range st.items {
			used = append(append(used, it.name), it.peers...)
		}
		for _, name := range used {
			if term := tax.Term(st.typ, name); term != name {
				t.Errorf("%s:%d: %q reads as %q", st.file, st.line, name, term)
			}
		}
	}
}

func TestEveryAliasAndInflectionLeadsToItsEntry(t *testing.T) {
	tax := Builtin()
	for _, typ := range categories {
		for _, entry := range tax.Entries(typ) {
			forms := slices.Clone(entry.Aliases)
			if typ == graph.Action {
				forms = append(forms, Participle(entry.Name))
			}
			for _, form := range forms {
				if got, _ := tax.Lookup(typ, form); got.Name != entry.Name || tax.Term(typ, form) != entry.Name {
					t.Errorf("%s %q: entry %q and term %q, want %q", typ, form, got.Name, tax.Term(typ, form), entry.Name)
				}
			}
		}
	}
}

// Such a parent would put a far kind before a near one.
func TestNoBuiltinParentIsImpliedByAnother(t *testing.T) {
	for _, s := range Builtin().spaces() {
		for _, n := range s.nodes {
			for _, far := range n.parents {
				for _, near := range n.parents {
					if near != far && pathUp(near, far, map[*node]bool{}) != nil {
						t.Errorf("%s: %q is already a kind of %q through %q", s.typ, n.name, far.name, near.name)
					}
				}
			}
		}
	}
}
