//go:build integration

package explorer_test

import (
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

func (p *tab) count() int {
	p.Helper()
	p.sees(".summary h2", "recipe")
	n, err := strconv.Atoi(p.text(`parseInt(document.querySelector(".summary h2").textContent)`))
	p.must(err)
	return n
}

func TestASearchByKeyboardLeadsToARecipeAndBack(t *testing.T) {
	p := open(t, "", examples...)
	p.visit("")
	p.sees("a", fmt.Sprintf("browse %d recipes", len(examples)))
	p.click("#sentence", "")
	p.press("cut before simm")
	p.sees("[role=option]:first-child", "simmer")
	p.press(kb.ArrowDown + kb.Enter + kb.Enter)
	p.sees(".summary q", "things cut then simmered")
	p.sees(".hit .strand .pill.action", "simmer")
	p.sees(".hit mark", "immer")

	const last = `[...document.querySelectorAll(".hit h3")].at(-1).textContent`
	name := p.text(last)
	p.click(".hit:last-child h3 a", "")
	p.sees("h1", name)
	p.sees(".text .matched", "immer")
	p.sees(".node.matched", "immer")
	p.back()
	p.until(`document.querySelector(".hit") && scrollY > 500`)

	p.click(".pager a", "Next page")
	p.sees(".pager", "21–")
	p.back()
	p.until(fmt.Sprintf("%s === %q", last, name))
}

func TestEveryExampleFindsRecipes(t *testing.T) {
	p := open(t, "", examples...)
	p.visit("")
	for i := range 6 {
		p.click(fmt.Sprintf(".examples li:nth-child(%d) a", i+1), "")
		if p.count() == 0 {
			t.Errorf("%s finds nothing", p.text("location.hash"))
		}
		p.back()
	}
}

func TestFacetsNarrowASearch(t *testing.T) {
	p := open(t, "", examples...)
	p.visit("#/search?q=things+cut+then+simmered")
	all := p.count()
	for _, facet := range []string{".facets section:first-child a", ".facets section:nth-last-child(2) a", ".facets section:last-child a"} {
		p.sees(facet, "")
		promised := p.text(fmt.Sprintf(`document.querySelector(%q).lastChild.textContent`, facet))
		p.click(facet, "")
		p.until(`!location.hash.endsWith("=things+cut+then+simmered") && !location.hash.includes("pattern=")`)
		if n := p.count(); strconv.Itoa(n) != promised || n >= all {
			t.Errorf("%s leaves %d of %d, and its facet said %s", p.text("location.hash"), n, all, promised)
		}
		p.back()
		p.sees(".summary h2", fmt.Sprint(all, " recipes"))
	}
}

func TestTheGraphQLToCopyGivesTheSameCount(t *testing.T) {
	p := open(t, "", examples...)
	p.visit(`#/search?q=things+"chopped"&tag=soup&name=o`)
	want := fmt.Sprintf(`"totalCount":%d,`, p.count())
	p.click("summary", "GraphQL and Cypher")
	p.sees(".snippet pre", "MATCH")
	p.click(".snippet button", "Copy")
	p.until(`document.querySelector(".snippet button").textContent !== "Copy"`)
	response, err := http.Get(p.base + "/graphql?query=" + url.QueryEscape(p.text(`document.querySelector(".snippet pre").textContent`)))
	p.must(err)
	defer response.Body.Close()
	if got, _ := io.ReadAll(response.Body); p.count() == 0 || !strings.Contains(string(got), want) {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestAnErrorPointsAtTheWordAndOffersAnother(t *testing.T) {
	p := open(t, "", examples...)
	p.visit("#/search?q=[🧅]+or+onions+simered+then+served")
	p.until(`document.querySelector(".faulty mark")?.textContent === "simered"`)
	p.click(".notice .tag", "simmer")
	p.sees(".summary q", "simmered then served")
}

func TestEmptyAndFailedViewsSayWhatToDo(t *testing.T) {
	p := open(t, "")
	for address, advice := range map[string]string{
		"#/": "recipeflow import", "#/overview": "recipeflow import", "#/search?q=things+cut": "wider word", "#/ways?name=soup": "shorter part",
		"#/recipe?id=gone": "Search for it", "#/compare?a=gone": "Search for it", "#/compare": "Choose two", "#/ways": "Name a dish",
		"#/constructor": "Go to the search", "#/search?pattern={": "type the search", "#/search?q=things+cut&after=x": "Search again",
	} {
		p.visit(address)
		p.sees(".notice", advice)
	}
	p.must(p.store.Close())
	p.visit("#/search?q=things+fried")
	p.sees(".notice.failed button", "Try again")
}
