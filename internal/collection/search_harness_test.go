package collection_test

import (
	"context"
	"os"
	"sync"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/pipeline"
)

// visitor searches a collection.
type visitor struct {
	*testing.T
	*collection.Collection
	store store.Store
}

// parsedOnce parses some recipes the first time that a test asks for them, and gives each test a store of its own.
func parsedOnce(source func() ([]*graph.Recipe, error)) func(*testing.T) visitor {
	parsed := sync.OnceValues(func() ([]*graph.Recipe, error) {
		recipes, err := source()
		if err != nil {
			return nil, err
		}
		parser, err := pipeline.New(pipeline.Options{})
		if err != nil {
			return nil, err
		}
		return parser.ParseAll(context.Background(), recipes)
	})
	return func(t *testing.T) visitor {
		recipes, err := parsed()
		if err != nil {
			t.Fatal(err)
		}
		v := visit(t, t.TempDir(), embedded.Open)
		v.must(v.store.Put(t.Context(), recipes))
		return v
	}
}

func visit(t *testing.T, dir string, open func(string, *kinds.Taxonomy) (*embedded.Store, error)) visitor {
	if _, err := os.Stat(dir); err != nil {
		t.Fatal(err)
	}
	s, err := open(dir, kinds.Builtin())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { s.Close() })
	return visitor{t, collection.New(collection.Options{Store: s}), s}
}

func (v visitor) must(err error) {
	v.Helper()
	if err != nil {
		v.Fatal(err)
	}
}

func typed(text string) collection.Selection { return collection.Selection{Text: &text} }

func exact(query string) collection.Selection { return collection.Selection{Query: &query} }

func (v visitor) find(selection collection.Selection, first int) *collection.Found {
	v.Helper()
	found, err := v.Search(v.Context(), selection, collection.Paging{First: first})
	if err != nil {
		v.Fatalf("%s: %v", said(selection), err)
	}
	return found
}

func said(selection collection.Selection) string {
	for _, text := range []*string{selection.Text, selection.Query} {
		if text != nil {
			return *text
		}
	}
	return "a pattern"
}

func idsOf(found *collection.Found) []string {
	ids := []string{}
	for _, hit := range found.Hits {
		ids = append(ids, hit.Recipe.ID)
	}
	return ids
}

func namesOf(found *collection.Found) []string {
	var names []string
	for _, hit := range found.Hits {
		names = append(names, hit.Recipe.Name)
	}
	return names
}
