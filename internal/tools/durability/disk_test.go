//go:build unix && !race

package durability_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/internal/collection"
)

// tooLarge is what the system says where a disk that is really full says "no space left on device".
const tooLarge = "file too large"

// cramped prepares a command that can make no file larger than so many kilobytes.
func (k *kitchen) cramped(kilobytes int, args ...string) *process {
	p := k.prepare(args...)
	p.Path, p.Args = "/bin/sh", append([]string{"sh", "-c", fmt.Sprintf(`ulimit -f %d && exec "$@"`, 2*kilobytes), "sh"}, p.Args...)
	return p
}

func (k *kitchen) storeFile() string { return filepath.Join(k.store, "recipes.db") }

func (k *kitchen) noDrafts() {
	k.Helper()
	beside, _ := filepath.Glob(k.path(".*.*"))
	within, _ := filepath.Glob(k.storeFile() + "?*")
	if drafts := slices.Concat(beside, within); len(drafts) > 0 {
		k.Errorf("drafts are left: %v", drafts)
	}
}

func TestAFullDiskUnderTheStoreIsExplainedAndPasses(t *testing.T) {
	t.Parallel()
	k := withEmbedded(t)
	want := newEdition(k, 3*collection.BatchSize, 0)
	k.write("batch.jsonl", eggs(0, collection.BatchSize, 0))
	k.run("import", "batch.jsonl")
	oneBatch := len(k.read(k.storeFile())) >> 10
	for _, kilobytes := range []int{6, 20, oneBatch} {
		k.empty()
		p := k.cramped(kilobytes, "import", want.file)
		k.explains(p, k.store, "cannot write recipes.db", tooLarge)
		k.noDrafts()
		if found := k.run("check"); !strings.HasPrefix(found, fmt.Sprint(p.added(), " checked")) || kilobytes == oneBatch && p.added() == 0 {
			t.Errorf("in %d kB, %d were added, and the store has %s", kilobytes, p.added(), found)
		}
	}
	k.run("import", want.file)
	k.explains(k.cramped(100, "check", "--rebuild"), "cannot write recipes.db", tooLarge)
	k.noDrafts()

	s := k.start(k.cramped(4, "serve", "--listen", "127.0.0.1:0"))
	if _, err := s.ask(`mutation { putRecipes(recipes: {name: "Toast", steps: "Toast the bread."}) { id } }`); !isUnavailable(err) {
		t.Errorf("a mutation on a full disk: %v", err)
	}
	_, err := s.ask(countBoiled)
	k.must(err)
	if s.kill(); !strings.Contains(s.said.String(), tooLarge) {
		t.Errorf("the log does not have the cause: %s", &s.said)
	}
	if k.run("check"); k.run("export") != want.export {
		t.Error("the store differs from one that always had room")
	}
}

func TestAFullDiskLeavesTheLastBackupAndModel(t *testing.T) {
	t.Parallel()
	k := withEmbedded(t)
	k.write("eggs.jsonl", eggs(0, 40, 0))
	k.run("import", "eggs.jsonl")
	for name, args := range map[string][]string{
		"backup.jsonl": {"export"}, "backup.jsonl.gz": {"export"}, "mine.model": {"train", k.source("labelled.conllu")},
	} {
		k.write(name, "the last one")
		k.explains(k.cramped(1, append(args, "--output", name)...), "cannot write "+name+": "+tooLarge)
		if k.noDrafts(); k.read(k.path(name)) != "the last one" {
			t.Errorf("%s was overwritten", name)
		}
	}
}

// spoilings are the ways in which a whole file goes bad.
var spoilings = map[string]func(string) string{
	"emptied":     func(string) string { return "" },
	"cut early":   func(whole string) string { return whole[:30] },
	"cut":         func(whole string) string { return whole[:len(whole)/8] },
	"overwritten": func(whole string) string { return strings.Repeat("soup", len(whole)/4) },
	"zeroed":      func(whole string) string { return whole[:len(whole)/16] + string(make([]byte, len(whole))) },
}

func TestASpoiltFileIsNamedAndLeftAlone(t *testing.T) {
	t.Parallel()
	k := withEmbedded(t)
	k.write("eggs.jsonl", eggs(0, 300, 0))
	k.run("import", "eggs.jsonl")
	k.run("train", k.source("labelled.conllu"), "--output", "mine.model")
	store, model := k.read(k.storeFile()), k.read(k.path("mine.model"))
	for how, spoil := range spoilings {
		k.must(os.WriteFile(k.storeFile(), []byte(spoil(store)), 0o600))
		for _, args := range [][]string{{"export"}, {"import", "eggs.jsonl"}, {"check", "--rebuild"}} {
			k.explains(k.prepare(args...), k.store, "damaged")
		}
		if k.read(k.storeFile()) != spoil(store) {
			t.Errorf("the %s store was changed", how)
		}
		k.write("mine.model", spoil(model))
		k.explains(k.prepare("parse", "eggs.jsonl", "--model", "mine.model"), "mine.model: ", "model file")
	}
}
