package server

import (
	"context"
	"html"
	"net/http"
	"regexp"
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

func TestThePageLinksToAQueryThatWorks(t *testing.T) {
	r := prepare(t).start()
	got := r.send(http.MethodGet, "/", "").has(http.StatusOK, "curl -G "+r.base+"/graphql")
	link := regexp.MustCompile(`href="(graphql[^"]*)"`).FindStringSubmatch(got.body)
	if link == nil || !strings.HasPrefix(got.header.Get("Content-Security-Policy"), "default-src 'none'") {
		t.Fatalf("the page is %v %s", got.header, got.body)
	}
	r.send(http.MethodGet, "/"+html.UnescapeString(link[1]), "").succeeds()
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
