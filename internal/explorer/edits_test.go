//go:build integration

package explorer_test

import (
	"slices"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern/sentence"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/collection"
)

const correcting = "#/recipe?id=leeks&detail=all&correct=1"

func soup(t *testing.T) *graph.Recipe {
	return leeks(t, "Melt the butter in a large pot and fry the leeks for 8 minutes.", "When the leeks are soft, add the stock and simmer.")
}

// finds holds an exact search to whether it finds the recipe.
func (p *tab) finds(query string, want bool) {
	p.Helper()
	wanted, err := sentence.Language{Store: p.store}.Read(p.Context(), query)
	p.must(err)
	page, err := p.store.Search(p.Context(), store.Query{Pattern: wanted})
	p.must(err)
	if (page.Total == 1) != want {
		p.Errorf("%q finds %d", query, page.Total)
	}
}

func (p *tab) pick(word string) {
	p.Helper()
	p.click(".text .word", word)
	p.sees(".concept h3", word)
}

// lacks holds the stored graph to the one before, less some concepts.
func (p *tab) lacks(before *graph.Recipe, gone ...string) {
	p.Helper()
	texts := func(r *graph.Recipe) (all []string) {
		for _, c := range r.Graph.Concepts {
			all = append(all, c.Text)
		}
		return all
	}
	want := slices.DeleteFunc(texts(before), func(text string) bool { return slices.Contains(gone, text) })
	if got := texts(p.stored("leeks")); !slices.Equal(got, want) {
		p.Fatalf("the concepts are %q, want %q", got, want)
	}
}

// loseAnswer lets the next request reach the server, and drops what comes back.
func (p *tab) loseAnswer() {
	p.Helper()
	p.text(`((real) => window.fetch = async (...call) => {
		window.fetch = real;
		await real(...call);
		throw new TypeError("lost");
	})(window.fetch)`)
}

func TestAnEditNeverLandsOnAnotherConcept(t *testing.T) {
	r := soup(t)
	onBothStores(t, r, func(p *tab) {
		p.visit(correcting)
		p.pick("large")
		other := p.another()
		other.visit(correcting)
		other.pick("pot")

		p.saves(".concept button", "Remove")
		other.click(".concept button", "Remove")
		other.sees(".conflict", "“large” (step 1) was removed")
		other.lacks(r, "large")
		other.sees(".concept h3", "pot")
		other.saves(".concept button", "Remove")
		other.lacks(r, "large", "pot")

		// Undo would take back the other tab's work too.
		p.click(".editor button", "Undo")
		p.sees(".conflict", "“pot” (step 1) was removed")
		p.until(`document.querySelectorAll(".editor header button").length === 0`)

		p.pick("butter")
		p.loseAnswer()
		p.click(".concept button", "Remove")
		p.click(".outcome button", "Try again")
		p.sees(".conflict", "perhaps by your first try")
		p.lacks(r, "large", "pot", "butter")
	})
}

func TestCorrectionsChangeSearchesAndAreUndone(t *testing.T) {
	r := soup(t)
	p := open(t, "", r)
	p.visit(correcting)
	p.pick("leeks")
	p.types(".concept [name=term]", "fennel")
	p.saves(".concept button", "Save")
	p.sees(".changes", "“leeks” (step 2) now means fennel")
	p.finds("leeks", false)
	p.finds("fennel fried", true)

	p.pick("8 minutes")
	p.types(".concept [name=term]", "a blue moon"+kb.Enter)
	p.sees(".outcome .remark", "no length of time")
	p.types(".concept [name=term]", "2 hours")
	p.saves(".concept button", "Save")
	p.sees(".changes", "“fry” (step 1) now takes 120 min")
	p.finds("things fried for at least 1 hour", true)

	p.pick("stock")
	p.saves(".arcs button", "Remove")
	p.sees(".changes", "dotted")
	p.finds("stock fried", false)
	p.choose(".arcs [name=target]", "fry")
	p.saves(".arcs button", "Save the arc")
	p.finds("stock fried", true)

	for range 3 {
		p.saves(".editor button", "Undo")
	}
	p.finds("fennel fried", true)
	p.until(`document.activeElement.matches(".editor")`)
	p.do(chromedp.KeyEvent("z", chromedp.KeyModifiers(kb.ModifierCtrl)))
	p.sees(".changes", "no corrections")
	if got := p.stored("leeks"); collection.Version(got) != collection.Version(r) {
		t.Errorf("undoing all leaves %+v", got)
	}
}

func TestWhatIsTypedOutlastsOtherSavesAndTheToken(t *testing.T) {
	p := open(t, "sesame", soup(t))
	p.expected = "401"
	p.visit(correcting)
	p.types(".new [name=words]", "When")
	p.pick("butter")
	p.types(".concept [name=term]", "ghee")
	p.choose(".arcs [name=target]", "simmer")
	p.click(".arcs button", "Save the arc")
	p.sees(".outcome", "token")
	p.press("sesame" + kb.Enter)
	p.sees(".saved", "Saved")
	p.holds(".concept [name=term]", "ghee")
	p.sees(".concept .pending:not([hidden])", "Not saved yet")
	p.finds("ghee", false)

	// A concept before the chosen target goes, which shifts its id.
	p.choose(".arcs [name=target]", "add")
	p.pick("large")
	p.saves(".concept button", "Remove")
	p.holds(".new [name=words]", "When")
	p.pick("butter")
	p.saves(".concept button", "Save")
	p.until(`document.querySelector(".concept .pending").hidden`)
	p.finds("ghee", true)
	if flow := p.saves(".arcs button", "Save the arc"); !flowsInto(flow, "butter", "add") {
		t.Errorf("the arcs are %+v", flow.Arcs)
	}
}

func TestARecipeIsEditedAndDeleted(t *testing.T) {
	r := leeks(t, "Slice the leeks.\nRinse them.", "Boil them.")
	r.Corrections = []graph.Correction{{Span: r.Graph.Concepts[0].Span}}
	onBothStores(t, r, func(p *tab) {
		elsewhere := func(tag string) {
			_, err := collection.New(collection.Options{Store: p.store, Parser: parser}).Edit(p.Context(), collection.Target{ID: "leeks"}, collection.Changes{Tags: []string{tag}})
			p.must(err)
		}
		p.visit("#/recipe?id=leeks")
		p.click(".heading a", "Edit or delete")
		p.types("[name=name]", "Braised leeks")
		p.click("a", "Back to the recipe")
		elsewhere("autumn")
		p.click(".heading a", "Edit or delete")
		p.sees(".conflict", "since you began to type")
		elsewhere("winter")
		p.click("button", "Save")
		p.sees(".conflict", "The tag “winter” was added")
		p.holds("[name=name]", "Braised leeks")
		p.click("button", "Save")
		p.sees(".heading", "Corrected")
		if got := p.stored("leeks"); got.Name != "Braised leeks" || !slices.Equal(got.Tags, []string{"winter"}) {
			p.Errorf("it is %q, with the tags %q", got.Name, got.Tags)
		}

		p.click(".heading a", "Edit or delete")
		p.types("[name=steps]", "Slice the leeks. Rinse them.\rFry them.")
		p.sees(".remark:not([hidden])", "drops the corrections")
		p.click("button", "Save")
		p.sees(".node.action", "fry")
		if got := p.stored("leeks").Steps; !slices.Equal(got, []string{r.Steps[0], "Fry them."}) {
			p.Errorf("the steps are %q", got)
		}

		p.click(".heading a", "Edit or delete")
		p.click("summary", "Delete this recipe")
		elsewhere("spring")
		p.click("button", "Delete it")
		p.sees(".conflict", "“spring” was added")
		p.click("summary", "Delete this recipe")
		p.loseAnswer()
		p.click("button", "Delete it")
		p.click(".outcome button", "Try again")
		p.sees(".notice", "“Braised leeks” is deleted")
		if got := p.stored("leeks"); got != nil {
			p.Errorf("%q is still stored", got.Name)
		}
	})
}
