package storetest

import (
	"errors"
	"strconv"

	"golang.org/x/sync/errgroup"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
)

func replacing(t *trial) {
	version := func(id, verb string) *graph.Recipe { return chain(id, food("onion"), action(verb)) }
	chopped, fried, boiled, moved := version("a", "chop"), version("a", "fry"), version("a", "boil"), version("b", "chop")
	corrected := version("a", "chop")
	corrected.Corrections = []graph.Correction{{Span: corrected.Graph.Concepts[0].Span}}
	for _, step := range []struct {
		what         string
		replacements []store.Replacement
		done         []bool
		leaves       []*graph.Recipe
	}{
		{"nothing", nil, nil, nil},
		{"an absent recipe", []store.Replacement{{Old: fried, New: chopped}}, []bool{false}, nil},
		{"a new id twice", []store.Replacement{{New: chopped}, {New: fried}}, []bool{true, false}, []*graph.Recipe{chopped}},
		{"what is so already", []store.Replacement{{Old: fried, New: chopped}}, []bool{true}, []*graph.Recipe{chopped}},
		{"a correction", []store.Replacement{{Old: chopped, New: corrected}}, []bool{true}, []*graph.Recipe{corrected}},
		{"a stale recipe", []store.Replacement{{Old: chopped, New: fried}, {Old: chopped, New: moved}}, []bool{false, false}, []*graph.Recipe{corrected}},
		{"in order", []store.Replacement{{Old: corrected, New: fried}, {Old: fried, New: boiled}}, []bool{true, true}, []*graph.Recipe{boiled}},
		{"another id", []store.Replacement{{Old: boiled, New: moved}, {Old: boiled, New: moved}}, []bool{true, true}, []*graph.Recipe{moved}},
		{"a taken id", []store.Replacement{{New: fried}, {Old: fried, New: moved}}, []bool{true, false}, []*graph.Recipe{fried, moved}},
	} {
		done, err := t.store.Replace(t.Context(), step.replacements)
		t.must(err)
		t.agree(step.what, step.done, done)
		clear(t.model.recipes)
		t.model.put(step.leaves)
		t.search(store.Query{First: 9})
		t.terms(store.TermQuery{})
	}
	for _, bad := range []*graph.Recipe{chain(""), nil} {
		if _, err := t.store.Replace(t.Context(), []store.Replacement{{New: chain("good")}, {New: bad}}); !errors.Is(err, graph.ErrInvalid) {
			t.Errorf("Replace by an invalid recipe: %v", err)
		}
	}
	t.finds(store.Query{}, "a", "b")
}

// racingReplacements has writers add tags to one recipe, each reading it and writing it back.
func racingReplacements(t *trial) {
	const writers, writes = 3, 4
	t.put(everyField("shared", "onion"))
	before := len(t.model.recipes["shared"].Tags)
	var writing errgroup.Group
	for w := range writers {
		writing.Go(func() error {
			for added := 0; added < writes; {
				found, err := t.store.Get(t.Context(), []string{"shared"})
				if err != nil {
					return err
				}
				tagged := *found[0]
				tagged.Tags = append([]string{strconv.Itoa(w*writes + added)}, tagged.Tags...)
				done, err := t.store.Replace(t.Context(), []store.Replacement{{Old: found[0], New: &tagged}})
				if err != nil {
					return err
				}
				if done[0] {
					added++
				}
			}
			return nil
		})
	}
	t.must(writing.Wait())
	found, err := t.store.Get(t.Context(), []string{"shared"})
	t.must(err)
	t.agree("tags after the race", before+writes*writers, len(found[0].Tags))
}
