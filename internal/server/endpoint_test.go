package server

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph/store"
)

func TestQueriesComeByPostOrGet(t *testing.T) {
	r := prepare(t).start()
	const want = `{"data":{"recipes":{"totalCount":0}}}`
	r.post(count, "Content-Type: Application/JSON; charset=utf-8").has(http.StatusOK, want)
	r.send(http.MethodPost, "/graphql", "\uFEFF"+`{"query": "`+count+`", "variables": null, "operationName": null}`+"\r\n").has(http.StatusOK, want)
	r.send(http.MethodGet, "/graphql?"+url.Values{
		"query":     {`query a { __typename } query b($n: Int!) { recipes(first: $n) { totalCount } }`},
		"variables": {`{"n": 1}`}, "operationName": {"b"},
	}.Encode(), "").has(http.StatusOK, want)
}

func TestAMalformedRequestIsToldWhy(t *testing.T) {
	r := prepare(t).start()
	for body, message := range map[string]string{
		``:                          "ends too soon",
		`null`:                      "no query",
		`{"query": " "}`:            "no query",
		`{query}`:                   "at byte 2",
		`[{"query": "{a}"}]`:        "must be a JSON object",
		`{"query": 1}`:              `"query" cannot be a JSON number`,
		`{"query": "{a}"} {}`:       "goes on",
		`{"query": "{a}"}}`:         "goes on",
		"{\"query\": \"saut\xe9\"}": "not UTF-8",

		`{"query": "query a { __typename } query b { __typename }"}`: "operationName",
	} {
		r.send(http.MethodPost, "/graphql", body).fails(http.StatusBadRequest, codeBadRequest, message)
	}
	r.send(http.MethodGet, "/graphql", "").fails(http.StatusBadRequest, codeBadRequest, "no query")
	r.send(http.MethodGet, "/graphql?query=%zz", "").fails(http.StatusBadRequest, codeBadRequest, "address")
	r.send(http.MethodGet, "/graphql?query=saut%E9", "").fails(http.StatusBadRequest, codeBadRequest, "not UTF-8")
	r.send(http.MethodGet, "/graphql?query=a&variables=1", "").fails(http.StatusBadRequest, codeBadRequest, "variables")
	r.send(http.MethodPut, "/graphql", "").fails(http.StatusMethodNotAllowed, codeBadRequest, "POST")
	const optional = `{"query": "query($n: Int) { ...a } fragment a on Query { recipes(first: $n) { totalCount } }", "variables": `
	r.send(http.MethodPost, "/graphql", optional+`{}}`).succeeds()
	r.send(http.MethodPost, "/graphql", optional+`{"n": null}}`).fails(http.StatusUnprocessableEntity, "GRAPHQL_VALIDATION_FAILED", "$n cannot be null")
	r.post(`{ recipes {`).fails(http.StatusUnprocessableEntity, "GRAPHQL_PARSE_FAILED", "")
	r.post(`{ recipes { totalcount } }`).fails(http.StatusUnprocessableEntity, "GRAPHQL_VALIDATION_FAILED", `Did you mean "totalCount"`)
	r.post(`{ ...a } fragment a on Query { ...a }`).fails(http.StatusUnprocessableEntity, "GRAPHQL_VALIDATION_FAILED", "within itself")
}

func TestAFaultOfTheServerIsLoggedAndNotTold(t *testing.T) {
	for name, c := range map[string]struct {
		code, says string
		fail       func(context.Context) error
	}{
		"error":  {"INTERNAL", "log", func(context.Context) error { return errors.New("/srv/private is on fire") }},
		"panic":  {"INTERNAL", "log", func(context.Context) error { panic("/srv/private is on fire") }},
		"damage": {"INTERNAL", "recipeflow check", func(context.Context) error { return fmt.Errorf("%w: /srv/private", store.ErrDamaged) }},
		"outage": {"UNAVAILABLE", "try again", func(context.Context) error { return fmt.Errorf("%w: /srv/private", store.ErrUnavailable) }},
	} {
		t.Run(name, func(t *testing.T) {
			r := prepare(t)
			r.beforeSearch = c.fail
			got := r.start().post(count)
			got.fails(http.StatusOK, c.code, c.says)
			if strings.Contains(got.body, "private") || !strings.Contains(r.logged(), "/srv/private") {
				t.Errorf("the answer is %s and the log is %s", got.body, r.logged())
			}
			r.post(remove).succeeds()
		})
	}
}
