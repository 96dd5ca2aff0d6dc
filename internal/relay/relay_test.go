package relay

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store"
)

var (
	server   = Holder{Command: "serve", Server: true}
	importer = Holder{Command: "import"}
	reader   = Holder{Command: "search", ReadOnly: true}
)

func optionsOf(t *testing.T, dir string, self Holder) Options {
	return Options{Dir: dir, Kinds: kinds.Builtin(), Self: self, Warn: func(message string) { t.Error(message) }}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func fails(t *testing.T, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Errorf("got %v, want an error that says %q", err, words)
	}
}

func open(t *testing.T, options Options) *Store {
	t.Helper()
	s, err := Open(t.Context(), options)
	must(t, err)
	t.Cleanup(func() { must(t, s.Close()) })
	return s
}

func isGuest(s *Store) bool {
	_, through := s.route.Load().to.(*remote)
	return through
}

// doing returns a recipe with one action, which takes no time.
func doing(term string) []*graph.Recipe {
	action := graph.Concept{
		Type: graph.Action, Text: term, Term: term, Modality: graph.Required, Confidence: 1,
		Span: graph.Span{Part: graph.PartStep, End: len(term)}, Seconds: &graph.Range{},
	}
	return []*graph.Recipe{{ID: term, Steps: []string{term, "Now " + term}, Graph: graph.Flow{Concepts: []graph.Concept{action}}}}
}

func finds(t *testing.T, s *Store, node pattern.Node, want int) {
	t.Helper()
	node.Name = "it"
	page, err := s.Search(t.Context(), store.Query{Pattern: &pattern.Pattern{Nodes: []pattern.Node{node}}})
	if must(t, err); page.Total != want {
		t.Errorf("%+v finds %d, want %d", node, page.Total, want)
	}
}

func TestADamagedRecipeIsNamedToAGuest(t *testing.T) {
	dir := t.TempDir()
	holder := open(t, optionsOf(t, dir, server))
	must(t, holder.Put(t.Context(), doing("zorbleflip")))
	must(t, holder.Close())
	path := filepath.Join(dir, "recipes.db")
	file, err := os.ReadFile(path)
	must(t, err)
	must(t, os.WriteFile(path, bytes.ReplaceAll(file, []byte("Now zorbleflip"), []byte("Not zorbleflip")), 0o600))

	open(t, optionsOf(t, dir, server))
	_, err = open(t, optionsOf(t, dir, reader)).Get(t.Context(), []string{"zorbleflip"})
	if named, ok := errors.AsType[*store.DamagedRecipeError](err); !ok || named.ID != "zorbleflip" || !errors.Is(err, store.ErrDamaged) {
		t.Errorf("got %v", err)
	}
}

func TestABoundOfZeroArrives(t *testing.T) {
	dir := t.TempDir()
	must(t, open(t, optionsOf(t, dir, server)).Put(t.Context(), doing("chop")))
	guest := open(t, optionsOf(t, dir, reader))
	finds(t, guest, pattern.Node{Seconds: &pattern.Bounds{Above: new(0.0)}}, 0)
	finds(t, guest, pattern.Node{Seconds: &pattern.Bounds{AtMost: new(0.0)}}, 1)
}

func TestGuestsGoOnWhenACommandEnds(t *testing.T) {
	dir := t.TempDir()
	first, second, search := open(t, optionsOf(t, dir, importer)), open(t, optionsOf(t, dir, importer)), open(t, optionsOf(t, dir, reader))
	must(t, second.Put(t.Context(), doing("chop")))
	must(t, first.Close())
	must(t, second.Put(t.Context(), doing("dice")))
	finds(t, search, pattern.Node{Is: []string{"cut"}}, 2)
	if isGuest(second) || !isGuest(search) {
		t.Error("the second import did not take the store over")
	}
	must(t, second.Close())
	finds(t, search, pattern.Node{Is: []string{"cut"}}, 2)
}

func TestGuestsLeaveTheStoreToAServerThatRestarts(t *testing.T) {
	dir := t.TempDir()
	holder, guest := open(t, optionsOf(t, dir, server)), open(t, optionsOf(t, dir, importer))
	must(t, holder.Close())
	err := guest.Put(t.Context(), doing("chop"))
	if fails(t, err, "run this command again"); !errors.Is(err, store.ErrUnavailable) {
		t.Error("the error is not ErrUnavailable")
	}
	finds(t, open(t, optionsOf(t, dir, server)), pattern.Node{}, 0)
}

func TestAReadOnlyServerRefusesWrites(t *testing.T) {
	dir, readOnly := t.TempDir(), Holder{Command: "serve", Server: true, ReadOnly: true}
	open(t, optionsOf(t, dir, readOnly))
	must(t, open(t, optionsOf(t, dir, readOnly)).Close()) // A second may run, and leaves the note alone.
	_, err := Open(t.Context(), optionsOf(t, dir, importer))
	fails(t, err, "read-only")
	fails(t, Rebuild(t.Context(), optionsOf(t, dir, importer)), "read-only")

	guest := open(t, optionsOf(t, dir, reader))
	fails(t, guest.Put(t.Context(), doing("chop")), "read-only")
	_, err = guest.Delete(t.Context(), "chop")
	fails(t, err, "read-only")
	fails(t, guest.route.Load().to.(*remote).Rebuild(t.Context()), "read-only")
	finds(t, guest, pattern.Node{}, 0)
}

func TestAHolderRebuildsAndGoesOn(t *testing.T) {
	dir := t.TempDir()
	holder := open(t, optionsOf(t, dir, server))
	must(t, holder.Put(t.Context(), doing("chop")))
	must(t, Rebuild(t.Context(), optionsOf(t, dir, importer)))
	if holder.rebuilds.Load() != 1 {
		t.Error("the holder did not rebuild")
	}
	must(t, holder.Put(t.Context(), doing("dice")))
	finds(t, open(t, optionsOf(t, dir, reader)), pattern.Node{Is: []string{"cut"}}, 2)
}

func TestAGuestWithOtherKindsGetsItsOwnOrARefusal(t *testing.T) {
	dir := t.TempDir()
	holder, options := open(t, optionsOf(t, dir, server)), optionsOf(t, dir, importer)
	var err error
	options.Kinds, err = kinds.Builtin().Extend("test", strings.NewReader("[actions]\ncut: zorble\n"))
	must(t, err)
	guest := open(t, options)
	must(t, guest.Put(t.Context(), doing("zorble")))
	got, err := guest.Get(t.Context(), []string{"zorble"})
	must(t, err)
	page, err := guest.Search(t.Context(), store.Query{First: 1})
	must(t, err)

	_, err = guest.Search(t.Context(), store.Query{Pattern: &pattern.Pattern{Nodes: []pattern.Node{{Name: "it"}}}})
	fails(t, err, "other kinds")
	_, err = guest.Terms(t.Context(), store.TermQuery{})
	fails(t, err, "other kinds")
	_, err = guest.Similar(t.Context(), store.SimilarQuery{})
	fails(t, err, "other kinds")

	must(t, holder.Close())
	want, err := open(t, options).Get(t.Context(), []string{"zorble"})
	must(t, err)
	if diff := cmp.Diff(want[0], got[0]) + cmp.Diff(want[0], page.Hits[0].Recipe); diff != "" || !want[0].Graph.Concepts[0].Is("cut") {
		t.Errorf("(-direct +through the holder)\n%s", diff)
	}
}
