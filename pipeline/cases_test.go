package pipeline_test

import (
	"bytes"
	"encoding/json"
	"os"
	"strings"
	"sync"
	"testing"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/pipeline"
)

var builtinParser = sync.OnceValues(func() (*pipeline.Parser, error) { return pipeline.New(pipeline.Options{}) })

func parse(t testing.TB, ingredients []string, steps ...string) *graph.Recipe {
	t.Helper()
	parser, err := builtinParser()
	if err != nil {
		t.Fatal(err)
	}
	recipe := &graph.Recipe{Name: "Test", Language: "en", Steps: steps}
	if strings.ContainsFunc(strings.Join(steps, ""), func(r rune) bool { return unicode.Is(unicode.Hiragana, r) }) {
		recipe.Language = "" // to be detected
	}
	for _, line := range ingredients {
		recipe.Ingredients = append(recipe.Ingredients, graph.Ingredient{Text: line})
	}
	parsed, err := parser.Parse(recipe)
	if err != nil {
		t.Fatal(err)
	}
	if err := parsed.Validate(); err != nil {
		t.Fatalf("%q, %q: %v", ingredients, steps, err)
	}
	return parsed
}

// searchCase is a recipe with the searches that must and must not find it.
type searchCase struct {
	Name        string
	Ingredients []string `json:"recipeIngredient"`
	Steps       []string `json:"recipeInstructions"`
	Finds       []string
	Misses      []string
}

// list writes a field of a searchCase on one line.
func list(items string) []string { return strings.Split(items, " | ") }

func readCases(t testing.TB, data []byte) []searchCase {
	t.Helper()
	var cases []searchCase
	for decoder := json.NewDecoder(bytes.NewReader(data)); decoder.More(); {
		cases = append(cases, searchCase{})
		if err := decoder.Decode(&cases[len(cases)-1]); err != nil {
			t.Fatal(err)
		}
	}
	return cases
}

// check reports each of a case's checks that does not hold, and returns how many do.
func (c searchCase) check(t *testing.T, report func(format string, args ...any)) (held int) {
	t.Helper()
	recipe := parse(t, c.Ingredients, c.Steps...)
	for i, text := range append(c.Finds[:len(c.Finds):len(c.Finds)], c.Misses...) {
		p, err := sentence.Language{}.Read(t.Context(), text)
		if err != nil {
			report("%s: %q: %v", c.Name, text, err)
			continue
		}
		match, err := p.Match(t.Context(), &recipe.Graph)
		if err != nil {
			t.Fatal(err)
		}
		switch wanted := i < len(c.Finds); {
		case wanted && match == nil:
			report("%s: %q does not find it", c.Name, text)
		case !wanted && match != nil:
			report("%s: %q finds it", c.Name, text)
		default:
			held++
		}
	}
	return held
}

func checkCaseFile(t *testing.T, path string, floor float64, report func(format string, args ...any)) {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	held, total := 0, 0
	for _, c := range readCases(t, data) {
		held, total = held+c.check(t, report), total+len(c.Finds)+len(c.Misses)
	}
	share := 100 * float64(held) / float64(total)
	t.Logf("%d of %d checks hold: %.1f%%", held, total, share)
	if !(share >= floor) {
		t.Errorf("that is under the floor of %.0f%%", floor)
	}
}

func TestSearchCases(t *testing.T) { checkCaseFile(t, "testdata/search-cases.jsonl", 98, t.Logf) }

// The failures stay unnamed: a rule written for one of them would spoil the measure.
func TestUnseenSearchCases(t *testing.T) {
	checkCaseFile(t, "testdata/unseen-cases.jsonl", 95, func(string, ...any) {})
}
