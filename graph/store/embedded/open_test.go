package embedded

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	bolt "go.etcd.io/bbolt"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/sample"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func sampleRecipes(n int) []*graph.Recipe {
	source, recipes := sample.New(4), make([]*graph.Recipe, n)
	for i := range recipes {
		recipes[i] = source.Recipe(strconv.Itoa(i), source.IntN(16))
	}
	return recipes
}

// stocked returns the folder of a closed store with 300 recipes, which make one segment and a tail.
func stocked(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	s, err := Open(dir, kinds.Builtin())
	must(t, err)
	must(t, errors.Join(s.Put(t.Context(), sampleRecipes(300)), s.Close()))
	return dir
}

// tamper changes a closed store behind its back.
func tamper(t *testing.T, dir string, change func(*tables) error) {
	t.Helper()
	db, err := bolt.Open(filepath.Join(dir, fileName), 0o600, nil)
	must(t, err)
	must(t, errors.Join(transact(t.Context(), db.Update, change), db.Close()))
}

func contents(t *testing.T, dir string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(dir, fileName))
	must(t, err)
	return data
}

func TestLocks(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "not", "yet")
	reader, err := OpenReadOnly(dir, kinds.Builtin())
	must(t, err)
	second, err := OpenReadOnly(dir, kinds.Builtin())
	must(t, err)
	if err := reader.Put(t.Context(), sampleRecipes(1)); err == nil {
		t.Error("a read-only store took a recipe")
	}
	if _, err := Open(dir, kinds.Builtin()); !errors.Is(err, ErrLocked) || !errors.Is(err, store.ErrUnavailable) {
		t.Errorf("Open beside readers: %v", err)
	}
	if err := Rebuild(t.Context(), dir, kinds.Builtin()); !errors.Is(err, ErrLocked) {
		t.Errorf("Rebuild beside readers: %v", err)
	}
	must(t, errors.Join(second.Ping(t.Context()), reader.Close(), second.Close()))
	writer, err := Open(dir, kinds.Builtin())
	must(t, err)
	defer writer.Close()
	if _, err := OpenReadOnly(dir, kinds.Builtin()); !errors.Is(err, ErrLocked) {
		t.Errorf("OpenReadOnly beside a writer: %v", err)
	}
}

func TestRefusedFilesStayUntouched(t *testing.T) {
	overwrite := func(dir string, data []byte) { must(t, os.WriteFile(filepath.Join(dir, fileName), data, 0o600)) }
	for _, test := range []struct {
		cause string
		spoil func(dir string)
	}{
		{"newer recipeflow", func(dir string) {
			tamper(t, dir, func(t *tables) error { return t.meta.Put(keyFormat, []byte(strconv.Itoa(migrations.Current()+1))) })
		}},
		{"not a recipeflow store", func(dir string) {
			tamper(t, dir, func(t *tables) error { return t.tx.DeleteBucket([]byte(metaName)) })
		}},
		{"is empty", func(dir string) { overwrite(dir, nil) }},
		{"cut short", func(dir string) { overwrite(dir, contents(t, dir)[:100_000]) }},
		{"damaged", func(dir string) { overwrite(dir, contents(t, dir)[:5000]) }},
		{"damaged", func(dir string) { overwrite(dir, bytes.Repeat([]byte("soup"), 50_000)) }},
	} {
		dir := stocked(t)
		test.spoil(dir)
		before := contents(t, dir)
		_, err := Open(dir, kinds.Builtin())
		if !errors.Is(err, store.ErrUnavailable) || !strings.Contains(err.Error(), test.cause) || !bytes.Equal(before, contents(t, dir)) {
			t.Errorf("got %v, want %q and no change", err, test.cause)
		}
		if err := Rebuild(t.Context(), dir, kinds.Builtin()); err == nil || !bytes.Equal(before, contents(t, dir)) {
			t.Errorf("Rebuild where Open says %q: got %v, want an error and no change", test.cause, err)
		}
	}
}

func TestOpeningWritesOnlyWhatATaxonomyChanges(t *testing.T) {
	dir := stocked(t)
	before := contents(t, dir)
	s, err := Open(dir, kinds.Builtin())
	must(t, err)
	must(t, s.Put(t.Context(), nil))
	if must(t, s.Close()); !bytes.Equal(before, contents(t, dir)) {
		t.Error("opening with the same taxonomy wrote to the file")
	}
	// The page on which the segment starts tells whether it was written again.
	segmentPage := func(kindsFile string) (page uint64) {
		taxonomy, err := kinds.Builtin().Extend("test", strings.NewReader(kindsFile))
		must(t, err)
		s, err := OpenReadOnly(dir, taxonomy)
		must(t, err)
		must(t, errors.Join(s.Check(t.Context()), s.view(t.Context(), func(t *tables) error {
			for segment := range t.segmentsFrom(0) {
				page = uint64(segment.bucket.RootPage())
			}
			return nil
		}), s.Close()))
		return page
	}
	original := segmentPage("")
	if segmentPage("[actions]\ncut: snickersnee\n") != original {
		t.Error("a word that no recipe has rewrote a segment")
	}
	if segmentPage("[actions]\ncut: zorble\n") == original {
		t.Error("a word of its recipes left a segment as it was")
	}
}
