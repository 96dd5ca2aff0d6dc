package neo4j

import (
	"os"
	"regexp"
	"slices"
	"strconv"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/cypher"
	"github.com/recipeflow/recipeflow/graph/internal/sample"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
)

func sampleRecipes(n int) []*graph.Recipe {
	source, recipes := sample.New(4), make([]*graph.Recipe, n)
	for i := range recipes {
		recipes[i] = source.Recipe(strconv.Itoa(i), source.IntN(16))
	}
	return recipes
}

func cutThenSimmer() *pattern.Pattern {
	return &pattern.Pattern{
		Nodes: []pattern.Node{{Name: "cut", Type: graph.Action, Is: []string{"cut"}}, {Name: "simmer", Type: graph.Action, Is: []string{"simmer"}}},
		Links: []pattern.Link{{From: "cut", To: "simmer"}},
	}
}

// selected returns the first column of a statement's rows, sorted.
func (db database) selected(text string, parameters params) []string {
	db.Helper()
	var ids []string
	for _, row := range db.run(text, parameters) {
		ids = append(ids, as[string](row[0]))
	}
	slices.Sort(ids)
	return ids
}

// matching returns the ids of the recipes that pass a filter and that the reference matcher accepts, sorted.
func matching(t *testing.T, recipes []store.Hit, p *pattern.Pattern) []string {
	t.Helper()
	var ids []string
	for _, hit := range recipes {
		match, err := p.Match(t.Context(), &hit.Recipe.Graph)
		if must(t, err); match != nil {
			ids = append(ids, hit.Recipe.ID)
		}
	}
	return ids
}

func list100(t *testing.T, s *Store, filter store.Filter) []store.Hit {
	t.Helper()
	page, err := s.Search(t.Context(), store.Query{Filter: filter, First: 100})
	must(t, err)
	return page.Hits
}

func TestCypherForPeopleSelectsTheSameRecipes(t *testing.T) {
	db := emptyDatabase(t)
	s := db.open(kinds.Builtin())
	must(t, s.Put(t.Context(), sampleRecipes(100)))
	filters := []store.Filter{{}, {}, {NameContains: "CRÈME", Language: "en"}, {Tags: []string{"Entree"}, Origins: []string{"book", "box"}}}
	var passing [][]store.Hit
	for _, filter := range filters {
		passing = append(passing, list100(t, s, filter))
		if query := cypher.For(nil, filter); len(db.selected(query.Text, query.Parameters)) != len(passing[len(passing)-1]) {
			t.Errorf("other recipes than the store's from\n%s", query.Text)
		}
	}
	source := sample.New(5)
	for i := 0; i < 32; {
		p := source.Pattern()
		want := matching(t, passing[i%len(filters)], p)
		if len(want) == 0 {
			continue
		}
		query := cypher.For(p, filters[i%len(filters)])
		if got := db.selected(query.Text, query.Parameters); !slices.Equal(got, want) {
			t.Fatalf("%s\n%v\ngot  %v\nwant %v", query.Text, query.Parameters, got, want)
		}
		i++
	}
}

func TestCypherInTheManual(t *testing.T) {
	db := emptyDatabase(t)
	s := db.open(kinds.Builtin())
	must(t, s.Put(t.Context(), sampleRecipes(100)))
	manual, err := os.ReadFile("../../../docs/neo4j.md")
	must(t, err)
	blocks := regexp.MustCompile("(?s)```cypher\r?\n(.*?)```").FindAllSubmatch(manual, -1)
	want := matching(t, list100(t, s, store.Filter{}), cutThenSimmer())
	if got := db.selected(string(blocks[0][1]), nil); len(want) == 0 || !slices.Equal(got, want) {
		t.Errorf("things cut then simmered: got %v, want %v", got, want)
	}
	for _, block := range blocks[1:] {
		if len(db.run(string(block[1]), nil)) == 0 {
			t.Errorf("no rows from\n%s", block[1])
		}
	}
}
