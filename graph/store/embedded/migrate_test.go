package embedded

import (
	"errors"
	"slices"
	"strings"
	"testing"

	bolt "go.etcd.io/bbolt"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store/internal/format"
)

func TestAnInterruptedMigrationGoesOnWhereItStopped(t *testing.T) {
	dir, released := stocked(t), migrations
	t.Cleanup(func() { migrations = released })
	keyTrail, errKilled := []byte("trail"), errors.New("killed")
	killAt := "a1"
	// Each step takes three transactions, and adds to a trail in the store.
	step := func(name string) format.Step[*bolt.Tx] {
		return func(tx *bolt.Tx, bookmark string) (string, error) {
			meta := tx.Bucket([]byte(metaName))
			must(t, meta.Put(keyTrail, []byte(string(meta.Get(keyTrail))+name+bookmark+" ")))
			if name+bookmark == killAt {
				return "", errKilled
			}
			return map[string]string{"": "1", "1": "2"}[bookmark], nil
		}
	}
	later := slices.Clip(released)
	later = append(later, step("a"), step("b"))
	for _, killAt = range []string{"a1", "b", "b2"} {
		migrations = later
		if _, err := OpenReadOnly(dir, kinds.Builtin()); !errors.Is(err, errKilled) {
			t.Fatalf("killed at %s: %v", killAt, err)
		}
		migrations = released
		if _, err := Open(dir, kinds.Builtin()); err == nil || !strings.Contains(err.Error(), "newer recipeflow") {
			t.Fatalf("the older release, on a store that was left at %s: %v", killAt, err)
		}
	}
	migrations, killAt = later, ""
	must(t, errors.Join(check(t.Context(), dir), check(t.Context(), dir)))
	tamper(t, dir, func(tables *tables) error {
		if got := string(tables.meta.Get(keyTrail)); got != "a a1 a2 b b1 b2 " {
			t.Errorf("the steps ran as %q", got)
		}
		return nil
	})
}
