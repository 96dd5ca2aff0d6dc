package embedded

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/profile"
	"github.com/recipeflow/recipeflow/graph/internal/sample"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
)

func check(ctx context.Context, dir string) error {
	s, err := Open(dir, kinds.Builtin())
	if err != nil {
		return err
	}
	return errors.Join(s.Check(ctx), s.Close())
}

func TestCheckFindsDamageAndRebuildMendsIt(t *testing.T) {
	cut := name{graph.Action, termOrKind, "cut"}.key()
	first := span{0, 256}.key()
	dir := stocked(t)
	for what, change := range map[string]func(*tables) error{
		"shape":   func(t *tables) error { return t.shapes.Put(numberKey(7), slices.Clone(t.shapes.Get(numberKey(8)))) },
		"id":      func(t *tables) error { return t.ids.Put([]byte("ghost"), numberKey(3)) },
		"origin":  func(t *tables) error { return t.origins.Put([]byte("ghost"), []byte{}) },
		"word":    func(t *tables) error { return t.words.Delete(numberKey(2)) },
		"members": func(t *tables) error { return t.members.Delete([]byte(cut)) },
		"count":   func(t *tables) error { return t.counts.Put([]byte(cut), encodeCount(1, "cut")) },
		"total":   func(t *tables) error { return t.meta.Put(keyTotal, numberKey(299)) },
		"segment": func(t *tables) error { return t.segments.DeleteBucket(first) },
		"posting": func(t *tables) error { return t.segments.Bucket(first).Delete([]byte(factKey(factHas, cut))) },
		"profile": func(t *tables) error {
			return t.profiles.Put(numberKey(290), encodeProfile(profile.FromKeys([]profile.Key{1})))
		},
		"feature": func(t *tables) error {
			value := slices.Clone(t.segments.Bucket(first).Get(keyFeatures))
			value[len(value)-2]++
			return t.segments.Bucket(first).Put(keyFeatures, value)
		},
		"grade": func(t *tables) error {
			key := []byte(factKey(factHas, cut))
			value := slices.Clone(t.segments.Bucket(first).Get(key))
			value[3]++
			return t.segments.Bucket(first).Put(key, value)
		},
	} {
		tamper(t, dir, change)
		if err := check(t.Context(), dir); !errors.Is(err, store.ErrDamaged) {
			t.Errorf("Check of a wrong %s: %v", what, err)
		}
		must(t, errors.Join(Rebuild(t.Context(), dir, kinds.Builtin()), check(t.Context(), dir)))
	}
}

func TestOpenFinishesAnInterruptedRebuild(t *testing.T) {
	dir := stocked(t)
	tamper(t, dir, (*tables).clearDerived)
	must(t, check(t.Context(), dir))
}

func TestOpenRebuildsTheIndexOfAnotherVersion(t *testing.T) {
	dir := stocked(t)
	tamper(t, dir, func(t *tables) error {
		return errors.Join(t.meta.Put(keyProfiles, []byte("other")), t.tx.DeleteBucket([]byte("profiles")))
	})
	must(t, check(t.Context(), dir))
}

func TestADamagedRecipeIsNamedAndCanBeDeleted(t *testing.T) {
	dir := stocked(t)
	tamper(t, dir, func(t *tables) error { return t.recipes.Put(numberKey(7), []byte("burnt")) })
	s, err := Open(dir, kinds.Builtin())
	must(t, err)
	defer s.Close()
	_, getErr := s.Get(t.Context(), []string{"7"})
	for _, err := range []error{getErr, s.Check(t.Context())} {
		if !errors.Is(err, store.ErrDamaged) || !strings.Contains(err.Error(), `recipe "7"`) {
			t.Errorf("got %v", err)
		}
	}
	_, err = s.Delete(t.Context(), "7")
	must(t, errors.Join(err, s.Check(t.Context())))
}

func TestScribbledFilesGiveErrorsAndNeverPanic(t *testing.T) {
	whole, source, noticed := contents(t, stocked(t)), sample.New(5), 0
	for range 30 {
		dir, data := t.TempDir(), slices.Clone(whole)
		for range 40 {
			data[source.IntN(len(data))] = byte(source.Uint32())
		}
		must(t, os.WriteFile(filepath.Join(dir, fileName), data, 0o600))
		s, err := OpenReadOnly(dir, kinds.Builtin())
		if err == nil {
			for range 20 {
				_, searchErr := s.Search(t.Context(), store.Query{Pattern: source.Pattern(), First: 5})
				_, similarErr := s.Similar(t.Context(), store.SimilarQuery{Graph: source.Flow(9), First: 5})
				err = errors.Join(err, searchErr, similarErr)
			}
			err = errors.Join(err, s.Check(t.Context()), s.Close())
		}
		if errors.Is(err, store.ErrDamaged) {
			noticed++
		}
	}
	if noticed < 25 {
		t.Errorf("damage was noticed in only %d of 30 files", noticed)
	}
}
