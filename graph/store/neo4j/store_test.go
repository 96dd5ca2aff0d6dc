package neo4j

import (
	"context"
	"errors"
	"fmt"
	"net"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

func wantUnavailable(t *testing.T, err error, cause string) {
	t.Helper()
	if !errors.Is(err, store.ErrUnavailable) || !strings.Contains(err.Error(), cause) ||
		strings.Contains(err.Error(), "\n") || strings.Contains(err.Error(), "secret") {
		t.Errorf("got %v, want one line that says %q", err, cause)
	}
}

func TestOpenWithoutAServer(t *testing.T) {
	listen := func() net.Listener {
		listener, err := net.Listen("tcp", "127.0.0.1:0")
		must(t, err)
		return listener
	}
	closed, silent := listen(), listen()
	closed.Close()
	defer silent.Close()
	for uri, cause := range map[string]string{
		"bolt://" + closed.Addr().String():              "refused",
		"neo4j://" + closed.Addr().String():             "refused",
		"bolt://" + silent.Addr().String():              "no answer",
		"bolt://neo4j:secret@" + closed.Addr().String(): "without user or password",
		"http://" + closed.Addr().String():              "scheme",
		"":                                              "must look like",
	} {
		_, err := Open(t.Context(), Config{URI: uri, Password: "secret"}, kinds.Builtin())
		wantUnavailable(t, err, cause)
	}
}

func TestOpenRefused(t *testing.T) {
	db := emptyDatabase(t)
	for cause, change := range map[string]func(*Config){
		"wrong password":         func(c *Config) { c.Password = "secret" },
		"user name and password": func(c *Config) { c.User, c.Password = "", "" },
		"nowhere":                func(c *Config) { c.Database = "nowhere" },
	} {
		config := db.config
		change(&config)
		_, err := Open(t.Context(), config, kinds.Builtin())
		wantUnavailable(t, err, cause)
	}
}

func TestNewerFormatIsRefusedUntouched(t *testing.T) {
	db := emptyDatabase(t)
	open := db.open(kinds.Builtin())
	db.run("MATCH (s:FlowStore) SET s.format = $format, s.taxonomy = 'future'", params{"format": migrations.Current() + 1})
	_, err := Open(t.Context(), db.config, kinds.Builtin())
	wantUnavailable(t, err, "newer recipeflow")
	wantUnavailable(t, open.Put(t.Context(), sampleRecipes(1)), "newer recipeflow")
	if rows := db.run("MATCH (s:FlowStore) RETURN s.taxonomy, COUNT { (:FlowRecipe) }", nil); rows[0][0] != "future" || asInt(rows[0][1]) != 0 {
		t.Errorf("the database was changed: %v", rows)
	}
}

func TestTwoStoresShareADatabase(t *testing.T) {
	db := emptyDatabase(t)
	routed := db.config
	routed.URI = strings.Replace(routed.URI, "bolt://", "neo4j://", 1)
	var stores [2]*Store
	var opening errgroup.Group
	for i, config := range []Config{db.config, routed} {
		opening.Go(func() (err error) {
			stores[i], err = Open(t.Context(), config, kinds.Builtin())
			return err
		})
	}
	must(t, opening.Wait())
	writer, reader := stores[0], stores[1]
	defer writer.Close()
	defer reader.Close()

	recipes, query := sampleRecipes(60), store.Query{Pattern: cutThenSimmer(), First: 3}
	written := make(chan error)
	go func() {
		var err error
		for batch := range slices.Chunk(slices.Concat(recipes, recipes), 10) {
			err = errors.Join(err, writer.Put(t.Context(), batch))
		}
		written <- err
	}()
	for writing := true; writing; {
		select {
		case err := <-written:
			must(t, err)
			writing = false
		default:
		}
		if _, err := reader.Search(t.Context(), query); err != nil {
			t.Error(err)
		}
	}
	page, err := reader.Search(t.Context(), query)
	must(t, err)
	if want := len(matching(t, list100(t, writer, store.Filter{}), query.Pattern)); want == 0 || page.Total != want {
		t.Errorf("the reader counts %d hits, want %d", page.Total, want)
	}

	other, err := kinds.Builtin().Extend("test", strings.NewReader("[actions]\ncut: zorble\n"))
	must(t, err)
	db.open(other)
	wantUnavailable(t, reader.Ping(t.Context()), "another taxonomy")
	wantUnavailable(t, writer.Put(t.Context(), recipes[:1]), "another taxonomy")
}

func TestOtherPeoplesDataAreLeftAlone(t *testing.T) {
	db := emptyDatabase(t)
	s := db.open(kinds.Builtin())
	recipes := sampleRecipes(3)
	must(t, s.Put(t.Context(), recipes))
	db.run("MATCH (r:FlowRecipe {id: '1'}) CREATE (:RecipeflowTestGuest {id: '1'})-[:LIKES]->(r)", nil)
	defer db.run("MATCH (n:RecipeflowTestGuest) DETACH DELETE n", nil)
	must(t, errors.Join(s.Put(t.Context(), recipes), s.Rebuild(t.Context())))
	if len(db.run("MATCH (n:RecipeflowTestGuest)-[:LIKES]->() RETURN n", nil)) != 1 {
		t.Error("a relationship to a recipe did not outlive its replacement")
	}
	for _, r := range recipes {
		_, err := s.Delete(t.Context(), r.ID)
		must(t, err)
	}
	left := db.selected("MATCH (n) UNWIND labels(n) AS label WITH label WHERE toLower(label) CONTAINS 'flow' RETURN label", nil)
	if want := []string{"FlowStore", "RecipeflowTestGuest"}; !slices.Equal(left, want) {
		t.Errorf("nodes left: %v, want %v", left, want)
	}
}

func TestCheckFindsEditsAndRebuildMendsThem(t *testing.T) {
	db := emptyDatabase(t)
	s := db.open(kinds.Builtin())
	must(t, s.Put(t.Context(), sampleRecipes(4)))
	for _, edit := range []string{
		"MATCH (c:FlowAction) WITH c LIMIT 1 SET c.term = 'grate'",
		"MATCH (c:FlowFood) SET c.kinds = ['tool']",
		"MATCH (x:FlowIndex) SET x.spots = [n IN x.spots | n + 1]",
		"MATCH ()-[o:OCCURS_IN]->(:FlowIndex) WITH o LIMIT 1 DELETE o",
		"MATCH (r:FlowRecipe {id: '1'})-[:HAS_CONCEPT]->(c) DETACH DELETE r, c",
	} {
		db.run(edit, nil)
		if err := s.Check(t.Context()); !errors.Is(err, store.ErrDamaged) {
			t.Errorf("Check after %s: %v", edit, err)
		}
		must(t, errors.Join(s.Rebuild(t.Context()), s.Check(t.Context())))
	}
}

func TestTextThatIsNotUTF8IsRefused(t *testing.T) {
	s := emptyDatabase(t).open(kinds.Builtin())
	err := s.Put(t.Context(), []*graph.Recipe{{ID: "good"}, {ID: "bad", Steps: []string{"caf\xe9"}}})
	if !errors.Is(err, graph.ErrInvalid) || len(list100(t, s, store.Filter{})) > 0 {
		t.Errorf("Put: %v", err)
	}
}

func TestServerStopsWorkThatNoOneWaitsFor(t *testing.T) {
	db := emptyDatabase(t)
	s := db.open(kinds.Builtin())
	r := &graph.Recipe{ID: "eggs", Steps: []string{"Eggs."}}
	hopeless := &pattern.Pattern{Without: []pattern.Pattern{{Nodes: []pattern.Node{{Name: "one more"}}}}}
	for i := range 100 {
		r.Graph.Concepts = append(r.Graph.Concepts, graph.Concept{Type: graph.Food, Modality: graph.Required, Span: graph.Span{Part: graph.PartStep, End: 1}})
		if i > 0 {
			r.Graph.Arcs = append(r.Graph.Arcs, graph.Arc{Source: i, Label: graph.Target})
		}
		if i < 8 {
			hopeless.Nodes = append(hopeless.Nodes, pattern.Node{Name: strconv.Itoa(i)})
		}
	}
	must(t, s.Put(t.Context(), []*graph.Recipe{r}))
	awaitRunning := func(want int) {
		t.Helper()
		const running = "SHOW TRANSACTIONS YIELD currentQuery AS q, currentQueryStatus AS s WHERE q CONTAINS $part AND s = 'running' RETURN q"
		// Well under the transaction's own limit, which would end it too.
		for start := time.Now(); len(db.run(running, params{"part": "best7"})) != want; time.Sleep(50 * time.Millisecond) {
			if time.Since(start) > defaultTimeout/2 {
				t.Fatalf("the server does not have %d such searches running", want)
			}
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	ended := make(chan error, 1)
	go func() {
		_, err := s.Search(ctx, store.Query{Pattern: hopeless})
		ended <- err
	}()
	awaitRunning(1)
	cancel()
	if err := <-ended; !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled search: %v", err)
	}
	awaitRunning(0)

	s.config.Timeout = 300 * time.Millisecond
	if _, err := s.Search(t.Context(), store.Query{Pattern: hopeless}); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("a search past the time limit: %v", err)
	}
	awaitRunning(0)
}

func TestOpenIndexesAgainAfterAnotherVersion(t *testing.T) {
	db := emptyDatabase(t)
	must(t, db.open(kinds.Builtin()).Put(t.Context(), sampleRecipes(3)))
	db.run("MATCH (s:FlowStore), (x:FlowIndex) SET s.taxonomy = 'old', s.profiles = 'old', x.process = 'abc '", nil)
	must(t, db.open(kinds.Builtin()).Check(t.Context()))
}

func TestTablesTooLongForBytesAreSearchedAlike(t *testing.T) {
	s := emptyDatabase(t).open(kinds.Builtin())
	// Each food goes into the next action and the one after, so only the tables can settle its links.
	const actions = 2200
	r := &graph.Recipe{ID: "long", Steps: []string{"x"}, ParsedBy: graph.Labelled}
	span := graph.Span{Part: graph.PartStep, End: 1}
	for i := range actions {
		r.Graph.Concepts = append(r.Graph.Concepts,
			graph.Concept{Type: graph.Food, Text: "x", Term: fmt.Sprint("food", i), Modality: graph.Required, Span: span, Confidence: 1},
			graph.Concept{Type: graph.Action, Text: "x", Term: fmt.Sprint("action", i), Modality: graph.Required, Span: span, Confidence: 1})
		for _, ends := range [][2]int{{2 * i, 2*i + 1}, {2 * i, 2*i + 3}, {2*i + 1, 2*i + 3}} {
			if ends[1] < 2*actions {
				r.Graph.Arcs = append(r.Graph.Arcs, graph.Arc{Source: ends[0], Target: ends[1], Label: graph.ArcLabels()[0], Confidence: 1})
			}
		}
	}
	if _, wide := s.indexProperties(r, shape.Lay(&r.Graph), "")["arcs"].([]int); !wide {
		t.Fatal("the recipe is too short for this test")
	}
	must(t, s.Put(t.Context(), []*graph.Recipe{r}))
	for action, want := range map[string]int{"action2100": 1, "action2101": 1, "action2102": 0} {
		page, err := s.Search(t.Context(), store.Query{First: 1, Pattern: &pattern.Pattern{
			Nodes: []pattern.Node{{Name: "a", Is: []string{"food2100"}}, {Name: "b", Is: []string{action}}},
			Links: []pattern.Link{{From: "a", To: "b", Reach: pattern.Arc}},
		}})
		if must(t, err); page.Total != want {
			t.Errorf("%d hits for %s, want %d", page.Total, action, want)
		}
	}
}
