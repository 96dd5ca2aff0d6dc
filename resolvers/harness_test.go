package resolvers_test

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"sync"
	"testing"
	"unicode/utf8"

	"github.com/99designs/gqlgen/graphql/handler"
	"github.com/99designs/gqlgen/graphql/handler/transport"
	gocmp "github.com/google/go-cmp/cmp"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
	"github.com/recipeflow/recipeflow/graph/store/neo4j"
	"github.com/recipeflow/recipeflow/pipeline"
	"github.com/recipeflow/recipeflow/resolvers"
)

type vars = map[string]any

// api is a client of a real HTTP server over a real store.
type api struct {
	*testing.T
	url    string
	store  *watchedStore
	parser *pipeline.Parser
}

func onBothStores(t *testing.T, recipes []*graph.Recipe, test func(api)) {
	t.Run("embedded", func(t *testing.T) { test(serve(t, emptyEmbedded(t), recipes)) })
	t.Run("neo4j", func(t *testing.T) { test(serve(t, emptyNeo4j(t), recipes)) })
}

func emptyEmbedded(t *testing.T) store.Store {
	opened, err := embedded.Open(t.TempDir(), kinds.Builtin())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { opened.Close() })
	return opened
}

func emptyNeo4j(t *testing.T) store.Store {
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
	t.Cleanup(func() { opened.Close() })
	for {
		page, err := opened.Search(t.Context(), store.Query{First: 100})
		if err != nil {
			t.Fatal(err)
		}
		if page.Total == 0 {
			return opened
		}
		for _, hit := range page.Hits {
			if _, err := opened.Delete(t.Context(), hit.Recipe.ID); err != nil {
				t.Fatal(err)
			}
		}
	}
}

func serve(t *testing.T, opened store.Store, recipes []*graph.Recipe) api {
	parser, err := pipeline.New(pipeline.Options{})
	if err != nil {
		t.Fatal(err)
	}
	a := api{T: t, store: &watchedStore{Store: opened}}
	a.put(recipes...)
	var served store.Store = a.store
	if bulk, ok := opened.(store.Deleter); ok {
		served = struct {
			store.KeywordIndex
			store.Deleter
		}{a.store, bulk}
	}
	a.parser = parser
	endpoint := handler.New(resolvers.NewSchema(resolvers.Options{Store: served, Parser: parser}))
	endpoint.AddTransport(transport.POST{})
	endpoint.SetErrorPresenter(func(ctx context.Context, err error) *gqlerror.Error {
		t.Log(err) // the cause, which the client may not be told
		return resolvers.PresentError(ctx, err)
	})
	server := httptest.NewServer(endpoint)
	t.Cleanup(server.Close)
	a.url = server.URL
	return a
}

func (a api) put(recipes ...*graph.Recipe) {
	a.Helper()
	if err := a.store.Put(a.Context(), recipes); err != nil {
		a.Fatal(err)
	}
}

func (a api) post(query string, variables vars, data any) gqlerror.List {
	a.Helper()
	body, _ := json.Marshal(vars{"query": query, "variables": variables})
	response, err := http.Post(a.url, "application/json", bytes.NewReader(body))
	if err != nil {
		a.Fatal(err)
	}
	defer response.Body.Close()
	answer := struct {
		Data   any
		Errors gqlerror.List
	}{Data: data}
	if err := json.NewDecoder(response.Body).Decode(&answer); err != nil {
		a.Fatal(err)
	}
	return answer.Errors
}

func (a api) ask(query string, variables vars, data any) {
	a.Helper()
	if errs := a.post(query, variables, data); errs != nil {
		a.Fatalf("%s\n%v", query, errs)
	}
}

func (a api) expect(query string, variables vars, wantJSON string) {
	a.Helper()
	var got, want any
	a.ask(query, variables, &got)
	if err := json.Unmarshal([]byte(wantJSON), &want); err != nil {
		a.Fatal(err)
	}
	if diff := gocmp.Diff(want, got); diff != "" {
		a.Errorf("%s\n(-want +got)\n%s", query, diff)
	}
}

// refuses expects one error, and returns its extensions.
func (a api) refuses(query string, variables vars, code, message string) vars {
	a.Helper()
	errs := a.post(query, variables, nil)
	if len(errs) != 1 || errs[0].Extensions["code"] != code || !strings.Contains(errs[0].Message, message) {
		text, _ := json.Marshal(errs)
		a.Fatalf("%s\ngot %s\nwant %s: %s", query, text, code, message)
	}
	return errs[0].Extensions
}

// watchedStore records the reads that reach a store.
type watchedStore struct {
	store.Store
	mu    sync.Mutex
	reads []any
}

func (w *watchedStore) note(read any) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.reads = append(w.reads, read)
}

func (w *watchedStore) takeReads() (reads []any) {
	w.mu.Lock()
	defer w.mu.Unlock()
	reads, w.reads = w.reads, nil
	return reads
}

func (w *watchedStore) Get(ctx context.Context, ids []string) ([]*graph.Recipe, error) {
	w.note(ids)
	return w.Store.Get(ctx, ids)
}

func (w *watchedStore) Search(ctx context.Context, query store.Query) (*store.Page, error) {
	w.note(query)
	return w.Store.Search(ctx, query)
}

func (w *watchedStore) Terms(ctx context.Context, query store.TermQuery) ([]store.TermCount, error) {
	w.note(query)
	return w.Store.Terms(ctx, query)
}

func (w *watchedStore) Keywords(ctx context.Context, query store.KeywordQuery) ([]store.KeywordCount, error) {
	return w.Store.(store.KeywordIndex).Keywords(ctx, query)
}

// chain returns a recipe in which a food flows through some actions, a word to a
// step. Its graph is given, so that what a test expects does not depend on the model.
func chain(id, food string, actions ...string) *graph.Recipe {
	r := &graph.Recipe{ID: id, Name: "Dish " + id, Language: "en", Steps: append([]string{food}, actions...), ParsedBy: graph.Labelled}
	for i, word := range r.Steps {
		typ := graph.Food
		if i > 0 {
			typ = graph.Action
			r.Graph.Arcs = append(r.Graph.Arcs, graph.Arc{Source: i - 1, Target: i, Label: graph.Target, Confidence: 1})
		}
		r.Graph.Concepts = append(r.Graph.Concepts, graph.Concept{
			Type: typ, Text: word, Term: kinds.Builtin().Term(typ, word), Modality: graph.Required, Confidence: 1,
			Span: graph.Span{Part: graph.PartStep, Index: i, End: utf8.RuneCountInString(word)},
		})
	}
	return r
}

func kitchen() []*graph.Recipe {
	soup := chain("soup", "onions", "chop", "simmer")
	soup.Name, soup.Tags, soup.URL = "Crème d'oignon", []string{"Winter", "quick"}, "https://example.com/soup"
	soup.Graph.Concepts[2].Seconds = &graph.Range{Min: 3960, Max: 5400}
	stew := chain("stew", "shallots", "dice", "fry", "simmer")
	stew.Language, stew.Tags = "en-GB", []string{"winter"}
	gratin := chain("gratin", "courgettes", "simmer", "slice", "bake")
	gratin.Graph.Concepts[3].Celsius = &graph.Range{Min: 176.7, Max: 176.7}
	return []*graph.Recipe{soup, stew, gratin, chain("salad", "onions", "julienne"), chain("odd", "onyxberry", "chop")}
}
