//go:build integration

package explorer_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/recipeflow/recipeflow/graph"
)

// choose picks the option of a menu that has the text.
func (p *tab) choose(menu, text string) {
	p.Helper()
	p.sees(menu+" option", text)
	p.text(fmt.Sprintf(`[...document.querySelector(%q).options].find((o) => o.text === %q).selected = true`, menu, text))
}

// saves clicks a button, and returns the stored graph once the page says that it is saved.
func (p *tab) saves(selector, text string) graph.Flow {
	p.Helper()
	p.text(`document.querySelector(".saved")?.remove()`)
	p.click(selector, text)
	p.sees(".saved", "Saved")
	found, err := p.store.Get(p.Context(), []string{"leeks"})
	p.must(err)
	return found[0].Graph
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
	r, err := parser.Parse(&graph.Recipe{ID: "leeks", Name: "Leeks", Steps: []string{"Slice the leeks.", "Boil them 🥬 as ever.", "Drain."}})
	if err != nil {
		t.Fatal(err)
	}
	p := open(t, "", r)
	p.visit("#/recipe?id=leeks")
	p.click(".heading a", "Correct the graph")

	p.click(".correcting .node", "Boil")
	p.click(".concept [name=term]", "")
	p.text(`document.activeElement.select()`)
	p.press("poached")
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
