package embedded

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	bolt "go.etcd.io/bbolt"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store/internal/codec"
)

// indexPages returns the first page of each large table of the index, and the list of free pages.
func indexPages(t *testing.T, dir string) (pages []int) {
	db, err := openFile(filepath.Join(dir, fileName), false)
	must(t, err)
	defer db.Close()
	must(t, db.View(func(tx *bolt.Tx) error {
		for _, name := range []string{shapesName, "ids", "segments"} {
			if page := int(tx.Bucket([]byte(name)).RootPage()); page != 0 {
				pages = append(pages, page)
			}
		}
		for id := range int(tx.Size()) / db.Info().PageSize {
			if page, err := tx.Page(id); err == nil && page.Type == "freelist" {
				pages = append(pages, id)
			}
		}
		return nil
	}))
	return pages
}

func TestRebuildSavesAllThatIsNotOnAnOverwrittenPage(t *testing.T) {
	sound := stocked(t)
	pages := indexPages(t, sound)
	whole, recipes := contents(t, sound), sampleRecipes(300)
	ids, size := make([]string, len(recipes)), os.Getpagesize()
	for i, r := range recipes {
		ids[i] = r.ID
	}
	holding := func(id int) int { return bytes.Index(whole, codec.Encode(recipes[id])) / size }
	for _, page := range append(pages, holding(7), holding(200)) {
		dir, data := t.TempDir(), slices.Clone(whole)
		clear(data[page*size:][:size])
		must(t, os.WriteFile(filepath.Join(dir, fileName), data, 0o600))
		told := Rebuild(t.Context(), dir, kinds.Builtin())
		s, err := Open(dir, kinds.Builtin())
		must(t, err)
		found, err := s.Get(t.Context(), ids)
		must(t, errors.Join(err, s.Check(t.Context()), s.Close()))
		lost := 0
		for i, r := range found {
			if r == nil {
				if lost++; told == nil || lost <= 20 && !strings.Contains(told.Error(), strconv.Quote(ids[i])) {
					t.Errorf("page %d: recipe %s is lost, and Rebuild says %v", page, ids[i], told)
				}
			} else if !codec.Same(r, recipes[i]) {
				t.Errorf("page %d: recipe %s has changed", page, r.ID)
			}
		}
		kept, _ := filepath.Glob(filepath.Join(dir, fileName+".*"))
		if lost > size/20 || slices.Contains(pages, page) != (lost == 0) || len(kept) != min(lost, 1) || (told == nil) != (lost == 0) {
			t.Errorf("page %d: %d are lost, %v is kept, and Rebuild says %v", page, lost, kept, told)
		}
	}
}

func TestAWriterThatWaitedThroughARebuildWritesToTheNewFile(t *testing.T) {
	dir, other := stocked(t), stocked(t)
	path := filepath.Join(dir, fileName)
	held, err := openFile(path, true)
	must(t, err)
	written := make(chan error)
	go func() {
		s, err := Open(dir, kinds.Builtin())
		for errors.Is(err, ErrLocked) {
			s, err = Open(dir, kinds.Builtin())
		}
		if err == nil {
			_, err = s.Delete(t.Context(), "7")
			err = errors.Join(err, s.Close())
		}
		written <- err
	}()
	// As long as a rebuild takes; in whatever order the two then go, the write must hold.
	must(t, Rebuild(t.Context(), other, kinds.Builtin()))
	must(t, errors.Join(os.Rename(filepath.Join(other, fileName), path), held.Close(), <-written))
	s, err := Open(dir, kinds.Builtin())
	must(t, err)
	defer s.Close()
	if found, err := s.Get(t.Context(), []string{"7"}); err != nil || found[0] != nil {
		t.Errorf("the deletion went to the old file (%v)", err)
	}
}
