//go:build integration

package explorer_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"golang.org/x/text/encoding/japanese"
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
		{"two.csv", "name,steps\nEgg,Boil the egg.\nRice,Steam the rice.\n", "select", "EggRice"},
		{"box.zip", "PK\x03\x04\x00\x00", ".remark", "not plain text"},
		{"page.html", "<!doctype html><title>Nothing</title>", ".notice", "No recipe was found"},
	} {
		path := filepath.Join(t.TempDir(), c.name)
		p.must(os.WriteFile(path, []byte(c.content), 0o600))
		p.do(chromedp.SetUploadFiles(chromedp.CSS("input[type=file]"), []string{path}))
		p.sees(c.selector, c.want)
	}
	p.text(`(() => {
		const dataTransfer = new DataTransfer();
		dataTransfer.items.add(new File(["# Cocoa\n\n1. Warm the milk."], "cocoa.md"));
		document.querySelector("textarea").dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
	})()`)
	p.sees(".unsaved h2", "Cocoa")
}
