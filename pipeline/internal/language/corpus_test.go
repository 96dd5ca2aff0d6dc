//go:build corpus

package language

import (
	"compress/gzip"
	"encoding/json"
	"os"
	"path/filepath"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
)

func TestCorporaHaveTheirLanguage(t *testing.T) {
	for want, glob := range map[string]string{"en": "recipes/*.jsonl.gz", "ja": "ja/recipes.jsonl.gz"} {
		paths, _ := filepath.Glob(filepath.Join(os.Getenv("RECIPEFLOW_DATA"), "data", glob))
		if len(paths) == 0 {
			t.Fatalf("RECIPEFLOW_DATA holds no data/%s", glob)
		}
		for _, path := range paths {
			checkFile(t, path, want)
		}
	}
}

func checkFile(t *testing.T, path, want string) {
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	unzipped, err := gzip.NewReader(file)
	if err != nil {
		t.Fatal(err)
	}
	for decoder := json.NewDecoder(unzipped); decoder.More(); {
		var line struct{ RecipeIngredient, RecipeInstructions []string }
		if err := decoder.Decode(&line); err != nil {
			t.Fatal(err)
		}
		r := &graph.Recipe{Steps: line.RecipeInstructions}
		for _, text := range line.RecipeIngredient {
			r.Ingredients = append(r.Ingredients, graph.Ingredient{Text: text})
		}
		if got := Detect(r); got != want {
			t.Errorf("%s, not %s: %.200q", got, want, r.Steps)
		}
	}
}
