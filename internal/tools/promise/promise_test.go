package promise_test

import (
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/internal/tools/promise"
)

type verdict string

const (
	breaks  verdict = "breaks"
	adds    verdict = "adds"
	neutral verdict = "changes nothing"
)

func expect(t *testing.T, change string, made, now promise.Set, want verdict) {
	t.Helper()
	broken, added := promise.Changes(promise.Parse(made.String()), now)
	got := neutral
	if len(broken) > 0 {
		got = breaks
	} else if len(added) > 0 {
		got = adds
	}
	if got != want {
		t.Errorf("%s: it %s, but it should be that it %s; broken %q, added %q", change, got, want, broken, added)
	}
}

type edit struct {
	old, new string
	want     verdict
}

func expectOfEdits(t *testing.T, source string, list func(source string) promise.Set, edits []edit) {
	t.Helper()
	for _, e := range edits {
		if !strings.Contains(source, e.old) {
			t.Fatalf("the source has no %q", e.old)
		}
		expect(t, e.old+" to "+e.new, list(source), list(strings.ReplaceAll(source, e.old, e.new)), e.want)
	}
}
