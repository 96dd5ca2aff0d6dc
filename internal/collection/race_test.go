package collection_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/pipeline"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

// correctedMeanwhile has a recipe corrected just before the first write to it.
type correctedMeanwhile struct {
	store.Store
	corrected bool
}

func (s *correctedMeanwhile) Replace(ctx context.Context, replacements []store.Replacement) ([]bool, error) {
	if !s.corrected {
		r := *replacements[0].Old
		r.Corrections, s.corrected = []graph.Correction{{Span: r.Graph.Concepts[0].Span}}, true
		if err := s.Put(ctx, []*graph.Recipe{&r}); err != nil {
			return nil, err
		}
	}
	return s.Store.Replace(ctx, replacements)
}

func TestACorrectionMadeMeanwhileIsKept(t *testing.T) {
	parser, err := pipeline.New(pipeline.Options{})
	if err != nil {
		t.Fatal(err)
	}
	quiet := new(notes)
	importAs := func(name string, into store.Store) error {
		egg := read.Item{Recipe: &graph.Recipe{ID: "egg", Name: name, Steps: []string{"Boil the egg."}}}
		_, err := collection.New(collection.Options{Store: into, Parser: parser}).Import(t.Context(), slices.Values([]read.Item{egg}), quiet)
		return err
	}
	for name, write := range map[string]func(store.Store) error{
		"Renamed": func(s store.Store) error { return importAs("Renamed", s) },
		"Egg": func(s store.Store) error {
			_, err := collection.New(collection.Options{Store: s, Parser: parser}).Reparse(t.Context(), true, quiet)
			return err
		},
	} {
		folder, err := embedded.Open(t.TempDir(), kinds.Builtin())
		if err != nil {
			t.Fatal(err)
		}
		err = errors.Join(importAs("Egg", folder), write(&correctedMeanwhile{Store: folder}))
		found, getErr := folder.Get(t.Context(), []string{"egg"})
		if err := errors.Join(err, getErr, folder.Close()); err != nil {
			t.Fatal(err)
		}
		if found[0].Name != name || len(found[0].Corrections) != 1 {
			t.Errorf("%q has %d corrections, want %q with one", found[0].Name, len(found[0].Corrections), name)
		}
	}
}
