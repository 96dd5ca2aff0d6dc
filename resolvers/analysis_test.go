package resolvers_test

import (
	"strconv"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
)

func TestAggregates(t *testing.T) {
	onBothStores(t, kitchen(), func(a api) {
		for field, want := range map[string]string{
			`actions(first: 2) { name recipeCount share }`:                `[{"name": "simmer", "recipeCount": 3, "share": 0.6}, {"name": "chop", "recipeCount": 2, "share": 0.4}]`,
			`actions(first: 1, by: TECHNIQUE) { name recipeCount }`:       `[{"name": "cut", "recipeCount": 5}]`,
			`foods(first: 1) { name recipeCount }`:                        `[{"name": "onion", "recipeCount": 2}]`,
			`tags { name recipeCount }`:                                   `[{"name": "winter", "recipeCount": 2}, {"name": "quick", "recipeCount": 1}]`,
			`actionsOn(food: "courgette") { name }`:                       `[{"name": "bake"}, {"name": "simmer"}, {"name": "slice"}]`,
			`actionsOn(food: "Zucchini", directly: true) { name }`:        `[{"name": "simmer"}]`,
			`actionsBefore(action: "simmered") { name }`:                  `[{"name": "chop"}, {"name": "dice"}, {"name": "fry"}]`,
			`actionsBefore(action: "simmer", directly: true) { name }`:    `[{"name": "chop"}, {"name": "fry"}]`,
			`actionsAfter(action: "cutting", first: 1) { name share }`:    `[{"name": "simmer", "share": 0.4}]`,
			`actionsAfter(action: "simmer", directly: true) { name }`:     `[{"name": "slice"}]`,
			`durations(unit: HOURS) { count median bins { label from } }`: `{"count": 1, "median": 1.3, "bins": [{"label": "1 to 1.5 h", "from": 1}]}`,
			`durations(action: "bake") { count median bins { count } }`:   `{"count": 0, "median": null, "bins": []}`,
			`temperatures(action: "bake") { max bins { label count } }`:   `{"max": 176.7, "bins": [{"label": "160 to 180 °C", "count": 1}]}`,
			`transitions(by: TECHNIQUE, first: 1) { nodes { id recipeCount } edges { source target } }`: `{
				"nodes": [{"id": "cut", "recipeCount": 5}, {"id": "bake", "recipeCount": 1}], "edges": [{"source": "cut", "target": "bake"}]}`,
		} {
			a.expect(`{ analyze { it: `+field+` } }`, nil, `{"analyze": {"it": `+want+`}}`)
		}
		a.expect(`{ analyze(pattern: {nodes: [{name: "how", type: ACTION, is: ["cut"]}]}, filter: {tags: ["winter"]}) {
			totalCount bindings(node: "how") { node name share } } }`, nil, `{"analyze": {"totalCount": 2,
			"bindings": [{"node": "how", "name": "chop", "share": 0.5}, {"node": "how", "name": "dice", "share": 0.5}]}}`)

		a.refuses(`{ analyze { actionsAfter(action: "simer") { name } } }`, nil, "BAD_INPUT", "did you mean simmer")
		a.refuses(`{ analyze { bindings { name } } }`, nil, "BAD_INPUT", "needs a query")
		a.refuses(`{ analyze(query: "things cut") { bindings(node: "x") { name } } }`, nil, "BAD_INPUT", `no node "x"`)
		a.refuses(`{ analyze(query: "things simered") { totalCount } }`, nil, "BAD_SENTENCE", "simered")
		a.refuses(`{ analyze { processes(grain: 2) { totalCount } } }`, nil, "BAD_INPUT", "grain")
		a.refuses(`{ analyze { duplicates(threshold: 0.1) { totalCount } } }`, nil, "BAD_INPUT", "threshold")
		a.expect(`{ analyze(filter: {ids: []}) { totalCount tools { name } processes { totalCount nodes { label } } duplicates { totalCount }
			transitions { edges { id } } temperatures { count } } }`, nil, `{"analyze": {"totalCount": 0, "tools": [],
			"processes": {"totalCount": 0, "nodes": []}, "duplicates": {"totalCount": 0}, "transitions": {"edges": []}, "temperatures": {"count": 0}}}`)
	})
}

func TestProcessesAndDuplicates(t *testing.T) {
	var recipes []*graph.Recipe
	for i := range 5 {
		recipes = append(recipes, chain("stew "+strconv.Itoa(i), "beef", "fry", "simmer"))
	}
	recipes = append(recipes, chain("roast 0", "beef", "roast"), chain("roast 1", "beef", "roast"), chain("roast 2", "lamb", "roast"))
	onBothStores(t, recipes, func(a api) {
		a.expect(`{ analyze { processes(first: 1) { totalCount nodes {
			recipeCount share typical { id } recipes(first: 2) { id }
			consensus { steps { id action foods share duration { min } } arcs { source target share } } } }
			one: processes(grain: 0) { totalCount }
			duplicates { totalCount nodes { recipeCount similarity recipes(first: 1) { id } } } } }`, nil, `{"analyze": {
			"processes": {"totalCount": 2, "nodes": [{"recipeCount": 5, "share": 0.625, "typical": {"id": "stew 0"},
				"recipes": [{"id": "stew 0"}, {"id": "stew 1"}], "consensus": {
				"steps": [{"id": "0", "action": "fry", "foods": ["beef"], "share": 1, "duration": null}, {"id": "1", "action": "simmer", "foods": [], "share": 1, "duration": null}],
				"arcs": [{"source": "0", "target": "1", "share": 1}]}}]},
			"one": {"totalCount": 1},
			"duplicates": {"totalCount": 2, "nodes": [{"recipeCount": 5, "similarity": 1, "recipes": [{"id": "stew 0"}]},
				{"recipeCount": 2, "similarity": 1, "recipes": [{"id": "roast 0"}]}]}}}`)
	})
}

func TestALargeSelectionIsCountedWholeOrRefused(t *testing.T) {
	recipes := make([]*graph.Recipe, 10_001)
	for i := range recipes {
		recipes[i] = chain(strconv.Itoa(i), "egg", "boil")
	}
	opened, err := embedded.Open(t.TempDir(), kinds.Builtin())
	if err != nil {
		t.Fatal(err)
	}
	defer opened.Close()
	a := serve(t, opened, recipes)
	a.expect(`{ analyze(query: "eggs boiled") { actions { recipeCount } foods { recipeCount } } }`, nil,
		`{"analyze": {"actions": [{"recipeCount": 10001}], "foods": [{"recipeCount": 10001}]}}`)
	a.expect(`{ analyze { tools { name } tags { name } durations { count } transitions { edges { id } } foods { recipeCount } } }`, nil,
		`{"analyze": {"tools": [], "tags": [], "durations": {"count": 0}, "transitions": {"edges": []}, "foods": [{"recipeCount": 10001}]}}`)
	// An answer is remembered, but not past a change, nor for another question.
	const asked = `{ analyze { actions { name recipeCount } } }`
	a.ask(asked, nil, nil)
	a.store.takeReads()
	a.expect(asked, nil, `{"analyze": {"actions": [{"name": "boil", "recipeCount": 10001}]}}`)
	if reads := a.store.takeReads(); len(reads) != 1 {
		t.Errorf("asking again took %d reads", len(reads))
	}
	a.put(chain("0", "egg", "dice"))
	a.expect(asked, nil, `{"analyze": {"actions": [{"name": "boil", "recipeCount": 10000}, {"name": "dice", "recipeCount": 1}]}}`)
	a.expect(`{ analyze { actions(by: TECHNIQUE) { name } } }`, nil, `{"analyze": {"actions": [{"name": "boil"}, {"name": "cut"}]}}`)
	a.expect(`{ analyze(query: "eggs boiled") { actions { name } } }`, nil, `{"analyze": {"actions": [{"name": "boil"}]}}`)
	a.refuses(`{ analyze { processes { totalCount } } }`, nil, "LIMIT_EXCEEDED", "10001 recipes are selected, and the limit is 10000")
}
