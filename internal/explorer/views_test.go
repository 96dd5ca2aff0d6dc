//go:build integration

package explorer_test

import (
	"strconv"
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

func TestALargeSelectionIsChartedInFullAndSortedInPart(t *testing.T) {
	egg, err := parser.Parse(&graph.Recipe{Name: "Egg", Steps: []string{"Boil the egg."}})
	if err != nil {
		t.Fatal(err)
	}
	eggs := make([]*graph.Recipe, 3001)
	for i := range eggs {
		eggs[i] = new(*egg)
		eggs[i].ID = strconv.Itoa(i)
	}
	p := open(t, "", eggs...)
	p.visit("#/overview?q=eggs+boiled")
	p.until(`document.querySelector(".card.food a[title='3,001 recipes']") && !document.querySelector(".preview")`)
	p.click(".tabs a", "Ways")
	p.sees(".summary", "the best 1,000 of 3,001 recipes")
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
		p.sees(".chip q", c.understood)
		p.sees(".hit", "")
		p.back()
	}
}
