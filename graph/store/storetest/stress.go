package storetest

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
)

// diamonds would not end if a store went along every path, of which there are 2⁶⁰.
func diamonds(t *trial) {
	r := chain("diamonds", action("chop"))
	for i := 0; i < 3*60; i += 3 {
		r.Graph.Concepts = append(r.Graph.Concepts, food("egg"), food("egg"), food("egg"))
		r.Graph.Arcs = append(r.Graph.Arcs, arc(i, i+1), arc(i, i+2), arc(i+1, i+3), arc(i+2, i+3))
	}
	last := len(r.Graph.Concepts) - 1
	r.Graph.Concepts = append(r.Graph.Concepts, action("simmer"))
	r.Graph.Arcs = append(r.Graph.Arcs, graph.Arc{Source: last, Target: last + 1, Label: graph.Destination})
	t.put(r)
	for _, reach := range []pattern.Reach{pattern.Path, pattern.Next} {
		p := cutThenSimmer()
		p.Links[0].Reach = reach
		t.finds(store.Query{Pattern: p}, r.ID)
		p.Links[0].Labels = []graph.ArcLabel{graph.Target}
		t.finds(store.Query{Pattern: p})
		p.Links[0].Labels = []graph.ArcLabel{graph.Target, graph.Destination}
		t.finds(store.Query{Pattern: p}, r.ID)
	}
}

// cancellation would not end if a search outlived its context: its pattern can be bound in 10¹⁶ ways, and all fail.
func cancellation(t *trial) {
	t.put(chain("eggs", slices.Repeat([]graph.Concept{food("egg")}, 100)...))
	hopeless := &pattern.Pattern{Without: []pattern.Pattern{{Nodes: []pattern.Node{{Name: "one more"}}}}}
	for i := range 8 {
		hopeless.Nodes = append(hopeless.Nodes, pattern.Node{Name: strconv.Itoa(i)})
	}
	ctx, cancel := context.WithTimeout(t.Context(), 300*time.Millisecond)
	defer cancel()
	if _, err := t.store.Search(ctx, store.Query{Pattern: hopeless}); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("Search past its deadline: %v", err)
	}
	ctx, cancel = context.WithCancel(t.Context())
	cancel()
	if err := t.store.Put(ctx, []*graph.Recipe{chain("too late")}); !errors.Is(err, context.Canceled) {
		t.Errorf("Put after its context ended: %v", err)
	}
	t.finds(store.Query{}, "eggs")
}

// concurrency has writers race for the same ids, while readers must only ever see whole versions.
func concurrency(t *trial) {
	const writers, writes = 3, 8
	version := func(id string, n int) *graph.Recipe {
		r := chain(id, append(slices.Repeat([]graph.Concept{food("food " + strconv.Itoa(n))}, n), action("chop"), action("simmer"))...)
		r.Name = strconv.Itoa(n)
		return r
	}
	whole := func(r *graph.Recipe) error {
		if r == nil {
			return errors.New("a recipe vanished while it was replaced")
		}
		if n, _ := strconv.Atoi(r.Name); len(r.Graph.Concepts) != n+2 || len(r.Graph.Arcs) != n+1 || r.Graph.Concepts[0].Term != "food "+r.Name {
			return fmt.Errorf("a mix of versions: %+v", r)
		}
		return nil
	}
	t.put(version("a", 1), version("b", 1))
	var writing, reading errgroup.Group
	for w := range writers {
		writing.Go(func() (err error) {
			for i := 0; i < writes && err == nil; i++ {
				n := 1 + w*writes + i
				err = t.store.Put(t.Context(), []*graph.Recipe{version([]string{"a", "b"}[w%2], n), version([]string{"b", "a"}[w%2], n)})
			}
			return err
		})
	}
	written, finish := context.WithCancel(t.Context())
	reading.Go(func() error {
		for written.Err() == nil {
			recipes, err := t.store.Get(t.Context(), []string{"a", "b"})
			page, searchErr := t.store.Search(t.Context(), store.Query{Pattern: cutThenSimmer(), First: 5})
			if err = errors.Join(err, searchErr); err != nil {
				return err
			}
			for _, hit := range page.Hits {
				recipes = append(recipes, hit.Recipe)
			}
			for _, r := range recipes {
				if err := whole(r); err != nil {
					return err
				}
			}
		}
		return nil
	})
	err := writing.Wait()
	finish()
	t.must(errors.Join(err, reading.Wait()))
	survivors, err := t.store.Get(t.Context(), []string{"a", "b"})
	t.must(err)
	t.must(errors.Join(whole(survivors[0]), whole(survivors[1])))
	t.model.put(survivors)
	t.finds(store.Query{Pattern: cutThenSimmer()}, "a", "b")
	t.terms(store.TermQuery{})
}
