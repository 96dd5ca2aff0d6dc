package resolvers_test

import (
	"fmt"
	"sync"
	"testing"
)

func TestCorrectionsAreSearchableAtOnce(t *testing.T) {
	onBothStores(t, kitchen(), func(a api) {
		const search = `query($q: String) { search(query: $q, filter: {ids: ["gratin"]}) { totalCount } }`
		hits := func(query string, want int) {
			a.Helper()
			a.expect(search, vars{"q": query}, fmt.Sprintf(`{"search": {"totalCount": %d}}`, want))
		}
		hits("things cut then simmered", 0)
		a.refuses(`mutation { putArc(source: "gratin#2", target: "gratin#1", label: TARGET) { id } }`, nil, "BAD_CORRECTION", `"slice" -> "simmer" -> "slice"`)
		a.expect(`{ recipe(id: "gratin") { corrected } }`, nil, `{"recipe": {"corrected": false}}`)
		a.expect(`mutation {
			a: putArc(source: "gratin#1", target: "gratin#3", label: TARGET, insteadOf: "gratin#2") { corrected }
			b: putArc(source: "gratin#2", target: "gratin#1", label: TARGET) { corrected }
			c: removeArc(source: "gratin#2", target: "gratin#3") { graph { arcs { corrected } } }
		}`, nil, `{"a": {"corrected": true}, "b": {"corrected": true}, "c": {"graph": {"arcs": [{"corrected": false}, {"corrected": true}, {"corrected": true}]}}}`)
		hits("things cut then simmered", 1)

		a.ask(`mutation { changeConcept(id: "gratin#0", term: "leeks") { id } removeConcept(id: "gratin#3") { id } }`, nil, nil)
		hits("leeks simmered", 1)
		hits("things baked", 0)
		a.ask(`mutation { addConcept(recipeId: "gratin", span: {part: STEP, index: 3, start: 0, end: 4}, type: ACTION) { id } }`, nil, nil)
		hits("things baked", 1)
		a.expect(`{ recipe(id: "gratin") { graph { concepts { corrected } } } }`, nil,
			`{"recipe": {"graph": {"concepts": [{"corrected": true}, {"corrected": false}, {"corrected": false}, {"corrected": true}]}}}`)

		a.refuses(`mutation { removeConcept(id: "gratin") { id } }`, nil, "BAD_CORRECTION", "not the id of a concept")
		a.refuses(`mutation { removeConcept(id: "pie#0") { id } }`, nil, "BAD_CORRECTION", "no stored recipe")
		a.refuses(`mutation { removeArc(source: "soup#0", target: "stew#1") { id } }`, nil, "BAD_CORRECTION", "two recipes")
		a.refuses(`mutation { discardCorrections(recipeId: "gratin") { id } }`, nil, "BAD_CORRECTION", "ready-labelled")
	})
}

func TestCorrectionsLastAsLongAsTheText(t *testing.T) {
	onBothStores(t, nil, func(a api) {
		put := func(step string, corrected bool) {
			a.Helper()
			a.expect(`mutation($s: String!) { putRecipes(recipes: [{id: "a#b", name: "Toast", steps: [$s]}]) { corrected } }`,
				vars{"s": step}, fmt.Sprintf(`{"putRecipes": [{"corrected": %v}]}`, corrected))
		}
		const confirm = `mutation($id: ID!) { changeConcept(id: $id) { id } }`
		put("Slice the bread and toast it.", false)
		var together sync.WaitGroup
		for i := range 3 {
			together.Go(func() {
				if errs := a.post(confirm, vars{"id": fmt.Sprint("a#b#", i)}, nil); errs != nil {
					a.Error(errs)
				}
			})
		}
		together.Wait()
		put("Slice the bread and toast it.", true)
		if stored, err := a.store.Get(a.Context(), []string{"a#b"}); err != nil || len(stored[0].Corrections) != 3 {
			a.Errorf("three corrections at once left %+v, %v", stored[0], err)
		}
		a.expect(`mutation { discardCorrections(recipeId: "a#b") { corrected } }`, nil, `{"discardCorrections": {"corrected": false}}`)
		a.ask(confirm, vars{"id": "a#b#0"}, nil)
		put("Toast the bread.", false)
	})
}
