package storetest

import (
	"slices"
	"strconv"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/sample"
	"github.com/recipeflow/recipeflow/graph/store"
)

func sketches(t *trial) {
	s := sample.New(8)
	var recipes []*graph.Recipe
	for i := range 40 {
		recipes = append(recipes, s.Recipe(strconv.Itoa(i), s.IntN(14)))
	}
	t.put(recipes...)
	promised := func(page *store.Page) (hits []store.Hit) {
		for _, hit := range page.Hits {
			r := &graph.Recipe{ID: hit.Recipe.ID, Tags: hit.Recipe.Tags, Graph: hit.Recipe.Graph}
			r.Graph.Concepts = slices.Clone(r.Graph.Concepts)
			for i := range r.Graph.Concepts {
				r.Graph.Concepts[i].Text = ""
			}
			hits = append(hits, store.Hit{Recipe: r, Match: hit.Match})
		}
		return hits
	}
	for _, query := range []store.Query{{First: 100}, {First: 100, Pattern: cutThenSimmer()}} {
		whole := t.search(query)
		query.Sketch = true
		got, err := t.store.Search(t.Context(), query)
		t.must(err)
		t.agree(query, promised(whole), promised(got))
	}
}

func revisions(t *trial) {
	seen := map[string]bool{"": true}
	for i, change := range []func(){
		func() {}, func() { t.put(chain("a")) }, func() { t.put(chain("a", food("egg"))) }, func() { t.delete("a") },
	} {
		change()
		revision := t.search(store.Query{}).Revision
		if seen[revision] {
			t.Errorf("the revision after change %d is %q again", i, revision)
		}
		seen[revision] = true
		t.agree("the revision after a search", revision, t.search(store.Query{First: 1}).Revision)
	}
}
