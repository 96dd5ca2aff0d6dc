package form

import (
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

func TestInflectionsShareAStem(t *testing.T) {
	owners := map[string]string{}
	for _, group := range []string{
		"slice slices sliced slicing", "chop chops chopped chopping", "fry fries fried frying", "tomato tomatoes",
		"grill grilled", "seed seeds seeded", "glass glasses", "bring bringing", "ring", "red",
	} {
		words := strings.Fields(group)
		want, ending := Stem(words[0])
		if other, taken := owners[want]; taken || ending != Bare {
			t.Errorf("%q has ending %v, or the stem of %q", words[0], ending, other)
		}
		owners[want] = words[0]
		for _, word := range words[1:] {
			if got, ending := Stem(word); got != want || ending == Bare {
				t.Errorf("%q has stem %q and ending %v; want %q, inflected", word, got, ending, want)
			}
		}
	}
}

func TestDescribeFoldsCaseAndNumbers(t *testing.T) {
	forms := Describe([]doc.Word{{Text: "350°F"}, {Text: "75ºf"}, {Text: "Until"}})
	if forms[0].Folded != "0°f" || forms[0].Lower != forms[1].Lower || forms[2].Class != Subordinator {
		t.Errorf("%+v", forms)
	}
}
