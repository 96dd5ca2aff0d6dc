//go:build corpus

package pipeline_test

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

// The readers' own tests stop at the text. These go on through the parser.

func parseFile(t *testing.T, parser *pipeline.Parser, name, content string) *graph.Recipe {
	t.Helper()
	reader, _ := read.New(read.Options{})
	item := slices.Collect(reader.Stream(t.Context(), name, strings.NewReader(content)))[0]
	if item.Err != nil {
		t.Fatalf("%s: %v", name, item.Err)
	}
	parsed, err := parser.Parse(item.Recipe)
	if errors.Is(err, pipeline.ErrEmpty) {
		return item.Recipe
	} else if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return parsed
}

func TestCorpusFormatCasesAreParsed(t *testing.T) {
	parser, err := pipeline.New(pipeline.Options{})
	if err != nil {
		t.Fatal(err)
	}
	folder := filepath.Join(os.Getenv("RECIPEFLOW_DATA"), "data", "formats")
	valid, _ := filepath.Glob(filepath.Join(folder, "recipemd", "*.json"))
	for _, path := range valid {
		text, err := os.ReadFile(strings.TrimSuffix(path, "json") + "md")
		if err != nil {
			t.Fatal(err)
		}
		parseFile(t, parser, filepath.Base(path)+".md", string(text))
	}

	var cases struct {
		Tests map[string]struct {
			Source string
			Result struct {
				Steps [][]struct{ Type, Name, Quantity, Units string }
			}
		}
	}
	data, err := os.ReadFile(filepath.Join(folder, "cooklang", "canonical.yaml"))
	if err = errors.Join(err, yaml.Unmarshal(data, &cases)); err != nil || len(valid) == 0 || len(cases.Tests) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for name, c := range cases.Tests {
		got := parseFile(t, parser, name+".cook", c.Source).Ingredients
		for _, want := range slices.Concat(c.Result.Steps...) {
			if want.Type != "ingredient" {
				continue
			}
			if len(got) == 0 {
				t.Fatalf("%s lacks %s", name, want.Name)
			}
			in := got[0]
			got = got[1:]
			// Our units are singular and spelled out, and a quantity in words is a note.
			number, err := strconv.ParseFloat(want.Quantity, 64)
			if in.Food != want.Name || err == nil && (in.Quantity == nil || in.Quantity.Min != number || (in.Unit == "") != (want.Units == "")) {
				t.Errorf("%s: got %v of %+v, want %+v", name, in.Quantity, in, want)
			}
		}
	}
}
