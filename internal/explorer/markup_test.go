//go:build integration

package explorer_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/recipeflow/recipeflow/graph"
)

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
		{"#/edit?id=" + id, ".edit h1"},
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
