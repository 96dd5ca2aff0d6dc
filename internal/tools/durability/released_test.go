//go:build unix && !race

package durability_test

import (
	"compress/gzip"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// The files under testdata/released were written by earlier releases, and users
// have their like. If one of these tests fails, mend the code or add a migration.

// searches lie within the sentence language's promises, so they hold under any later taxonomy.
var searches = map[string][]string{
	"things cut then simmered":                {"labelled-1", "nimono", "soup"},
	"切ってから煮る":                                 {"labelled-1", "nimono", "soup"},
	"things simmered for at least 20 minutes": {"soup"},
	"things baked above 180 C":                {"bread"},
	"shallots simmered":                       {"soup"},
	"eggs boiled for under 3 minutes":         {"Egg 0"},
}

func (k *kitchen) released(pattern string) []string {
	paths, _ := filepath.Glob(k.testdata("released", pattern))
	if len(paths) == 0 {
		k.Fatalf("there is no fixture %s; scripts/fixtures.sh writes them", pattern)
	}
	return paths
}

func (k *kitchen) testdata(parts ...string) string {
	path, err := filepath.Abs(filepath.Join(append([]string{"testdata"}, parts...)...))
	k.must(err)
	return path
}

func (k *kitchen) source(name string) string { return k.testdata("sources", name) }

func (k *kitchen) unzip(path string) string {
	unzipped, err := gzip.NewReader(strings.NewReader(k.read(path)))
	k.must(err)
	data, err := io.ReadAll(unzipped)
	k.must(err)
	return string(data)
}

// withoutKinds decodes an export, less the one thing that follows the taxonomy of the day.
func (k *kitchen) withoutKinds(export string) (recipes []map[string]any) {
	for line := range strings.Lines(export) {
		var r map[string]any
		k.must(json.Unmarshal([]byte(line), &r))
		for _, concept := range r["graph"].(map[string]any)["concepts"].([]any) {
			delete(concept.(map[string]any), "kinds")
		}
		recipes = append(recipes, r)
	}
	return recipes
}

// holds compares the store with the export that was kept beside a fixture.
func (k *kitchen) holds(fixture string) {
	k.Helper()
	if diff := cmp.Diff(k.withoutKinds(k.unzip(filepath.Join(fixture, "export.jsonl.gz"))), k.withoutKinds(k.run("export"))); diff != "" {
		k.Fatalf("%s (-want +got):\n%.3000s", fixture, diff)
	}
	k.run("check")
	for sentence, want := range searches {
		var page struct {
			Nodes []struct{ Recipe struct{ ID, Name string } }
		}
		k.must(json.Unmarshal([]byte(k.run("search", sentence, "--json")), &page))
		for _, hit := range page.Nodes {
			if len(page.Nodes) != len(want) || !slices.Contains(want, hit.Recipe.ID) && !slices.Contains(want, hit.Recipe.Name) {
				k.Errorf("%s: %q finds %v, want %v", fixture, sentence, page.Nodes, want)
			}
		}
		if len(page.Nodes) == 0 {
			k.Errorf("%s: %q finds nothing", fixture, sentence)
		}
	}
}

func TestReleasedStoresOpen(t *testing.T) {
	onBothStores(t, func(k *kitchen) {
		k.run("import", k.source("labelled.conllu"))
		k.released(k.fixtureName()) // Today's format needs one too.
		backEnd, _, _ := strings.Cut(k.fixtureName(), "-")
		for _, fixture := range k.released(backEnd + "-*") {
			if k.neo4j != nil {
				k.neo4j.load(k.unzip(filepath.Join(fixture, "graph.json.gz")))
			} else {
				k.must(os.WriteFile(k.storeFile(), []byte(k.unzip(filepath.Join(fixture, "recipes.db.gz"))), 0o600))
			}
			k.holds(fixture)
			// An edit finds its older self by the origin that was stored.
			k.write("edited.jsonl", eggs(1, 2, 1))
			if said := k.run("import", "edited.jsonl"); !strings.HasPrefix(said, "0 added, 1 updated") {
				k.Errorf("%s: an edit gives %s", fixture, said)
			}
			k.run("check")
		}
	})
}

func TestReleasedExportsImport(t *testing.T) {
	t.Parallel()
	k := withEmbedded(t)
	for _, fixture := range k.released("embedded-*") {
		k.empty()
		k.run("import", filepath.Join(fixture, "export.jsonl.gz"))
		k.holds(fixture)
	}
}

// Each model was taught its recipes, so it labels them rightly as long as its weights mean what they did.
func TestReleasedModelsParse(t *testing.T) {
	t.Parallel()
	k := withEmbedded(t)
	for _, model := range k.released("*.model.gz") {
		k.write("released.model", k.unzip(model))
		printed := k.run("eval", strings.TrimSuffix(model, ".model.gz")+".conllu", "--model", "released.model", "--json")
		for _, name := range []string{"concepts", "arcs"} {
			if !strings.Contains(printed, `"name":"`+name+`","precision":100,"recall":100`) {
				t.Errorf("%s no longer finds all its %s: %.600s", model, name, printed)
			}
		}
	}
}

// An adapted model holds the built-in one of its day. That has megabytes, so it is
// its own fixture for as long as its kind is the one that was released.
func TestTheReleasedKindOfBuiltInModelIsStillRead(t *testing.T) {
	k := withEmbedded(t)
	if header := k.read("../../../pipeline/internal/model/english.model")[:100]; !strings.Contains(header, "neural1") {
		t.Log("keep the last english.model of the kind neural1 as a fixture, with a recipe that it labels rightly")
		k.released("neural1.model.gz")
	}
}
