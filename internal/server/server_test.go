package server

import (
	"context"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/prometheus/client_golang/prometheus/testutil/promlint"

	"github.com/recipeflow/recipeflow/graph"
)

func TestReadinessFollowsTheStore(t *testing.T) {
	r := prepare(t).start()
	r.send(http.MethodGet, "/readyz", "").has(http.StatusOK, "ok")
	r.must(r.Store.Close())
	r.send(http.MethodGet, "/readyz", "").has(http.StatusServiceUnavailable, "store")
	r.send(http.MethodGet, "/healthz", "").has(http.StatusOK, "ok")
	r.send(http.MethodGet, "/metrics", "").has(http.StatusOK, "recipeflow_store_up 0\n")
}

func TestMetricsCountWhatHappened(t *testing.T) {
	r := prepare(t).start()
	r.must(r.Store.Put(t.Context(), []*graph.Recipe{{ID: "a"}, {ID: "b"}}))
	r.post(`{ mine: search(query: "things xyzzied") { totalCount } }`)
	r.send(http.MethodGet, "/mine", "").has(http.StatusNotFound, "")
	got := r.send(http.MethodGet, "/metrics", "")
	for _, sample := range []string{
		`build_info{version="v1.2.3"} 1`,
		`store_up 1`,
		`store_recipes 2`,
		`http_requests_total{route="/graphql",status="200"} 1`,
		`http_requests_total{route="other",status="404"} 1`,
		`http_request_duration_seconds_count{route="/graphql"} 1`,
		`graphql_field_duration_seconds_count{field="search"} 1`,
		`graphql_errors_total{code="BAD_SENTENCE"} 1`,
	} {
		got.has(http.StatusOK, "\nrecipeflow_"+sample+"\n")
	}
	for line := range strings.Lines(got.body) {
		if !strings.HasPrefix(line, "#") && (!strings.HasPrefix(line, "recipeflow_") || strings.Contains(line, "mine")) {
			t.Errorf("unwanted sample %s", line)
		}
	}
	if problems, err := promlint.New(strings.NewReader(got.body)).Lint(); err != nil || len(problems) > 0 {
		t.Errorf("Prometheus finds %v, %v", problems, err)
	}
}

func TestEachRecipeHasAPictureThatOtherSitesCanShowButNotRead(t *testing.T) {
	r := prepare(t).start()
	r.post(`mutation { putRecipes(recipes: {id: "a/b", name: "Egg <3", steps: "Boil the egg in a pan for 6 minutes."}) { id } }`).succeeds()
	got := r.send(http.MethodGet, "/recipe.svg?id=a%2Fb", "", "Origin: https://blog.example", "Sec-Fetch-Site: cross-site")
	got.has(http.StatusOK, ">Egg &lt;3</text>").has(http.StatusOK, ">6 min · pan</text>")
	if got.header.Get("Cross-Origin-Resource-Policy") != "cross-origin" || got.header.Get("Access-Control-Allow-Origin") != "" {
		t.Error(got.header)
	}
	r.send(http.MethodGet, "/recipe.svg?id=a%2Fb&everything=true", "").has(http.StatusOK, ">6 minutes</text>")
	r.send(http.MethodGet, "/recipe.svg?id=a%2Fb&everything=much", "").fails(http.StatusBadRequest, codeBadRequest, "everything=true")
	r.send(http.MethodGet, "/recipe.svg", "").has(http.StatusBadRequest, "?id=")
	r.send(http.MethodGet, "/recipe.svg?id=b", "").fails(http.StatusNotFound, "NOT_FOUND", `no recipe has the id "b"`)
	r.must(r.Store.Close())
	r.send(http.MethodGet, "/recipe.svg?id=b", "").has(http.StatusServiceUnavailable, "store")
}

func TestStoppingLetsARequestFinish(t *testing.T) {
	r := prepare(t)
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	listener, stopped := r.listen(), make(chan error, 1)
	r.beforeSearch = func(context.Context) error {
		stop()
		select {
		case err := <-stopped:
			t.Errorf("Serve returned %v under a request", err)
			stopped <- err
		case <-time.After(100 * time.Millisecond):
		}
		return nil
	}
	go func() { stopped <- Serve(ctx, listener, r.Options) }()
	r.post(count).succeeds()
	r.must(<-stopped)
}
