package kinds

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
)

// randomPhrase mixes known words, inflections, small words and noise.
func randomPhrase(random *rand.Rand, entries []Entry) string {
	small := strings.Fields("of and or in the to up with half well let pieces mixture ( ) , - 2 é ß İ が \u0301 \xff ... s ' pre it")
	endings := []string{"", "", "", "s", "es", "ed", "ing", "ly", "ings"}
	words := make([]string, 1+random.IntN(4))
	for i := range words {
		switch random.IntN(4) {
		case 0:
			words[i] = small[random.IntN(len(small))]
		case 1:
			for range 1 + random.IntN(6) {
				words[i] += string("aeioustrlnpdgy"[random.IntN(14)])
			}
		default:
			words[i] = entries[random.IntN(len(entries))].Name
		}
		words[i] += endings[random.IntN(len(endings))]
	}
	return strings.Join(words, " ")
}

func checkPhrase(t *testing.T, typ graph.ConceptType, text string) {
	t.Helper()
	tax := Builtin()
	term := tax.Term(typ, text)
	if again := tax.Term(typ, term); again != term {
		t.Errorf("%s %q has the term %q, whose term is %q", typ, text, term, again)
	}
	kinds := tax.Kinds(typ, term)
	if slices.Contains(kinds, term) || len(slices.Compact(slices.Sorted(slices.Values(kinds)))) != len(kinds) {
		t.Errorf("%s %q has the kinds %q", typ, term, kinds)
	}
	if entry, ok := tax.Lookup(typ, text); ok && entry.Name != term {
		t.Errorf("%s %q is the entry %q but the term %q", typ, text, entry.Name, term)
	}
}

func TestTermsAreStable(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, typ := range categories {
		entries := Builtin().Entries(typ)
		for range 4000 {
			checkPhrase(t, typ, randomPhrase(random, entries))
		}
	}
}

func TestKindsIncludeTheKindsOfParents(t *testing.T) {
	tax := Builtin()
	for _, typ := range categories {
		for _, entry := range tax.Entries(typ) {
			kinds := tax.Kinds(typ, entry.Name)
			for _, name := range entry.Parents {
				parent, _ := tax.Lookup(typ, name)
				if !slices.Contains(parent.Children, entry.Name) {
					t.Errorf("%q is no child of its parent %q", entry.Name, name)
				}
				for _, above := range append(parent.Parents, name) {
					if !slices.Contains(kinds, above) {
						t.Errorf("%q lacks the kind %q", entry.Name, above)
					}
				}
			}
		}
	}
}

func FuzzTerm(f *testing.F) {
	f.Add("Bring the (salted) water to a boil")
	f.Add("juice of 2 lemons or limes")
	f.Fuzz(func(t *testing.T, text string) {
		for _, typ := range categories {
			checkPhrase(t, typ, text)
		}
	})
}

func FuzzExtend(f *testing.F) {
	f.Add("[actions]\ncut: hew* = chip ... away ~ chop,\n  whittle")
	f.Fuzz(func(t *testing.T, text string) {
		empty, _ := build(nil)
		if _, err := empty.Extend("mine", strings.NewReader(text)); err != nil && !strings.HasPrefix(err.Error(), "mine:") {
			t.Errorf("the error names no place: %v", err)
		}
	})
}
