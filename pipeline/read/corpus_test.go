//go:build corpus

package read_test

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

func samples(t *testing.T, pattern string) []string {
	t.Helper()
	paths, _ := filepath.Glob(filepath.Join(os.Getenv("RECIPEFLOW_DATA"), "data", "formats", pattern))
	if len(paths) == 0 {
		t.Fatalf("RECIPEFLOW_DATA holds no data/formats/%s", pattern)
	}
	return paths
}

func contentOf(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func firstRecipe(items []read.Item) *graph.Recipe {
	if items[0].Recipe != nil {
		return items[0].Recipe
	}
	return &graph.Recipe{}
}

var word = regexp.MustCompile(`[\pL\pN]+`)

func wordsOf(lines ...string) []string {
	return word.FindAllString(strings.ToLower(norm.NFC.String(strings.Join(lines, " "))), -1)
}

// wordF1 compares two texts as bags of words.
func wordF1(got, want []string) float64 {
	gotWords, wantWords := wordsOf(got...), wordsOf(want...)
	unmatched := map[string]int{}
	for _, w := range wantWords {
		unmatched[w]++
	}
	shared := 0
	for _, w := range gotWords {
		if unmatched[w]--; unmatched[w] >= 0 {
			shared++
		}
	}
	return 2 * float64(shared) / float64(max(len(gotWords)+len(wantWords), 1))
}

// measure requires a share of the files to have their expected name, ingredients and steps.
func measure(t *testing.T, paths []string, floor float64, items func(*testing.T, read.Options, string) []read.Item, expected func(*testing.T, string) (name string, ingredients, steps []string)) {
	right, warned := 0, 0
	for _, path := range paths {
		name, ingredients, steps := expected(t, path)
		warning := ""
		r := firstRecipe(items(t, read.Options{Note: func(_ read.Place, note string) {
			if strings.HasPrefix(note, "warning") {
				warning = note
			}
		}}, path))
		listed, told := wordF1(ingredientLines(r), ingredients), wordF1(r.Steps, steps)
		if listed >= 0.9 && told >= 0.9 && (name == "" || slices.Equal(wordsOf(name), wordsOf(r.Name))) {
			if right++; warning != "" {
				warned++
				t.Logf("%s is right, but has the %s", filepath.Base(path), warning)
			}
		} else {
			t.Logf("missed %s: ingredients %.2f, steps %.2f, name %q", filepath.Base(path), listed, told, r.Name)
		}
	}
	t.Logf("%d of %d are right, and %d of those have a warning", right, len(paths), warned)
	if 50*warned > right {
		t.Error("more than 1 in 50 have a warning")
	}
	if float64(right) < floor*float64(len(paths)) {
		t.Errorf("that is under %.0f%%", 100*floor)
	}
}

func asItIs(t *testing.T, options read.Options, path string) []read.Item {
	return fromPath(t, options, path)
}

func expectedOfPage(t *testing.T, path string) (name string, ingredients, steps []string) {
	var want struct {
		Ingredients any // a list, or in a few files one string
		Steps       any `json:"instructions_list"`
	}
	if err := json.Unmarshal(contentOf(t, strings.TrimSuffix(path, "html.gz")+"expected.json"), &want); err != nil {
		t.Fatal(err)
	}
	return "", []string{fmt.Sprint(want.Ingredients)}, []string{fmt.Sprint(want.Steps)}
}

func TestCorpusWebPages(t *testing.T) {
	measure(t, samples(t, "html/*.html.gz"), 0.95, asItIs, expectedOfPage)
}

// Few of the pages need their headings and lists read. With their structured data hidden, all do.
func TestCorpusBarePages(t *testing.T) {
	structured := regexp.MustCompile(`(?i)application/(?:ld\+|ld&#x2B;)?json|itemprop|itemtype`)
	measure(t, samples(t, "html/*.html.gz"), 0.85, func(t *testing.T, options read.Options, path string) []read.Item {
		unzipped, err := gzip.NewReader(bytes.NewReader(contentOf(t, path)))
		if err != nil {
			t.Fatal(err)
		}
		page, err := io.ReadAll(unzipped)
		if err != nil {
			t.Fatal(err)
		}
		return fromText(t, options, "page.html", structured.ReplaceAll(page, []byte("x")))
	}, expectedOfPage)
}

var (
	titleLine   = regexp.MustCompile(`(?m)^title:\s*(.*)$`)
	itemMarker  = regexp.MustCompile(`^\s*(?:[-*+]|\d+[.)])\s`)
	imageOrLink = regexp.MustCompile(`!\[[^\]]*\]\([^)]*\)|\]\([^)]*\)`)
)

// The samples come with no expected values. These are taken line by line, with
// none of the reader's code, from the template that the collection follows: the
// list items under "## Ingredients", and all but the headings under "## Directions".
func expectedOfMarkdown(t *testing.T, path string) (name string, ingredients, steps []string) {
	text := string(contentOf(t, path))
	section, inItem := "", false
	for line := range strings.Lines(imageOrLink.ReplaceAllString(text, "")) {
		marker := itemMarker.FindString(line)
		inItem = marker != "" || inItem && strings.TrimSpace(line) != "" && line[0] != '#'
		switch heading := wordsOf(line); {
		case strings.HasPrefix(line, "##") && !strings.HasPrefix(line, "###") && len(heading) > 0:
			section = heading[0]
		case section == "ingredients" && (inItem || line[0] == '#' || len(heading) <= 8 && strings.HasSuffix(strings.TrimSpace(line), ":")):
			ingredients = append(ingredients, line[len(marker):])
		case section == "directions" && line[0] != '#':
			steps = append(steps, line[len(marker):])
		}
	}
	if match := titleLine.FindStringSubmatch(text); match != nil {
		name = match[1]
	}
	return name, ingredients, steps
}

func TestCorpusMarkdown(t *testing.T) {
	measure(t, samples(t, "markdown/*.md"), 0.97, asItIs, expectedOfMarkdown)
}

// The same recipes as bare text: a name and two runs of lines, with no heading, bullet or number.
func TestCorpusBareText(t *testing.T) {
	measure(t, samples(t, "markdown/*.md"), 0.9, func(t *testing.T, options read.Options, path string) []read.Item {
		name, ingredients, steps := expectedOfMarkdown(t, path)
		text := strings.Trim(name, "\"' \r") + "\n\n" + strings.Join(ingredients, "") + "\n" + strings.Join(steps, "")
		return fromText(t, options, "recipe.txt", strings.NewReplacer("#", "", "*", "", "[", "").Replace(text))
	}, expectedOfMarkdown)
}
