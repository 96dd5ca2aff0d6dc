package main

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"path/filepath"
	"strings"
	"testing"
)

//go:embed testdata/search.graphql
var searchOperation string

// Commands and resolvers each write their own JSON, and both are promised.
func TestCommandsPrintWhatTheAPIAnswers(t *testing.T) {
	u := newUser(t)
	recipes, err := filepath.Abs("../../internal/demo/recipes.jsonl")
	u.must(err)
	u.must(u.command("import", recipes).Run())
	server := u.serve()
	defer server.stop()
	var listed struct {
		Data struct {
			Recipes struct{ Nodes []struct{ ID string } }
		}
	}
	u.must(json.Unmarshal(server.ask(`{ recipes(first: 2, filter: {nameContains: "soup"}) { nodes { id } } }`, nil), &listed))
	a, b := listed.Data.Recipes.Nodes[0].ID, listed.Data.Recipes.Nodes[1].ID

	const (
		rows     = " { name recipeCount share }"
		spread   = " { count min lowerQuartile median upperQuartile max bins { label from to count } }"
		measures = " duration(unit: MINUTES) { min max } temperature(unit: CELSIUS) { min max } "
		action   = " { id type text term modality span { part index start end }" + measures + "} "
		pair     = " { a" + action + "b" + action + "confidence } "
		side     = " { id name url graph { arcs { source { text type } target { id } } } } "
		reasons  = " reasons { text aspect weight } "
	)
	of := func(selection, field string) string {
		return "{ it: analyze" + selection + " { understoodAs totalCount " + field + " } }"
	}
	search := func(query string) string {
		operation := strings.Replace(searchOperation, "  search(", "  it: search(", 1)
		return strings.NewReplacer("$query: String!", fmt.Sprintf("$query: String! = %q", query), "$first: Int!", "$first: Int! = 20").Replace(operation)
	}
	for call, query := range map[string]string{
		"search|things cut then simmered":       search("things cut then simmered"),
		"search|garlic baked above 900 C":       search("garlic baked above 900 C"),
		"search|onoin soup without xyzzy plugh": search("onoin soup without xyzzy plugh"),
		"count|actions|--by|technique":          of("", "actions(by: TECHNIQUE, first: 20)"+rows),
		"count|foods|onions fried":              of(`(query: "onions fried")`, "foods(first: 20)"+rows),
		"count|tools|--name|no such":            of(`(filter: {nameContains: "no such"})`, "tools(first: 20)"+rows),
		"count|tags":                            of("", "tags(first: 20)"+rows),
		"count|on|onions|--directly":            of("", `actionsOn(food: "onions", directly: true, by: TERM, first: 20)`+rows),
		"count|before|simmer":                   of("", `actionsBefore(action: "simmer", directly: false, by: TERM, first: 20)`+rows),
		"count|after|simmer":                    of("", `actionsAfter(action: "simmer", directly: false, by: TERM, first: 20)`+rows),
		"count|bindings|things cut":             of(`(query: "things cut")`, "bindings(first: 20) { node name recipeCount share }"),
		"count|transitions":                     of("", "transitions(by: TERM, first: 20) { nodes { id title recipeCount share } edges { id source target recipeCount share } }"),
		"count|durations|--action|simmer":       of("", `durations(action: "simmer", unit: MINUTES)`+spread),
		"count|durations|--name|no such":        of(`(filter: {nameContains: "no such"})`, "durations(unit: MINUTES)"+spread),
		"count|temperatures|--fahrenheit":       of("", "temperatures(unit: FAHRENHEIT)"+spread),
		"duplicates|--threshold|0.5":            of("", "duplicates(threshold: 0.5, first: 20) { totalCount nodes { recipeCount similarity recipeIds recipes(first: 20) { id name url } } }"),
		"processes": of("", `processes(grain: 0.5, first: 20) { totalCount nodes {
			label recipeCount share typical { id name url } recipeIds traits { text share shareElsewhere }
			consensus { steps { id action foods share`+measures+`} arcs { source target share } } } }`),
		"similar|" + a: fmt.Sprintf(`{ it: recipe(id: %q) { id name similar(first: 10) { recipe { id name url } similarity %s } } }`, a, reasons),
		"compare|" + a + "|" + b: fmt.Sprintf(`{ it: compare(a: %q, b: %q) {`, a, b) + " a" + side + "b" + side +
			"similarity process: similarity(aspect: PROCESS) ingredients: similarity(aspect: INGREDIENTS)" + reasons +
			"actions" + pair + "onlyInA" + action + "onlyInB" + action + "foodsOnlyInA foodsOnlyInB reorderings { first" + pair + "second" + pair + "}" +
			"durationDifferences" + pair + "temperatureDifferences" + pair + "} }",
	} {
		printed, err := u.command(append(strings.Split(call, "|"), "--json")...).Output()
		u.must(err)
		t.Log(call)
		u.sameJSON([]byte(`{"data": {"it": `+string(printed)+"}}"), server.ask(query, nil))
	}
}
