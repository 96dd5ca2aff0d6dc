//go:build corpus

package read_test

import (
	"cmp"
	"encoding/json"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/pipeline/read"
)

type recipeMDGroup struct {
	Title       string
	Ingredients []struct {
		Name   string
		Amount *struct{ Unit string }
	}
	Groups []recipeMDGroup `json:"ingredient_groups"`
}

var (
	linkTarget = regexp.MustCompile(`(?m)!\[[^\]]*\]\[[^\]]*\]|\](?:\([^)]*\)|\[[^\]]*\])|^\[[^\]]*\]: .*|^#.*`)
	amount     = regexp.MustCompile(`^[\pN .,/]+`)
)

// lines gives each heading, and each ingredient with N for its number, which we keep as it is written.
func (g *recipeMDGroup) lines() (lines []string) {
	for _, in := range g.Ingredients {
		line := linkTarget.ReplaceAllString(in.Name, "")
		if in.Amount != nil {
			line = "N " + in.Amount.Unit + " " + line
		}
		lines = append(lines, strings.Join(wordsOf(line), " "))
	}
	for _, group := range g.Groups {
		lines = append(append(lines, strings.Join(wordsOf(group.Title), " ")), group.lines()...)
	}
	return lines
}

func TestCorpusRecipeMD(t *testing.T) {
	for _, path := range samples(t, "recipemd/*.md") {
		t.Run(filepath.Base(path), func(t *testing.T) {
			items := asItIs(t, read.Options{Strict: true}, path)
			if strings.HasSuffix(path, ".invalid.md") {
				expectError(t, items, path)
				return
			}
			var want struct {
				recipeMDGroup
				Tags         []string
				Instructions string
			}
			if err := json.Unmarshal(contentOf(t, strings.TrimSuffix(path, "md")+"json"), &want); err != nil {
				t.Fatal(err)
			}
			r := firstRecipe(items)
			var lines []string
			for _, line := range ingredientLines(r) {
				lines = append(lines, strings.Join(wordsOf(amount.ReplaceAllString(line, "N ")), " "))
			}
			sameSteps := slices.Equal(wordsOf(r.Steps...), wordsOf(linkTarget.ReplaceAllString(want.Instructions, "")))
			if r.Name != want.Title || !slices.Equal(r.Tags, want.Tags) || !slices.Equal(lines, want.lines()) || !sameSteps {
				t.Errorf("got %s, tags %q\nwant %+v", summary(items), r.Tags, want)
			}
		})
	}
}

func TestCorpusExportsAndTables(t *testing.T) {
	want := map[string]int{
		"mealie.zip": 3, "myrecipebox.csv": 10, "nextcloud.zip": 3, "paprika.zip": 5, "plantoeat.zip": 2, "tandoor.zip": 1, "food-com.csv": 100,
	}
	for _, path := range slices.Concat(samples(t, "exports/*"), samples(t, "csv/*"), samples(t, "cooklang/*.cook")) {
		items := fromPath(t, read.Options{Strict: true}, path)
		if len(items) != cmp.Or(want[filepath.Base(path)], 1) {
			t.Errorf("%s gave %d items", path, len(items))
		}
		for _, item := range items {
			if r := item.Recipe; r == nil || r.Name == "" || len(r.Ingredients) == 0 || len(r.Steps) == 0 {
				t.Errorf("%s is not a whole recipe: %s", item.Place, summary([]read.Item{item}))
			}
		}
	}
}
