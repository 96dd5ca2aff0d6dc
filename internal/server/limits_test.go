package server

import (
	"context"
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/99designs/gqlgen/graphql/introspection"

	"github.com/recipeflow/recipeflow/graph"
)

// numbered repeats a text with %[1]d as 0, 1, ... and %[2]d one higher.
func numbered(format string, n int) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format+"\n", i, i+1)
	}
	return text.String()
}

func TestEachLimitRefusesBeforeTheStoreIsAsked(t *testing.T) {
	r := prepare(t)
	r.beforeSearch = func(context.Context) error { t.Error("the store was asked"); return nil }
	r.start()
	for _, c := range []struct{ limit, query string }{
		{"tokens", `{ recipes(filter: {ids: [` + strings.Repeat("1 ", maxTokens) + `]}) { totalCount } }`},
		{"depth", `{ kinds ` + strings.Repeat("{ parents ", maxDepth) + "{ name }" + strings.Repeat("}", maxDepth) + "}"},
		{"depth", `{ kinds { ...f0 } }` + numbered(`fragment f%d on Kind { parents { ...f%d } }`, 30) + `fragment f30 on Kind { name }`},
		{"selections", `{ recipes {` + strings.Repeat(" totalCount", maxSelections) + `} }`},
		{"selections", `{ ...f0 }` + numbered(`fragment f%[1]d on Query { ...f%[2]d ...f%[2]d }`, 60) + `fragment f60 on Query { __typename }`},
		{"selections", count + `fragment unused on Query {` + strings.Repeat(" __typename", maxSelections) + `}`},
		{"cost", `{` + numbered(`a%[1]d: search(query: "things cut") { totalCount }`, 101) + `}`},
		{"cost", `{ recipes(first: 1000) { nodes { graph { concepts { reading { arguments { concepts { kinds } } } } } } } }`},
		{"cost", `query($n: Int! = 1000) { recipes(first: $n) { nodes { ` + strings.Repeat("a", 40_000) + `: __typename } } }`},
	} {
		r.post(c.query).has(http.StatusUnprocessableEntity, `"limit":"`+c.limit+`"`).fails(http.StatusUnprocessableEntity, codeLimitExceeded, "")
	}
	for limit, value := range map[string]string{
		"values": "[" + strings.Repeat("1,", maxValues) + "1]",
		"depth":  strings.Repeat("[", maxDepth) + strings.Repeat("]", maxDepth),
	} {
		r.send(http.MethodPost, "/graphql", `{"query": "`+count+`", "variables": {"a": `+value+`}}`).has(http.StatusUnprocessableEntity, `"limit":"`+limit+`"`)
	}
	if got := r.post(`{` + numbered(`a: recipe(id: %[1]d) { id }`, 20) + `}`); len(got.Errors) != maxErrors {
		t.Errorf("got %d errors", len(got.Errors))
	}
	r.post(count+strings.Repeat(" ", maxBodyBytes)).fails(http.StatusRequestEntityTooLarge, codeLimitExceeded, "larger than")
	r.post(`{ recipes(first: 1001) { totalCount } }`).fails(http.StatusOK, codeLimitExceeded, "at most 1000")
}

func TestOrdinaryWorkIsWithinTheLimits(t *testing.T) {
	r := prepare(t).start()
	r.post(introspection.Query).succeeds()
	r.post(`{ recipes(first: 1000) { nodes { id name url tags steps ingredients { text } } } }`).succeeds()
	r.post(`{ kinds { name recipeCount children { name children { name children { name recipeCount } } } } }`).succeeds()
	r.post(`{` + numbered(`a%[1]d: search(query: "things cut") { totalCount }`, 50) + `}`).succeeds()
	r.post(`{ search(query: "things cut", first: 200) { nodes { bindings { concept { ...c } } path { source { ...c } target { ...c } }
		recipe { steps graph { concepts { ...c } arcs { source { ...c } target { ...c } label } readings { text } } } } } }
		fragment c on Concept { id type text term kinds modality confidence span { part index start end } }`).succeeds()
}

func TestAnAnswerThatOutgrowsItsEstimateIsCutShort(t *testing.T) {
	r := prepare(t).start()
	r.must(r.Store.Put(t.Context(), []*graph.Recipe{{ID: "long", Steps: []string{strings.Repeat("Wait. ", 15_000)}}}))
	r.post(`{ recipe(id: "long") {`+numbered(`a%[1]d: steps`, 900)+`} }`).has(http.StatusOK, `"limit":"response"`).fails(http.StatusOK, codeLimitExceeded, "")
	r.post(`{ recipe(id: "long") { steps } }`).succeeds()
}

func TestALateOperationIsStopped(t *testing.T) {
	r := prepare(t)
	r.Timeout = 20 * time.Millisecond
	r.beforeSearch = func(ctx context.Context) error { <-ctx.Done(); return nil }
	r.start().post(`{ a: recipes { totalCount } b: recipes { totalCount } }`).fails(http.StatusOK, codeTimeout, "longer than 20ms")
}
