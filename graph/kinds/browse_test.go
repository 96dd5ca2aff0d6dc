package kinds

import (
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
)

func TestLookupTakesOnlyWholePhrases(t *testing.T) {
	for text, want := range map[string]string{
		"finely diced": "dice", "brought to a gentle simmer": "simmer", "stirring in": "stir in",
		"diced onions": "", "cut then sliced": "", "cut and cubed": "", "let cool": "", "": "",
	} {
		if got, _ := Builtin().Lookup(graph.Action, text); got.Name != want {
			t.Errorf("Lookup(%q) = %q, want %q", text, got.Name, want)
		}
	}
	if _, ok := Builtin().Lookup(graph.Food, "huge onions"); ok {
		t.Error("a phrase with a known head counts as an entry")
	}
}

func TestEntriesAreSortedCopies(t *testing.T) {
	entries := Builtin().Entries(graph.Food)
	if !slices.IsSortedFunc(entries, func(a, b Entry) int { return strings.Compare(a.Name, b.Name) }) {
		t.Error("the entries are out of order")
	}
	for _, entry := range entries {
		clear(entry.Aliases)
	}
	if entry, _ := Builtin().Lookup(graph.Food, "zucchini"); !slices.Contains(entry.Aliases, "courgette") {
		t.Errorf("a caller changed the aliases to %q", entry.Aliases)
	}
}

func TestComplete(t *testing.T) {
	for prefix, want := range map[string]string{"Sauté": "saute", "auberg": "eggplant", "onio": "onion", "stir-f": "stir fry"} {
		if got := Builtin().Complete(prefix); len(got) == 0 || got[0].Name != want {
			t.Errorf("Complete(%q) = %v, want %q first", prefix, got, want)
		}
	}
	if got := Builtin().Complete("zzz"); got != nil {
		t.Errorf("Complete(zzz) = %v", got)
	}
}

func TestSuggest(t *testing.T) {
	for word, want := range map[string]string{
		"simered": "simmer", "onoins": "onion", "choping": "chop", "courgetes": "courgette", "Tomatos": "tomato", "skilet": "skillet",
	} {
		if got := Builtin().Suggest(word, 2); len(got) == 0 || len(got) > 2 || got[0] != want {
			t.Errorf("Suggest(%q) = %q, want %q first", word, got, want)
		}
	}
	for _, word := range []string{"", "qqqqqqq", strings.Repeat("a", 100_000)} {
		if got := Builtin().Suggest(word, 3); got != nil {
			t.Errorf("Suggest(%.20q) = %q", word, got)
		}
	}
}
