package read_test

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/pipeline/read"
)

func TestTrackersAreNoPartOfAnAddress(t *testing.T) {
	at := func(address string) read.Item {
		return fromText(t, read.Options{}, "r", `{"name":"Tea","steps":["Steep."],"url":"https://example.org/tea`+address+`"}`)[0]
	}
	for given, want := range map[string]string{
		"?utm_source=mail&utm_medium=a+b": "", "?p=7&fbclid=x#top": "?p=7#top", "?UTM_Campaign=1&utmost=2": "?utmost=2", "?source=tea": "?source=tea",
	} {
		tracked, clean := at(given), at(want)
		if tracked.Recipe.URL != "https://example.org/tea"+want || tracked.Recipe.Origin != clean.Recipe.Origin || (len(tracked.FormerOrigins) == 1) != (given != want) {
			t.Errorf("%s gave %s, origin %s and formerly %v", given, tracked.Recipe.URL, tracked.Recipe.Origin, tracked.FormerOrigins)
		}
	}
}

func TestALaterExportHasTheSameOrigins(t *testing.T) {
	folder := t.TempDir()
	originOf := func(archive, member string) string {
		path := filepath.Join(folder, archive)
		if err := os.WriteFile(path, []byte(zipOf(t, member, `{"name":"Tea","steps":[{"instruction":"Steep."}]}`)), 0o600); err != nil {
			t.Fatal(err)
		}
		return fromPath(t, read.Options{}, path)[0].Recipe.Origin
	}
	for _, c := range []struct {
		first, second [2]string
		same          bool
	}{
		{[2]string{"a.zip", "7/recipe.json"}, [2]string{"b.zip", "7/recipe.json"}, true},
		{[2]string{"a.zip", "7/recipe.json"}, [2]string{"a.zip", "8/recipe.json"}, false},
		{[2]string{"app_20250301_k3x.zip", "tea.json"}, [2]string{"app_20250407_p9q.zip", "tea.json"}, true},
		{[2]string{"app.zip", "tea.json"}, [2]string{"app (2).zip", "tea.json"}, true},
		{[2]string{"ann-2025-03-01.zip", "tea.json"}, [2]string{"bob-2025-03-01.zip", "tea.json"}, false},
	} {
		if same := originOf(c.first[0], c.first[1]) == originOf(c.second[0], c.second[1]); same != c.same {
			t.Errorf("%v and %v: the same is %v", c.first, c.second, same)
		}
	}
}

func TestStrictRefusesOnlyTheRecipeThatLostSomething(t *testing.T) {
	const book = "# Tea\n## Ingredients\n- 1 tea bag\n## Method\n1. Steep.\n\n# Toast\n## Ingredients\n- 1 slice bread\n## Method\n1. Toast it.\n## Notes\n- 2 tbsp jam\n- 10 g butter\n"
	items := fromText(t, read.Options{Strict: true}, "book.md", book)
	expect(t, items, "Tea / 1 tea bag / Steep.", `book.md:13: skipped "Toast": "2 tbsp jam" and 1 more look like ingredients, but were not read`)
	if slices.ContainsFunc(fromText(t, read.Options{}, "book.md", book), func(item read.Item) bool { return item.Err != nil }) {
		t.Error("without Strict, a warning is a failure")
	}
}
