package ingredient_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/ingredient"
)

var pieces = strings.Split("1|2 1/2|½|a|half|dozen|-|,|(|)|:|;|.|/|*|[|](|\"|%|cup|g|400|each|per|cubes|minus|lb|fl|oz|cans|cloves|inch|of|and|or|plus|to|for|the|"+
	"if|if desired|optional|not|such as|chopped|cut|into|dice|ground|dried|removed|finely|fresh|red|large|juice|zest|"+
	"beef|meat|stock|salt|garlic|sauce|garnish|skewers|İ|é|葱|\xff", "|")

// flaw says what is wrong with a line's spans, if anything.
func flaw(line ingredient.Line) string {
	size, end := len([]rune(line.Text)), 0
	for _, food := range line.Foods {
		if food.Start < end || food.End <= food.Start || food.End > size || food.Name == "" {
			return "a food is empty, out of order or outside the text"
		}
		end = food.End
		for _, a := range food.Actions {
			if a.Start < 0 || a.End <= a.Start || a.End > size || a.Term == "" {
				return "an action is empty or outside the text"
			}
		}
	}
	switch {
	case slices.ContainsFunc(line.Preparation, func(phrase string) bool { return !strings.Contains(line.Text, phrase) }):
		return "preparation is not as written"
	case line.Quantity != nil && !(line.Quantity.Min <= line.Quantity.Max):
		return "the quantity falls"
	case line.Heading && len(line.Foods) > 0:
		return "a heading has foods"
	}
	return ""
}

func TestSpansLieInAnyText(t *testing.T) {
	piece := rapid.OneOf(rapid.SampledFrom(pieces), rapid.SampledFrom(pieces), rapid.SampledFrom(pieces), rapid.StringN(0, 4, -1))
	rapid.Check(t, func(t *rapid.T) {
		for _, words := range rapid.SliceOfN(rapid.SliceOfN(piece, 0, 20), 20, 20).Draw(t, "lines") {
			for _, space := range []string{" ", ""} {
				if line := parse(strings.Join(words, space)); flaw(line) != "" {
					t.Fatalf("%s: %+v", flaw(line), line)
				}
			}
			before, name := strings.Join(words[:len(words)/3], " "), "x"+strings.Join(words[len(words)/3:len(words)/2], " ")
			start := len([]rune(before))
			if text := before + name + strings.Join(words[len(words)/2:], " "); utf8.ValidString(text) {
				if line := ingredient.ParseMarked(text, start, start+len([]rune(name)), kinds.Builtin()); flaw(line) != "" || line.Foods[0].Start != start {
					t.Fatalf("marked: %s: %+v", flaw(line), line)
				}
			}
		}
	})
}

func TestSumsAndSizesReadBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 50 {
		whole, part, size := 1+random.IntN(9), 1+random.IntN(15), 5*(20+random.IntN(150))
		for layouts, sign := range map[string]float64{
			"%d cups plus %d tablespoons spelt|%d c + %d T spelt|%d cups and %d tbsp. spelt|%d cups (sifted), plus %d tbsp spelt|%d cups spelt plus %d tbsp": 1,
			"%d lb %d oz spelt|%dlb %doz spelt|%d pounds, %d ounces spelt|%[2]d oz plus %[1]d lb spelt":                                                      1,
			"%d cups minus %d tbsp spelt|%d lb. less %d oz. spelt":                                                                                           -1,
		} {
			for layout := range strings.SplitSeq(layouts, "|") {
				line := parse(fmt.Sprintf(layout, whole, part))
				if line.Quantity.Max != float64(whole)+sign*float64(part)/16 || line.Unit != "cup" && line.Unit != "pound" || line.Food != "spelt" {
					t.Fatalf("%v: %+v", line.Quantity, line)
				}
			}
		}
		for layout := range strings.SplitSeq("%d (%d g) cans hominy|%d %d-gram cans hominy|%dx%dg tins of hominy|%d × %d g cans hominy|%d cans (%d g) hominy|%d cans hominy, %d g each|%d %d g cans hominy", "|") {
			line := parse(fmt.Sprintf(layout, whole, size))
			if line.Quantity.Max != float64(whole) || line.Unit != "can" || line.Size == nil || line.Size.Quantity.Max != float64(size) || line.Size.Unit != "gram" {
				t.Fatalf("%v of %v: %+v", line.Quantity, line.Size, line)
			}
		}
	}
}

func TestComposedLinesComeApart(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		count := rapid.IntRange(1, 900).Draw(t, "count")
		unit := rapid.SampledFrom([]string{"gram", "cup", "ounce", "handful"}).Draw(t, "unit")
		food := rapid.SampledFrom([]string{"jalapeños", "red onions", "kohlrabi", "xylofruit"}).Draw(t, "food")
		steps := rapid.SliceOfNDistinct(rapid.SampledFrom([]string{"peeled", "thinly sliced", "rinsed", "cut into strips"}), 1, 3, rapid.ID).Draw(t, "steps")
		layout := rapid.SampledFrom([]string{"%[1]d %[2]ss %[3]s, %[4]s", "%[1]d %[2]s of %[3]s (%[4]s)", "%[3]s: %[1]d %[2]ss, %[4]s"}).Draw(t, "layout")
		line := parse(fmt.Sprintf(layout, count, unit, food, strings.Join(steps, " and ")))
		if line.Quantity == nil || line.Quantity.Max != float64(count) || line.Unit != unit || line.Food != food || !slices.Equal(line.Preparation, steps) {
			t.Fatalf("%+v", line)
		}
	})
}

func TestAHugeLineKeepsItsEndAsANote(t *testing.T) {
	line := parse("1 onion, " + strings.Repeat("chopped and ", 20_000) + "forgotten")
	if line.Food != "onion" || !strings.HasSuffix(line.Note, "forgotten") {
		t.Errorf("food %q, and a note of %d bytes", line.Food, len(line.Note))
	}
}
