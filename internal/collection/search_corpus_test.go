//go:build corpus

package collection_test

import (
	"context"
	"flag"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

var storeDir = flag.String("store", "", "the folder of an embedded store of real recipes; without it, 600 of the corpus are parsed")

var someOfTheCorpus = parsedOnce(func() (recipes []*graph.Recipe, _ error) {
	reader, err := read.New(read.Options{})
	if err != nil {
		return nil, err
	}
	for item := range reader.Path(context.Background(), filepath.Join(os.Getenv("RECIPEFLOW_DATA"), "data/recipes/part-3.jsonl.gz")) {
		if recipes = append(recipes, item.Recipe); item.Err != nil || len(recipes) == 600 {
			return recipes, item.Err
		}
	}
	return recipes, nil
})

func realRecipes(t *testing.T) visitor {
	if *storeDir == "" {
		return someOfTheCorpus(t)
	}
	return visit(t, *storeDir, embedded.OpenReadOnly)
}

func TestTheLawsHoldOnRealRecipes(t *testing.T) {
	v := realRecipes(t)
	for name, law := range laws {
		t.Run(name, func(t *testing.T) { law(visitor{t, v.Collection, v.store}) })
	}
}

var longWord = regexp.MustCompile(`[A-Za-z]{3,}`)

// mistype drops, adds, changes or swaps one letter in a word of three or more.
func mistype(random *rand.Rand, name string) string {
	words := longWord.FindAllStringIndex(name, -1)
	for len(words) > 0 {
		word := words[random.IntN(len(words))]
		at, letter := word[0]+random.IntN(word[1]-word[0]-1), string(rune('a'+random.IntN(26)))
		slips := []string{name[at+1:], letter + name[at:], letter + name[at+1:], name[at+1:at+2] + name[at:at+1] + name[at+2:]}
		if text := name[:at] + slips[random.IntN(len(slips))]; !strings.EqualFold(text, name) {
			return text
		}
	}
	return name
}

func TestANameFindsItsRecipe(t *testing.T) {
	v, random := realRecipes(t), rand.New(rand.NewPCG(1, 2))
	all, err := v.store.Search(t.Context(), store.Query{First: 10_000})
	v.must(err)
	for _, c := range []struct {
		how   string
		typed func(string) string
		floor float64
	}{
		{"as it is", func(name string) string { return name }, 0.98},
		{"with one typo", func(name string) string { return mistype(random, name) }, 0.95},
	} {
		right := 0
		for _, hit := range all.Hits {
			text := c.typed(hit.Recipe.Name)
			switch found := v.try(typed(text), 5); {
			case found == nil:
				t.Logf("missed: %s is refused", text)
			case !slices.Contains(idsOf(found), hit.Recipe.ID):
				t.Logf("missed: %s, for %s, is read as %s", text, hit.Recipe.Name, found.UnderstoodAs())
			default:
				right++
			}
		}
		t.Logf("%s, %d of %d names have their recipe in the first five", c.how, right, len(all.Hits))
		if float64(right) < c.floor*float64(len(all.Hits)) {
			t.Errorf("%s, that is less than %v", c.how, c.floor)
		}
	}
}
