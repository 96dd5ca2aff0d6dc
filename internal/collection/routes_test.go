package collection_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/internal/collection/correct"
	"github.com/recipeflow/recipeflow/pipeline"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

// file is one on disk, beside a collection that is empty at first.
type file struct {
	*testing.T
	*collection.Collection
	path string
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func newFile(t *testing.T, name, content string) file {
	opened := must(embedded.Open(t.TempDir(), kinds.Builtin()))
	t.Cleanup(func() { opened.Close() })
	f := file{t, collection.New(collection.Options{Store: opened, Parser: must(pipeline.New(pipeline.Options{}))}), filepath.Join(t.TempDir(), name)}
	f.write(content)
	return f
}

func (f file) write(content string) { must(0, os.WriteFile(f.path, []byte(content), 0o600)) }

func (f file) imports(want collection.Imported, said string) {
	f.Helper()
	var n notes
	got := must(f.Import(f.Context(), must(read.New(read.Options{})).Path(f.Context(), f.path), &n))
	if all := strings.Join(n.said, "\n"); got != want || !strings.Contains(all, said) || said == "" && all != "" {
		f.Errorf("the import gives %v and says %q, want %v and %q", got, all, want, said)
	}
}

// text is what a client gets from the file's bytes.
func (f file) text() *graph.Recipe {
	decoded := must(collection.Decode(must(os.ReadFile(f.path))))
	return must(f.Read(f.Context(), decoded.Text, filepath.Base(f.path), 1)).Recipes[0]
}

func (f file) only() *graph.Recipe {
	f.Helper()
	page := must(f.List(f.Context(), store.Filter{}, collection.Paging{First: 2}))
	if page.Total != 1 {
		f.Fatalf("there are %d recipes", page.Total)
	}
	return page.Hits[0].Recipe
}

func TestOneFileGivesOneRecipeByEveryRoute(t *testing.T) {
	const page = `<!doctype html><meta charset=%s><h1>%s</h1><h2>Ingredients</h2><ul><li>2 eggs</ul><h2>Method</h2><p>Boil the eggs in a pan.`
	for name, content := range map[string]string{
		"Tea.cook":  "Boil @water{1%cup} in a #zorb{} for ~{2%minutes}.\r\n\r\nSteep the @green tea{}.",
		"id.json":   `{"identifier": "egg", "name": "Egg", "recipeInstructions": ["Boil the egg."]}`,
		"1250.html": must(charmap.Windows1250.NewEncoder().String(fmt.Sprintf(page, "windows-1250", "Łódź eggs"))),
		"euc.html":  must(japanese.EUCJP.NewEncoder().String(fmt.Sprintf(page, "euc-jp", "Tamago 卵"))),
		"wide.txt":  must(utf32.UTF32(utf32.BigEndian, utf32.UseBOM).NewEncoder().String("Purée\n\nBoil the peas and mash them.")),
		"old.txt":   "Pur\xe9e\n\nBoil the peas and mash them.",
	} {
		routes := map[string]func(file){
			"import": func(f file) {
				must(f.Import(f.Context(), must(read.New(read.Options{})).Path(f.Context(), f.path), new(notes)))
			},
			"add": func(f file) { must(f.Add(f.Context(), f.text(), nil)) },
			"put": func(f file) { must(f.Put(f.Context(), []*graph.Recipe{f.text()})) },
		}
		versions := map[string]bool{}
		for first, store := range routes {
			f := newFile(t, name, content)
			store(f)
			versions[collection.Version(f.only())] = true
			corrected := must(f.Correct(f.Context(), collection.Target{ID: f.only().ID}, correct.RemoveConcept{Concept: 1}))
			for second, store := range routes {
				if store(f); collection.Version(f.only()) != collection.Version(corrected) {
					t.Errorf("%s by %s is changed by %s", name, first, second)
				}
			}
		}
		if len(versions) != 1 {
			t.Errorf("%s gives %d recipes", name, len(versions))
		}
	}
}

func TestCorrectionsOutlastARouteWithoutMarks(t *testing.T) {
	f := newFile(t, "Tea.cook", "Boil @water{1%cup} in a #kettle{}.")
	bare := f.text()
	bare.Marks = nil
	id := must(f.Put(t.Context(), []*graph.Recipe{bare}))[0].ID
	must(f.Correct(t.Context(), collection.Target{ID: id}, correct.ChangeConcept{}))
	f.imports(collection.Imported{Unchanged: 1}, "")
	must(f.Put(t.Context(), []*graph.Recipe{bare}))
	if r := f.only(); len(r.Corrections) != 1 || len(r.Marks) == 0 {
		t.Errorf("it has the corrections %v and the marks %v", r.Corrections, r.Marks)
	}
	f.write("Boil @water{2%cups} in a #kettle{}.")
	f.imports(collection.Imported{Updated: 1}, "corrections to its graph are dropped")
	f.only()
}

func TestAnImportSaysWhatBecomesOfEditsInTheStore(t *testing.T) {
	f := newFile(t, "egg.md", "# Egg\n\n1. Boil the egg.")
	f.imports(collection.Imported{Added: 1}, "")
	egg := collection.Target{ID: f.only().ID}
	must(f.Edit(t.Context(), egg, collection.Changes{Tags: []string{"quick"}}))
	f.imports(collection.Imported{Updated: 1}, `are dropped: "quick"`)
	must(f.Edit(t.Context(), egg, collection.Changes{Steps: []string{"Poach the egg."}}))
	f.imports(collection.Imported{Unchanged: 1}, "the edit is kept")
	if step := f.only().Steps[0]; step != "Poach the egg." {
		t.Errorf("the step is %q", step)
	}
	f.write("# Egg\n\n1. Fry the egg.")
	f.imports(collection.Imported{Updated: 1}, "edits to its text in the store are dropped")
}

func TestAnEditOutlastsAnUnchangedFileThatHasAnID(t *testing.T) {
	const text = `{"identifier": "egg", "name": "Egg", "recipeInstructions": ["%s the egg."]}`
	f, egg := newFile(t, "egg.json", fmt.Sprintf(text, "Boil")), collection.Target{ID: "egg"}
	f.imports(collection.Imported{Added: 1}, "")
	for _, changes := range []collection.Changes{{Name: new("My egg")}, {Steps: []string{"Poach the egg."}}} {
		edited := must(f.Edit(t.Context(), egg, changes))
		f.imports(collection.Imported{Unchanged: 1}, "the edit is kept")
		if collection.Version(f.only()) != collection.Version(edited) {
			t.Errorf("the edit %v is lost", changes)
		}
	}
	f.write(fmt.Sprintf(text, "Fry"))
	f.imports(collection.Imported{Updated: 1}, "edits to its text in the store are dropped")
	f.write(fmt.Sprintf(text, "Boil"))
	f.imports(collection.Imported{Updated: 1}, "")

	// Once the file has caught up with an edit, there is none to keep.
	must(f.Edit(t.Context(), egg, collection.Changes{Steps: []string{"Steam the egg."}}))
	f.write(fmt.Sprintf(text, "Steam"))
	f.imports(collection.Imported{Unchanged: 1}, "")
	f.write(fmt.Sprintf(text, "Boil"))
	f.imports(collection.Imported{Updated: 1}, "")
}

func TestCorrectionsOutlastANewReadingOfTheirFile(t *testing.T) {
	f := newFile(t, "egg.json", `{"identifier": "egg", "name": "Egg", "recipeInstructions": ["## Cook", "Boil the egg in a pan.", "Chop the leek.", "Serve."]}`)
	earlier := f.text()
	earlier.Steps = slices.Insert(earlier.Steps, 0, "Cook")
	r := must(f.Parse(t.Context(), earlier))
	r.ParsedBy = "an earlier parser"
	at := func(text string) int {
		return slices.IndexFunc(r.Graph.Concepts, func(c graph.Concept) bool { return c.Text == text })
	}
	apply := func(edit correct.Edit) { r = must(correct.Apply(r, kinds.Builtin(), edit)) }
	apply(correct.RemoveConcept{Concept: at("Cook")})
	apply(correct.RemoveConcept{Concept: at("pan")})
	apply(correct.ChangeConcept{Concept: at("Boil"), Term: "poach"})
	apply(correct.PutArc{Source: at("leek"), Target: at("Boil"), Label: graph.Target, InsteadOf: new(at("Chop"))})
	must(f.Import(t.Context(), slices.Values([]read.Item{{Recipe: r}}), new(notes)))

	f.imports(collection.Imported{Updated: 1}, "are dropped: 1 of 4")
	r = f.only()
	fromLeek := slices.DeleteFunc(slices.Clone(r.Graph.Arcs), func(a graph.Arc) bool { return a.Source != at("leek") })
	if len(r.Steps) != 3 || len(r.Corrections) != 3 || at("pan") >= 0 || r.Graph.Concepts[at("Boil")].Term != "poach" ||
		len(fromLeek) != 1 || fromLeek[0].Target != at("Boil") || !correct.SettledArc(r, &fromLeek[0]) {
		t.Errorf("the corrections were not carried over: %+v", r)
	}
	f.imports(collection.Imported{Unchanged: 1}, "")
}

func TestACarriedMeaningReachesTheMentionsThatItDid(t *testing.T) {
	for onlyHere, want := range map[bool]string{false: "plantain", true: "banana"} {
		f := newFile(t, "mash.json", `{"identifier": "mash", "name": "Mash", "recipeIngredient": ["2 bananas"], "recipeInstructions": ["Mash the bananas."]}`)
		earlier := f.text()
		earlier.Steps = append(earlier.Steps, "[photo:1]")
		r := must(f.Parse(t.Context(), earlier))
		r.ParsedBy = "an earlier parser"
		inStep := slices.IndexFunc(r.Graph.Concepts, func(c graph.Concept) bool { return c.Text == "bananas" && c.Span.Part == graph.PartStep })
		r = must(correct.Apply(r, kinds.Builtin(), correct.ChangeConcept{Concept: inStep, Term: "plantain", OnlyHere: onlyHere}))
		must(f.Import(t.Context(), slices.Values([]read.Item{{Recipe: r}}), new(notes)))

		f.imports(collection.Imported{Updated: 1}, "")
		if concepts := f.only().Graph.Concepts; concepts[0].Term != want || concepts[inStep].Term != "plantain" {
			t.Errorf("with onlyHere %v, the list has %q and the step %q", onlyHere, concepts[0].Term, concepts[inStep].Term)
		}
	}
}
