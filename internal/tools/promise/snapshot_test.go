package promise_test

import (
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/internal/tools/promise"
)

func TestRecordingTakesAdditionsButNoBreak(t *testing.T) {
	file, first, more := filepath.Join(t.TempDir(), "go.txt"), promise.Set{"a": "1"}, promise.Set{"a": "1", "b": ""}
	if _, err := promise.Check(file, nil, first); err == nil {
		t.Error("a missing snapshot passes")
	}
	must(promise.Record(file, nil, first))
	if unrecorded := must(promise.Check(file, nil, more)); !slices.Equal(unrecorded, []string{"b"}) {
		t.Errorf("unrecorded: %q", unrecorded)
	}
	must(promise.Record(file, nil, more))
	if _, err := promise.Record(file, nil, promise.Set{"a": "1", "c": ""}); err == nil || !strings.Contains(err.Error(), "b is gone") {
		t.Errorf("recording a break gives %v", err)
	}
	if unrecorded := must(promise.Check(file, nil, more)); len(unrecorded) > 0 {
		t.Errorf("a refused recording lost %q", unrecorded)
	}
	must(promise.Rewrite(file, nil, first))
	must(promise.Check(file, nil, first))
}

func TestAReleasedPromiseOutlivesItsSnapshot(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("GIT_CONFIG_GLOBAL", os.DevNull)
	t.Setenv("GIT_DIR", filepath.Join(folder, ".git")) // in case a hook of another repository runs this
	t.Setenv("GIT_WORK_TREE", folder)
	t.Setenv("GIT_INDEX_FILE", filepath.Join(folder, ".git", "index"))
	t.Chdir(folder)
	must(promise.Record("go.txt", nil, promise.Set{"a": ""}))
	for _, command := range []string{"init", "add go.txt", "-c user.name=test -c user.email=test@example.com commit -m release", "tag v1.0.0"} {
		must(exec.Command("git", strings.Fields(command)...).Output())
	}
	must(0, os.Remove("go.txt"))
	if _, err := promise.Rewrite("go.txt", nil, promise.Set{"b": ""}); err == nil || !strings.Contains(err.Error(), "a is gone") {
		t.Errorf("got %v", err)
	}
}

func TestTheBaselineOutlivesItsSnapshotWithoutGit(t *testing.T) {
	for _, name := range []string{"commands.txt", "go.txt", "schema.txt"} {
		file, baseline := filepath.Join(t.TempDir(), name), must(promise.Baseline(name))
		must(promise.Rewrite(file, baseline, baseline))
		less, gone := maps.Clone(baseline), slices.Min(slices.Collect(maps.Keys(baseline)))
		delete(less, gone)
		must(0, os.WriteFile(file, []byte(less.String()), 0o600))
		for _, check := range []func(string, promise.Set, promise.Set) ([]string, error){promise.Check, promise.Record, promise.Rewrite} {
			if _, err := check(file, baseline, less); err == nil || !strings.Contains(err.Error(), "\t"+gone+" ") {
				t.Errorf("without %s, %s gives %v", gone, name, err)
			}
		}
	}
}
