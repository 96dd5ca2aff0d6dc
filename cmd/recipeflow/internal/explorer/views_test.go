//go:build integration

package explorer_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/recipeflow/recipeflow/graph"
)

func TestWordsAndNodesLightEachOther(t *testing.T) {
	p := open(t, "", examples...)
	p.visit("#/recipe?id=minestrone")
	p.sees(".node.action", "20 min")
	p.click(".text .word", "Ladle")
	p.sees(".node.lit", "ladle")
	p.sees(".caption", "ladle(")
	p.press(kb.ArrowRight + kb.ArrowRight)
	p.sees(".node.lit", "sprinkle")
	p.click(".node.food", "Parmesan")
	p.sees(".word.lit", "Parmesan")

	p.until(`!document.querySelector(".node.tool, .picture .label")`)
	p.click("button", "Every concept")
	p.sees(".picture .label", "target")
	p.do(chromedp.Reload())
	p.sees(".node.tool", "saucepan")
}

func TestASimilarRecipeCanBeCompared(t *testing.T) {
	p := open(t, "", examples...)
	p.visit("#/recipe?id=minestrone")
	p.click(".neighbors button", "Process")
	p.sees(".neighbors h3", "")
	name := p.text(`document.querySelector(".neighbors h3").textContent`)
	p.click(".neighbors a", "Compare")
	p.sees(".alignment th:last-child", name)

	p.click("#recipe-b", "")
	p.press("borsc")
	p.click("[role=option]", "Borscht")
	p.sees(".alignment th:last-child", "Borscht")
	p.sees(".paired td:first-child", "simmer")
	p.sees(".alignment .absent", "no counterpart")
	p.sees(".cards .card:last-child", "beet")
}

func TestWaysFollowTheGrain(t *testing.T) {
	p := open(t, "", examples...)
	p.visit("#/search?q=things+heated")
	p.click(".tabs a", "Ways")
	p.click("button", "Coarse")
	p.sees(".way .node.action", "%")
	coarse := p.text(`document.querySelectorAll(".way").length`)
	p.click("button", "Fine")
	p.until(`document.querySelectorAll(".way").length > ` + coarse)
	p.click(".way a", "Compare with the first")
	p.sees(".alignment .pill", "")
}

func TestAClickOnAChartBecomesASearch(t *testing.T) {
	p := open(t, "", examples...)
	p.visit("#/overview")
	for _, c := range []struct{ chart, text, understood string }{
		{".card.action .bars a", "simmer", "things simmered"},
		{".card.food a", "garlic", "garlic"},
		{".card.tool a", "oven", "oven"},
		{".bins a", "20 to", "simmered for at least 20 minutes"},
		{".half + .half .bins a", "180 to", "baked at least 180 C"},
		{".heat a[title^='cut, then fry']", "", "things cut then fried"},
	} {
		p.click(c.chart, c.text)
		p.sees(".summary q", c.understood)
		p.sees(".hit", "")
		p.back()
	}
}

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
	p.back()
	p.sees(".unsaved h2", "Leek and potato soup")
}

func TestFilesAreReadOrRefused(t *testing.T) {
	p := open(t, "")
	p.visit("#/try")
	for _, c := range []struct{ name, content, selector, want string }{
		{"Tea.cook", "Boil @water{1%cup} in a #kettle{}.", ".unsaved h2", "Tea"},
		{"old.txt", "Pur\xe9e\n\nBoil the peas and mash them.", ".unsaved h2", "Purée"},
		{"wide.txt", "\xff\xfeJ\x00a\x00m\x00\n\x00\n\x00B\x00o\x00i\x00l\x00 \x00i\x00t\x00.\x00", ".unsaved h2", "Jam"},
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

const markup = `</title></svg><img src=x onerror=alert(1)><script>alert(2)</script><b class="planted">&amp;🧅`

// marked is a recipe with markup in every text, and even in its concepts.
func marked(t *testing.T) *graph.Recipe {
	r, err := parser.Parse(&graph.Recipe{
		ID: `a/b?c#d&"<e>`, Name: markup, URL: "javascript:alert(3)", Tags: []string{markup}, Language: "en",
		Ingredients: []graph.Ingredient{{Text: "2 onions, chopped " + markup}},
		Steps:       []string{markup + ". Fry the onions in a pan for 5 minutes.", "Add the stock and simmer. " + markup},
	})
	if err != nil {
		t.Fatal(err)
	}
	for i := range r.Graph.Concepts {
		r.Graph.Concepts[i].Text += markup
		r.Graph.Concepts[i].Term += markup
	}
	return r
}

func TestEveryViewKeepsMarkupAsTextAndFitsAPhone(t *testing.T) {
	p := open(t, "", append(slices.Clone(examples), marked(t))...)
	const id = "a%2Fb%3Fc%23d%26%22%3Ce%3E"
	p.do(chromedp.EmulateViewport(360, 740))
	check := func(selector string) {
		t.Helper()
		p.sees(selector, markup)
		if found := p.text(`document.querySelector("main :is(img, script, b, a[href^=javascript])")?.outerHTML`); found != "undefined" {
			t.Errorf("%s has the element %s", p.text("location.hash"), found)
		}
		if over := p.text(`document.documentElement.scrollWidth - document.documentElement.clientWidth`); over != "0" {
			t.Errorf("%s is %s pixels too wide", p.text("location.hash"), over)
		}
	}
	for _, c := range [][2]string{
		{"#/search?q=things+fried&name=planted", ".hit h3"},
		{"#/search?name=planted", ".hit .tag"},
		{"#/ways?name=planted", ".way a"},
		{"#/compare?b=minestrone&a=" + id, ".alignment .pill"},
		{"#/recipe?detail=all&id=" + id, ".node title"},
		{"#/recipe?correct=1&concept=0&id=" + id, ".editor option"},
		{"#/recipe?id=" + id, ".text li"},
	} {
		p.visit(c[0])
		check(c[1])
	}
	// Spans count code points, which the emoji before this word tells from UTF-16 units.
	p.until(`[...document.querySelectorAll(".word.action")].some((e) => e.textContent === "Fry")`)

	p.visit("#/overview?name=planted")
	check(".card.food a")
	p.visit("#/try")
	p.text(fmt.Sprintf(`(draft.value = %q, draft.dispatchEvent(new Event("input")))`, "Soup\n\nFry the onions. Stir well.\nServe it hot with "+markup))
	p.click("button", "Draw its graph")
	check(".text li")

	p.visit("#/recipe?id=" + id)
	p.sees(".embed pre", "recipe.svg")
	p.expected = "favicon.ico"
	p.do(chromedp.Navigate(p.text(`document.querySelector(".embed pre").textContent`)))
	p.sees("svg > text", markup)
}
