// Package storetest is the conformance suite of [store.Store]. It holds a back
// end to the contract and to the reference matcher.
package storetest

import (
	"context"
	"encoding/json"
	"reflect"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Backend is what the suite tests.
type Backend struct {
	// Empty prepares a place without recipes, and returns a function that opens
	// the store there. The suite uses one place at a time, and closes what it opens.
	Empty func(t *testing.T) func(*kinds.Taxonomy) (store.Store, error)
	// Searches is how many random searches to try.
	Searches int
}

// Run runs the suite. If the store has a method Check(context.Context) error,
// that must pass after every test.
func Run(t *testing.T, backend Backend) {
	for _, test := range []struct {
		name string
		run  func(*trial)
	}{
		{"RoundTrip", roundTrip}, {"PutAndDelete", putAndDelete}, {"Refusals", refusals},
		{"Meanings", meanings}, {"Filters", filters}, {"Paging", paging}, {"Terms", terms},
		{"TaxonomyChange", taxonomyChange}, {"Random", random}, {"Diamonds", diamonds},
		{"Sketches", sketches}, {"Revisions", revisions}, {"Neighbors", neighbors}, {"RandomNeighbors", randomNeighbors},
		{"Cancellation", cancellation}, {"Concurrency", concurrency}, {"Replacing", replacing}, {"RacingReplacements", racingReplacements},
		{"Deleting", deleting},
	} {
		t.Run(test.name, func(t *testing.T) {
			tr := &trial{T: t, searches: backend.Searches, open: backend.Empty(t), model: model{recipes: map[string]*graph.Recipe{}}}
			tr.reopen(kinds.Builtin())
			defer func() { tr.must(tr.store.Close()) }()
			test.run(tr)
			tr.check()
		})
	}
}

// trial applies every change to both a store and a model, and compares their answers.
type trial struct {
	*testing.T
	searches int
	open     func(*kinds.Taxonomy) (store.Store, error)
	store    store.Store
	model    model
}

func (t *trial) must(err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func (t *trial) check() {
	t.Helper()
	if checker, ok := t.store.(interface{ Check(context.Context) error }); ok {
		t.must(checker.Check(t.Context()))
	}
}

func (t *trial) reopen(taxonomy *kinds.Taxonomy) {
	t.Helper()
	if t.store != nil {
		t.must(t.store.Close())
	}
	opened, err := t.open(taxonomy)
	t.must(err)
	t.store = opened
	t.model.classifyBy(taxonomy)
}

func (t *trial) put(recipes ...*graph.Recipe) {
	t.Helper()
	t.must(t.store.Put(t.Context(), recipes))
	t.model.put(recipes)
}

func (t *trial) delete(id string) {
	t.Helper()
	found, err := t.store.Delete(t.Context(), id)
	t.must(err)
	if found != (t.model.recipes[id] != nil) {
		t.Fatalf("Delete(%q) = %v", id, found)
	}
	delete(t.model.recipes, id)
}

func (t *trial) agree(what, want, got any) {
	t.Helper()
	if reflect.DeepEqual(want, got) {
		return
	}
	if diff := cmp.Diff(want, got, cmpopts.EquateEmpty()); diff != "" {
		asked, _ := json.Marshal(what)
		t.Fatalf("%.2000s (-want +got):\n%.4000s", asked, diff)
	}
}

func (t *trial) get(ids ...string) {
	t.Helper()
	got, err := t.store.Get(t.Context(), ids)
	t.must(err)
	want := make([]*graph.Recipe, len(ids))
	for i, id := range ids {
		want[i] = t.model.recipes[id]
	}
	t.agree(ids, want, got)
}

func (t *trial) search(query store.Query) *store.Page {
	t.Helper()
	got, err := t.store.Search(t.Context(), query)
	if err != nil {
		asked, _ := json.Marshal(query)
		t.Fatalf("%s: %v", asked, err)
	}
	want, err := t.model.search(t.Context(), query)
	t.must(err)
	want.Revision = got.Revision
	t.agree(query, want, got)
	return got
}

// finds also holds the model to ids written down by hand.
func (t *trial) finds(query store.Query, ids ...string) {
	t.Helper()
	query.First = 100
	var got []string
	for _, hit := range t.search(query).Hits {
		got = append(got, hit.Recipe.ID)
	}
	t.agree(query, ids, got)
}

func (t *trial) terms(query store.TermQuery) []store.TermCount {
	t.Helper()
	got, err := t.store.Terms(t.Context(), query)
	t.must(err)
	t.agree(query, t.model.terms(query), got)
	return got
}
