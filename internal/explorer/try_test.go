//go:build integration

package explorer_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"golang.org/x/text/encoding/japanese"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

func TestAPastedRecipeIsDrawnAndSavedWithTheToken(t *testing.T) {
	p := open(t, "sesame", examples...)
	p.expected = "401"
	p.visit("#/try")
	p.click("textarea", "")
	p.press("Toast\r\rSlice the bread.\rGrill it for 2 minutes.")
	p.click("button", "Draw its graph")
	p.sees(".node.action", "2 min")
	p.click("button", "Every concept")
	p.sees(".node.detail", "2 minutes")
	p.click("button", "Use an example")
	p.sees(".neighbors h3", "")
	p.click("button", "Save")
	p.sees(".save .remark", "needs this server's token")
	p.press("sesame" + kb.Enter)
	p.sees("h1", "Leek and potato soup")
	p.mu.Lock()
	if len(p.faults) == 0 {
		t.Error("the refusal was not heard on the console, so no test would hear an error there")
	}
	p.mu.Unlock()
	p.back()
	p.sees(".unsaved h2", "Leek and potato soup")
}

func TestFilesAreReadOrRefused(t *testing.T) {
	p := open(t, "")
	p.visit("#/try")
	shiftJIS := func(text string) string {
		encoded, err := japanese.ShiftJIS.NewEncoder().String(text)
		p.must(err)
		return encoded
	}
	for _, c := range []struct{ name, content, selector, want string }{
		{"Tea.cook", "Boil @water{1%cup} in a #kettle{}.", ".unsaved h2", "Tea"},
		{"old.txt", "Pur\xe9e\n\nBoil the peas and mash them.", ".unsaved h2", "Purée"},
		{"wide.txt", "\xff\xfeJ\x00a\x00m\x00\n\x00\n\x00B\x00o\x00i\x00l\x00 \x00i\x00t\x00.\x00", ".unsaved h2", "Jam"},
		{"sjis.txt", shiftJIS("ゆで卵\n\n材料\n卵 2個\n\n作り方\n1. 卵を鍋に入れて、10分ゆでる。\n"), ".node.food", "卵"},
		{"1250.html", "<meta charset=windows-1250><h1>\xa3\xf3d\x9f eggs</h1><h2>Ingredients</h2><ul><li>2 eggs</ul><h2>Method</h2><p>Boil the eggs in a pan.", ".unsaved h2", "Łódź eggs"},
		{"two.csv", "name,steps\nEgg,Boil the egg.\nRice,Steam the rice.\n", "select", "EggRice"},
		{"box.zip", "PK\x03\x04\x00\x00", ".remark", "not plain text"},
		{"page.html", "<!doctype html><title>Nothing</title>", ".notice", "No recipe was found"},
	} {
		p.upload(c.name, c.content)
		p.sees(c.selector, c.want)
	}
	p.text(`(() => {
		const dataTransfer = new DataTransfer();
		dataTransfer.items.add(new File(["# Cocoa\n\n1. Warm the milk."], "cocoa.md"));
		document.querySelector("textarea").dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
	})()`)
	p.sees(".unsaved h2", "Cocoa")
}

// upload chooses a new file, and returns its path.
func (p *tab) upload(name, content string) string {
	p.Helper()
	path := filepath.Join(p.TempDir(), name)
	p.must(os.WriteFile(path, []byte(content), 0o600))
	p.do(chromedp.SetUploadFiles(chromedp.CSS("input[type=file]"), []string{path}))
	return path
}

// savesDraft returns the recipe that the page then shows.
func (p *tab) savesDraft(label, name string) *graph.Recipe {
	p.Helper()
	p.click(".save button", label)
	p.sees(".heading h1", name)
	return p.stored(p.text(`new URLSearchParams(location.hash.split("?")[1]).get("id")`))
}

// quiet is a reporter that fails the test on any message.
type quiet struct{ *testing.T }

func (quiet) Start(int64)                     {}
func (quiet) Advance(int64)                   {}
func (quiet) Count(int)                       {}
func (quiet) Stop()                           {}
func (q quiet) Say(_, message string)         { q.Error(message) }
func (q quiet) Fault(_ *read.Item, err error) { q.Error(err) }

func TestAFileSavedThroughTryIsTheOneThatImportGives(t *testing.T) {
	p := open(t, "")
	recipes := collection.New(collection.Options{Store: p.store, Parser: parser})
	reader, err := read.New(read.Options{})
	p.must(err)
	p.visit("#/try")
	path := p.upload("Tea.cook", "Boil @water{1%cup} in a #zorb{}.")
	saved := p.savesDraft("Save", "Tea")
	for item := range reader.Path(t.Context(), path) {
		if want, err := parser.Parse(item.Recipe); err != nil || collection.Version(want) != collection.Version(saved) {
			t.Errorf("Try gives %+v, and an import %+v, %v", saved, want, err)
		}
	}
	p.click(".heading a", "Correct the graph")
	p.pick("zorb")
	p.types(".concept [name=term]", "kettle"+kb.Enter)
	p.sees(".saved", "Saved")
	if counts, err := recipes.Import(t.Context(), reader.Path(t.Context(), path), quiet{t}); err != nil || counts != (collection.Imported{Unchanged: 1}) {
		t.Errorf("the import gives %v, %v", counts, err)
	}
	_, err = recipes.Edit(t.Context(), collection.Target{ID: saved.ID}, collection.Changes{Tags: []string{"hot"}})
	p.must(err)
	p.visit("#/try")
	if again := p.savesDraft("Save", "Tea"); len(again.Corrections) != 1 || !slices.Equal(again.Tags, []string{"hot"}) {
		t.Errorf("saved again, it has the corrections %v and the tags %q", again.Corrections, again.Tags)
	}

	p.visit("#/try")
	p.upload("rice.json", fmt.Sprintf(`{"identifier": %q, "name": "Rice", "recipeInstructions": ["Steam the rice."]}`, saved.ID))
	p.sees(".unsaved h2", "Rice")
	p.click(".save button", "Save")
	p.sees(".save .remark", "another text under this id, Tea, with a corrected graph")
	if replaced := p.savesDraft("Replace it", "Rice"); replaced.ID != saved.ID {
		t.Errorf("its id is %s", replaced.ID)
	}
}

func TestTryKeepsToTheTextAsItStands(t *testing.T) {
	p := open(t, "")
	p.visit("#/try")
	p.upload("Tea.cook", "Boil @water{1%cup}.")
	p.sees(".draft", "Read as the file Tea.cook")
	p.click("textarea", "")
	p.press(" Pour it.")
	p.click("button", "Draw its graph")
	p.sees(".node.action", "pour")
	p.sees(".unsaved h2", "Tea")

	const toast = "Toast\n\nSlice the bread."
	p.types("textarea", toast)
	p.click("button", "Draw its graph")
	p.sees(".unsaved h2", "Toast")
	p.click("button", "Use an example")
	p.sees(".unsaved h2", "Leek")
	p.upload("Tea.cook", "Boil @water{1%cup}.")
	p.sees(".unsaved h2", "Tea")
	p.click("button", "Bring back my text")
	p.holds("textarea", toast)
	p.sees(".unsaved h2", "Toast")

	p.click("textarea", "")
	p.press("\nGrill it.")
	p.sees(".stale:not([hidden])", "has changed")
	if steps := p.savesDraft("Save", "Toast").Steps; !strings.Contains(strings.Join(steps, " "), "Grill it.") {
		t.Errorf("the steps are %q", steps)
	}
}
