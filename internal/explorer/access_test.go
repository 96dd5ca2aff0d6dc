//go:build integration

package explorer_test

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/recipeflow/recipeflow/internal/server"
)

// otherSite is a name that the tests' browser takes for 127.0.0.1.
const otherSite = "other-site.test"

func TestAPrivateServerIsExploredWithItsToken(t *testing.T) {
	p := openWith(t, server.Options{Token: "sesame", Private: true, ReadOnly: true}, examples...)
	p.expected = "status of 40"
	p.visit("#/recipe?id=minestrone")
	p.sees(".notice", "Reading needs this server's token")
	p.press("barley" + kb.Enter)
	p.sees(".notice", "That is not this server's token")
	p.press("sesame" + kb.Enter)
	p.sees("h1", "Minestrone")
	p.until(`document.querySelector(".node.action") && !document.querySelector(".embed")`)
	if kept := p.text(`JSON.stringify([location.href, document.cookie, localStorage, sessionStorage])`); strings.Contains(kept, "sesame") {
		t.Errorf("the token is in %s", kept)
	}
	p.visit("#/try")
	p.click("button", "Use an example")
	p.sees(".neighbors h3", "")
	p.click("button", "Save")
	p.sees(".save .remark", "read-only")
}

// attempts tries to delete and to read a recipe in each way that a page has, and lists what it saw.
const attempts = `<!doctype html><iframe name=sink></iframe>
<form method=post enctype=text/plain target=sink action="%[1]s/graphql">
<input name='{"query": "mutation { deleteRecipe(id: \"minestrone\") }", "x": "' value='"}'></form>
<script type=module>
const body = (query) => JSON.stringify({query}), remove = body('mutation { deleteRecipe(id: "minestrone") }');
const post = {method: "POST", headers: {"Content-Type": "application/json"}};
const seen = await Promise.all([
  ["/graphql", {...post, body: remove}],
  ["/graphql", {...post, body: remove, mode: "no-cors"}],
  ["/graphql", {...post, body: body("{ recipes(first: 100) { nodes { name } } }")}],
  ["/graphql?query={recipes(first:100){nodes{name}}}"],
  ["/recipe.svg?id=minestrone"],
  ["/metrics"],
].map(([path, init]) => fetch("%[1]s" + path, init).then((answer) => answer.text(), () => "blocked")));
document.querySelector("iframe").onload = () => document.body.append(Object.assign(document.createElement("pre"), {textContent: seen.join("\n")}));
document.querySelector("form").submit();
</script>`

func TestAPageOfAnotherSiteGetsNothing(t *testing.T) {
	for name, rebound := range map[string]bool{"across origins": false, "by DNS rebinding": true} {
		t.Run(name, func(t *testing.T) {
			p := &tab{T: t}
			p.serve(server.Options{}, examples)
			target, refusals := p.base, "blocked"
			if rebound {
				target, refusals = "", "does not answer to the host name"
			}
			var closeTab context.CancelFunc
			p.ctx, closeTab = chromedp.NewContext(browser)
			defer closeTab()
			p.must(chromedp.Do(p.ctx))
			p.do(chromedp.Navigate(p.otherSite(fmt.Sprintf(attempts, target))))
			p.sees("pre", refusals)
			if seen := p.text(`document.querySelector("pre").textContent`); strings.Contains(seen, "Minestrone") || strings.Contains(seen, "recipeflow_") {
				t.Errorf("the page read %.300s", seen)
			}
			if found, err := p.store.Get(t.Context(), []string{"minestrone"}); err != nil || found[0] == nil {
				t.Errorf("the recipe is gone: %v", err)
			}
		})
	}
}

// otherSite serves a page and returns its address. Other paths reach the
// tab's server with the site's own name, as they would after rebinding.
func (p *tab) otherSite(page string) string {
	target, err := url.Parse(p.base)
	p.must(err)
	mux := http.NewServeMux()
	mux.Handle("/", httputil.NewSingleHostReverseProxy(target))
	mux.HandleFunc("/{$}", func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, page) })
	site := httptest.NewServer(mux)
	p.Cleanup(site.Close)
	return strings.Replace(site.URL, "127.0.0.1", otherSite, 1)
}
