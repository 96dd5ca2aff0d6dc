package resolvers_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph/store"
)

// text returns the field "it" of the field "of".
func (a api) text(query string, variables vars) string {
	a.Helper()
	var data struct{ Of struct{ It string } }
	a.ask(query, variables, &data)
	return data.Of.It
}

func (a api) version(id string) string {
	a.Helper()
	return a.text(`query($id: ID!) { of: recipe(id: $id) { it: version } }`, vars{"id": id})
}

func TestEveryWriteHoldsToItsVersion(t *testing.T) {
	onBothStores(t, nil, func(a api) {
		added := a.text(`mutation { of: addRecipe(recipe: {id: "t", name: "Toast", steps: "Slice the bread and toast it at -0 C."}) { it: version } }`, nil)
		if read := a.version("t"); read != added {
			a.Errorf("a write gave the version %s, and a read %s", added, read)
		}
		snapshot := a.text(`{ of: recipe(id: "t") { it: snapshot } }`, nil)
		for _, call := range []string{
			`changeConcept(id: "t#0", term: "tear"`, `putArc(source: "t#1", target: "t#2", label: TARGET`, `removeArc(source: "t#1", target: "t#2"`,
			`removeConcept(id: "t#0"`, `addConcept(recipeId: "t", span: {part: STEP, index: 0, start: 0, end: 5}, type: ACTION`,
			`discardCorrections(recipeId: "t"`, `editRecipe(id: "t", changes: {tags: ["new"]}`, `changeConcept(id: "t#0"`,
			fmt.Sprintf(`restoreGraph(recipeId: "t", snapshot: %q`, snapshot), `addRecipe(recipe: {id: "t", name: "Tea", steps: "Boil water."}`,
		} {
			write, before := `mutation($v: ID) { of: `+call+`, ifVersion: $v) { it: version } }`, a.version("t")
			if told := a.refuses(write, vars{"v": "stale"}, "CONFLICT", "has changed"); told["version"] != before || a.version("t") != before {
				a.Errorf("%s with a stale version tells %v, and leaves %s of %s", call, told, a.version("t"), before)
			}
			if after := a.text(write, vars{"v": before}); after == before || after != a.version("t") {
				a.Errorf("%s turns %s into %s, and %s is stored", call, before, after, a.version("t"))
			}
			a.refuses(write, vars{"v": before}, "CONFLICT", "has changed")
		}
		const remove = `mutation($v: ID) { deleteRecipe(id: "t", ifVersion: $v) }`
		last := vars{"v": a.version("t")}
		a.refuses(remove, vars{"v": added}, "CONFLICT", "has changed")
		a.expect(remove, last, `{"deleteRecipe": true}`)
		a.expect(remove, last, `{"deleteRecipe": false}`)
		a.refuses(`mutation($v: ID) { removeConcept(id: "t#0", ifVersion: $v) { id } }`, last, "CONFLICT", "deleted")
	})
}

func TestASnapshotUndoesCorrectionsOfItsOwnText(t *testing.T) {
	a := serve(t, emptyEmbedded(t), kitchen())
	const restore = `mutation($id: ID!, $s: String!) { of: restoreGraph(recipeId: $id, snapshot: $s) { it: version } }`
	before, snapshot := a.version("stew"), a.text(`{ of: recipe(id: "stew") { it: snapshot } }`, nil)
	a.ask(`mutation { removeConcept(id: "stew#2") { id } changeConcept(id: "stew#0", term: "leeks") { id } }`, nil, nil)
	if after := a.text(restore, vars{"id": "stew", "s": snapshot}); after != before {
		t.Errorf("the version is %s, and was %s", after, before)
	}
	a.expect(`{ search(query: "shallots fried") { totalCount } }`, nil, `{"search": {"totalCount": 1}}`)
	a.refuses(restore, vars{"id": "soup", "s": snapshot}, "BAD_CORRECTION", "another recipe")
	a.refuses(restore, vars{"id": "stew", "s": snapshot[:len(snapshot)/2]}, "BAD_CORRECTION", "cannot be read")
	a.ask(`mutation { editRecipe(id: "stew", changes: {steps: "Boil the shallots."}) { id } }`, nil, nil)
	a.refuses(restore, vars{"id": "stew", "s": snapshot}, "BAD_CORRECTION", "another text")
}

func TestAddingAndEditingLoseNothingUnasked(t *testing.T) {
	a := serve(t, emptyEmbedded(t), nil)
	const add = `mutation($name: String!, $tags: [String!]) {
		it: addRecipe(recipe: {id: "t", name: $name, tags: $tags, language: "en-GB", steps: ["Slice the bread.", "Toast the zorb."],
			marks: {span: {part: STEP, index: 1, start: 10, end: 14}, type: TOOL}}) { tags corrected } }`
	edit := func(changes, fields, want string) {
		t.Helper()
		a.expect(`mutation { it: editRecipe(id: "t", changes: `+changes+`) { `+fields+` } }`, nil, `{"it": `+want+`}`)
	}
	a.ask(add, vars{"name": "Toast", "tags": []string{"Quick"}}, nil)
	a.ask(`mutation { changeConcept(id: "t#0", term: "tear") { id } }`, nil, nil)
	a.expect(add, vars{"name": "Toast"}, `{"it": {"tags": ["Quick"], "corrected": true}}`)
	a.expect(add, vars{"name": "Toast", "tags": []string{"quick", "warm"}}, `{"it": {"tags": ["Quick", "warm"], "corrected": true}}`)
	a.refuses(add, vars{"name": "Another"}, "CONFLICT", "another text")

	edit(`{name: "Hot toast", tags: []}`, "id name tags language corrected", `{"id": "t", "name": "Hot toast", "tags": [], "language": "en-GB", "corrected": true}`)
	edit(`{steps: ["Toast the zorb."]}`, "name corrected graph { concepts { type } }",
		`{"name": "Hot toast", "corrected": false, "graph": {"concepts": [{"type": "ACTION"}, {"type": "TOOL"}]}}`)
	a.refuses(`mutation { editRecipe(id: "t", changes: {steps: []}) { id } }`, nil, "BAD_RECIPE", "neither steps")
	a.refuses(`mutation($n: String) { editRecipe(id: "t", changes: {name: $n}) { id } }`, vars{"n": strings.Repeat("a", 100_001)}, "RECIPE_TOO_LARGE", "limit")
	if id := a.text(`mutation { of: addRecipe(recipe: {id: null, name: "Tea", steps: "Boil water."}) { it: id } }`, nil); len(id) != 24 {
		t.Errorf("a null id became %q", id)
	}
	a.refuses(`mutation { editRecipe(id: "none", changes: {}) { id } }`, nil, "NOT_FOUND", "none")
}

func TestManyAreDeletedOnlyAfterACount(t *testing.T) {
	test := func(a api) {
		deletes := func(arguments string, want, left int) {
			a.Helper()
			a.expect(`mutation { deleteRecipes(`+arguments+`) }`, nil, fmt.Sprintf(`{"deleteRecipes": %d}`, want))
			a.expect(`{ recipes { totalCount } }`, nil, fmt.Sprintf(`{"recipes": {"totalCount": %d}}`, left))
		}
		a.refuses(`mutation { deleteRecipes }`, nil, "BAD_INPUT", "ifCount is needed")
		a.refuses(`mutation { deleteRecipes(query: "", ifCount: 5) }`, nil, "BAD_SENTENCE", "")
		a.refuses(`mutation { deleteRecipes(query: "things simmered", ifCount: 2) }`, nil, "CONFLICT", "has 3 recipes, not 2")
		deletes(`query: "things simmered", dryRun: true`, 3, 5)
		deletes(`ids: []`, 0, 5)
		deletes(`query: "things simmered", filter: {tags: "winter"}, ifCount: 2`, 2, 3)
		deletes(`ids: ["odd", "odd", "soup", "gratin"]`, 2, 1)
	}
	onBothStores(t, kitchen(), test)
	t.Run("a store that deletes one at a time", func(t *testing.T) { test(serve(t, struct{ store.Store }{emptyEmbedded(t)}, kitchen())) })
}
