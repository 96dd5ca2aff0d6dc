package pipeline_test

import (
	"errors"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline"
)

func TestParseRefuses(t *testing.T) {
	parser, err := builtinParser()
	if err != nil {
		t.Fatal(err)
	}
	steps := []string{"Boil the eggs."}
	for name, c := range map[string]struct {
		recipe graph.Recipe
		want   error
	}{
		"no text":          {graph.Recipe{Name: "Air", Steps: []string{" "}}, pipeline.ErrEmpty},
		"a long step":      {graph.Recipe{Steps: []string{strings.Repeat("Stir. ", pipeline.MaxTextLength)}}, pipeline.ErrTooLarge},
		"many steps":       {graph.Recipe{Steps: strings.Fields(strings.Repeat("Stir. ", pipeline.MaxSteps+1))}, pipeline.ErrTooLarge},
		"many tags":        {graph.Recipe{Steps: steps, Tags: make([]string, 1001)}, pipeline.ErrTooLarge},
		"a long language":  {graph.Recipe{Steps: steps, Language: "en" + strings.Repeat("-a", 200)}, pipeline.ErrTooLarge},
		"declared French":  {graph.Recipe{Steps: steps, Language: "fr-CA"}, pipeline.ErrLanguage},
		"detected German":  {graph.Recipe{Steps: []string{"Die Zwiebeln schälen und in der Butter mit dem Zucker anbraten."}}, pipeline.ErrLanguage},
		"broken text":      {graph.Recipe{Steps: []string{"Boil \xff."}}, graph.ErrInvalid},
		"a long id":        {graph.Recipe{ID: strings.Repeat("x", graph.MaxIDLength+1), Steps: steps}, graph.ErrInvalid},
		"a mark past text": {graph.Recipe{Steps: steps, Marks: []graph.Mark{{Span: graph.Span{Part: graph.PartStep, Start: 3, End: 99}}}}, graph.ErrInvalid},
	} {
		if _, err := parser.Parse(&c.recipe); !errors.Is(err, c.want) {
			t.Errorf("%s: got %v, want %v", name, err, c.want)
		}
	}
}

func TestParseAllKeepsOrderAndNamesTheFault(t *testing.T) {
	parser, err := builtinParser()
	if err != nil {
		t.Fatal(err)
	}
	recipes := []*graph.Recipe{{ID: "mine", Steps: []string{"Boil the eggs."}}, {Name: "Toast", Steps: []string{"Toast the bread."}}}
	parsed, err := parser.ParseAll(t.Context(), recipes)
	if err != nil {
		t.Fatal(err)
	}
	if parsed[0].ID != "mine" || parsed[1].ID != recipes[1].DerivedID() || parsed[1].Language != "en" || parsed[1].ParsedBy != parser.Version() {
		t.Errorf("got %+v and %+v", parsed[0], parsed[1])
	}
	if recipes[1].ID != "" || len(recipes[1].Graph.Concepts) > 0 {
		t.Error("parsing changed its argument")
	}
	_, err = parser.ParseAll(t.Context(), append(recipes, &graph.Recipe{Name: "Air"}))
	if fault, ok := errors.AsType[*pipeline.Error](err); !ok || fault.Index != 2 || !errors.Is(err, pipeline.ErrEmpty) {
		t.Errorf("got %v, want the third recipe refused as empty", err)
	}
}

func TestMarksAreTakenAsGiven(t *testing.T) {
	parser, err := builtinParser()
	if err != nil {
		t.Fatal(err)
	}
	mark := graph.Mark{Span: graph.Span{Part: graph.PartStep, Start: 20, End: 34}, Type: graph.Tool}
	parsed, err := parser.Parse(&graph.Recipe{Steps: []string{"Cook the rice in my grandma's rice."}, Marks: []graph.Mark{mark}})
	if err != nil {
		t.Fatal(err)
	}
	last := parsed.Graph.Concepts[len(parsed.Graph.Concepts)-1]
	if last.Type != mark.Type || last.Span != mark.Span || last.Confidence != 1 {
		t.Errorf("got %+v, want the mark", last)
	}
}

// checkParse holds what is true of any text: the graph is valid, its concepts
// quote the text, and parsing again gives the same.
func checkParse(t *testing.T, ingredients, steps []string) {
	t.Helper()
	recipe := parse(t, ingredients, steps...)
	checkQuotes(t, recipe)
	if diff := cmp.Diff(recipe, parse(t, ingredients, steps...)); diff != "" {
		t.Fatalf("%q, %q: a second parse differs:\n%s", ingredients, steps, diff)
	}
}

// Shuffled scraps of real recipes reach far more rules than random letters do.
func TestAnyJumbleGivesAValidGraph(t *testing.T) {
	data, err := os.ReadFile("testdata/search-cases.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	var lines, words []string
	for _, c := range readCases(t, data) {
		lines, words = append(lines, c.Ingredients...), append(words, strings.Fields(strings.Join(c.Steps, " "))...)
	}
	words = append(words, "(", ")", "½", "🍅", "first", "ingredients", "except", "n't", ";", "\n")
	random := rand.New(rand.NewPCG(3, 4))
	for range 300 {
		var ingredients []string
		for range random.IntN(6) {
			ingredients = append(ingredients, lines[random.IntN(len(lines))])
		}
		steps := []string{"Mix.", "", ""}[random.IntN(2):]
		for range 1 + random.IntN(20) {
			start := random.IntN(len(words))
			steps[random.IntN(len(steps))] += " " + strings.Join(words[start:min(start+1+random.IntN(6), len(words))], " ")
		}
		checkParse(t, append(ingredients, "salt"), steps)
	}
}
