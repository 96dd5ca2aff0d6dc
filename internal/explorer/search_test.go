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

	"github.com/recipeflow/recipeflow/graph"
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
	p.press(kb.ArrowDown + kb.Enter)
	p.sees(".chip q", "things cut then simmered")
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
		p.until(`document.querySelectorAll(".chip").length === 2 && document.querySelector("#sentence").value === "things cut then simmered"`)
		if n := p.count(); strconv.Itoa(n) != promised || n >= all {
			t.Errorf("%s leaves %d of %d, and its facet said %s", p.text("location.hash"), n, all, promised)
		}
		p.click(".chip:last-child a", "")
		p.sees(".summary h2", fmt.Sprint(all, " recipes"))
	}
}

func TestTheGraphQLToCopyGivesTheSameCount(t *testing.T) {
	p := open(t, "", examples...)
	p.visit(`#/search?q=things+"chopped"&tag=soup&name=o&within={"nodes":[{"name":"n","type":"FOOD","is":["onion"]}]}`)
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

func TestAnErrorPointsAtTheWordsThatCannotBeUsed(t *testing.T) {
	p := open(t, "", examples...)
	p.visit("#/search?q=🧅+how+to+make+xyzzy")
	p.until(`document.querySelector(".faulty mark")?.textContent === "xyzzy"`)
	p.visit("#/search?q=how+do+I+make")
	p.click(".notice .tag", "things cut")
	p.sees(".chip q", "things cut then simmered")
}

func (p *tab) boxHolds(text string) {
	p.Helper()
	p.until(fmt.Sprintf(`document.querySelector("#sentence").value === %q`, text))
}

func TestEachPartIsAChipThatCanBeRemoved(t *testing.T) {
	p := open(t, "", examples...)
	p.visit("#/search?q=onoin+soup+xyzzy+without+cream+or+rice")
	p.boxHolds("onoin soup xyzzy without cream or rice")
	p.sees(".guess", "onion")
	p.sees(".guess.left", "xyzzy")
	p.sees(".hit:first-child h3 mark", "Onion")
	p.click(`.chip a[aria-label="Remove without cream"]`, "")
	p.boxHolds("onoin soup xyzzy, without rice")
	p.sees(".chip.without", "rice")

	p.visit("#/search?q=chocolate+soup+without+rice")
	p.sees(".notice", `"soup" rules out the`)
	p.click(".notice .tag", "chocolate, without rice")
	p.sees(".hit h3", "Chocolate Chip Cookies")

	p.visit("#/search?q=baked+above+200+C")
	p.sees(".hit .pill", "°C / ")
}

func TestACompletionShowsItsCountAndNeverManglesTheText(t *testing.T) {
	p := open(t, "", examples...)
	p.visit("")
	p.click("#sentence", "")
	p.press("onions fri")
	p.sees("[role=option]:first-child", "onions fried")
	promised := p.text(`parseInt(document.querySelector("[role=option] .quiet").textContent)`)
	p.click("[role=option]", "onions fried")
	if n := p.count(); strconv.Itoa(n) != promised {
		t.Errorf("the completion said %s, and finds %d", promised, n)
	}

	// What was offered for the first letters cannot be picked once more are typed.
	p.visit("#/")
	p.click("#sentence", "")
	p.press("chi")
	p.sees("[role=option]", "chicken")
	p.press("ves and eggs" + kb.ArrowDown + kb.Enter)
	p.sees(".chip q", "chives")
	p.boxHolds("chives and eggs")

	p.visit("#/")
	p.click("#sentence", "")
	p.press("onzz soup" + strings.Repeat(kb.ArrowLeft, len("zz soup")) + "i")
	p.click("[role=option]", "onion soup")
	p.boxHolds("onion soup")
}

func TestPressingSearchAsksAgain(t *testing.T) {
	p := open(t, "", examples...)
	p.visit("#/search?q=soup")
	before := p.count()
	added := *examples[0]
	added.ID, added.Name = "another", "Another Soup"
	p.must(p.store.Put(p.Context(), []*graph.Recipe{&added}))
	p.click(".searchbar button", "Search")
	p.sees(".summary h2", fmt.Sprint(before+1, " recipes"))
}

func TestEmptyAndFailedViewsSayWhatToDo(t *testing.T) {
	p := open(t, "")
	for address, advice := range map[string]string{
		"#/": "recipeflow import", "#/overview": "recipeflow import", "#/search?q=things+cut": "No recipe matches", "#/ways?name=soup": "Remove one of",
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
