//go:build integration

package explorer_test

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store/neo4j"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/internal/server"
)

// choose picks the option of a menu that has the text.
func (p *tab) choose(menu, text string) {
	p.Helper()
	p.sees(menu+" option", text)
	p.text(fmt.Sprintf(`((menu) => {
		[...menu.options].find((o) => o.text === %[2]q).selected = true;
		menu.dispatchEvent(new Event("input", {bubbles: true}));
	})(document.querySelector(%[1]q))`, menu, text))
}

// saves clicks a button, and returns the stored graph once the page says that it is saved.
func (p *tab) saves(selector, text string) graph.Flow {
	p.Helper()
	p.text(`document.querySelector(".saved")?.remove()`)
	p.click(selector, text)
	p.sees(".saved", "✓")
	return p.stored("leeks").Graph
}

func (p *tab) stored(id string) *graph.Recipe {
	p.Helper()
	found, err := p.store.Get(p.Context(), []string{id})
	p.must(err)
	return found[0]
}

// types replaces what a box holds.
func (p *tab) types(box, text string) {
	p.Helper()
	p.click(box, "")
	p.text(`document.activeElement.select()`)
	p.press(text)
}

func (p *tab) holds(box, want string) {
	p.Helper()
	p.until(fmt.Sprintf(`document.querySelector(%q)?.value === %q`, box, want))
}

func leeks(t *testing.T, steps ...string) *graph.Recipe {
	r, err := parser.Parse(&graph.Recipe{ID: "leeks", Name: "Leeks", Steps: steps})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func onBothStores(t *testing.T, r *graph.Recipe, test func(*tab)) {
	t.Run("embedded", func(t *testing.T) { test(open(t, "", r)) })
	t.Run("neo4j", func(t *testing.T) {
		address := os.Getenv("RECIPEFLOW_TEST_NEO4J")
		if address == "" {
			t.Skip("RECIPEFLOW_TEST_NEO4J is not set; scripts/test.sh runs this test")
		}
		opened, err := neo4j.Open(t.Context(), neo4j.Config{
			URI: address, User: os.Getenv("RECIPEFLOW_NEO4J_USER"), Password: cmp.Or(os.Getenv("RECIPEFLOW_NEO4J_PASSWORD"), "recipeflow"),
		}, kinds.Builtin())
		if err != nil {
			t.Fatal(err)
		}
		earlier, err := collection.New(collection.Options{Store: opened}).SelectForDeletion(t.Context(), collection.Selection{})
		if err == nil {
			_, err = earlier.Delete(t.Context())
		}
		if err != nil {
			t.Fatal(err)
		}
		test(openWith(t, server.Options{Store: opened}, r))
	})
}

func indexOf(flow graph.Flow, text string) int {
	return slices.IndexFunc(flow.Concepts, func(c graph.Concept) bool { return c.Text == text })
}

func flowsInto(flow graph.Flow, source, target string) bool {
	return slices.ContainsFunc(flow.Arcs, func(arc graph.Arc) bool {
		return arc.Source == indexOf(flow, source) && arc.Target == indexOf(flow, target)
	})
}

func TestAGraphIsCorrectedInTheRecipeView(t *testing.T) {
	onBothStores(t, leeks(t, "Slice the leeks.", "Boil them 🥬 as ever.", "Drain."), correctAGraph)
}

func correctAGraph(p *tab) {
	t := p.T
	p.visit("#/recipe?id=leeks")
	p.click(".heading a", "Correct the graph")

	p.click(".correcting .node", "Boil")
	p.types(".concept [name=term]", "poached")
	if flow := p.saves(".concept button", "Save"); !flow.Concepts[indexOf(flow, "Boil")].Is("poach") {
		t.Errorf("the concepts are %+v", flow.Concepts)
	}
	p.sees(".heading", "Corrected")

	p.choose(".arcs [name=target]", "Slice")
	p.click(".arcs button", "Save the arc")
	p.sees(".outcome .remark", "cycle")

	p.text(`[...document.querySelectorAll(".word")].find((e) => e.textContent === "leeks").focus()`)
	p.press(kb.Enter)
	p.sees(".concept h3", "leeks")
	p.choose(".arcs [name=target]", "Drain")
	if flow := p.saves(".arcs button", "Save the arc"); !flowsInto(flow, "leeks", "Drain") || flowsInto(flow, "leeks", "Slice") {
		t.Errorf("the arcs are %+v", flow.Arcs)
	}

	// The emoji before the selected word tells code points from UTF-16 units.
	p.text(`(() => {
		const line = document.querySelector("[data-line='STEP 1']");
		const words = [...line.childNodes].find((n) => n.data?.includes("ever")), at = words.data.indexOf("ever");
		getSelection().setBaseAndExtent(words, at - 1, words, at + 4);
		line.click();
	})()`)
	p.choose(".new [name=type]", "duration")
	if flow := p.saves(".new button", "Add"); indexOf(flow, "ever") < 0 {
		t.Fatalf("the concepts are %+v", flow.Concepts)
	}
	p.sees(".node.matched", "ever")
	if flow := p.saves(".concept button", "Remove"); indexOf(flow, "ever") >= 0 {
		t.Errorf("the concepts are %+v", flow.Concepts)
	}

	p.click(".editor summary", "Discard")
	if flow := p.saves(".editor button", "Discard them"); !flowsInto(flow, "leeks", "Slice") {
		t.Errorf("the arcs are %+v", flow.Arcs)
	}
	p.click(".editor a", "Done")
	p.sees(".neighbors", "No stored recipe")
}
