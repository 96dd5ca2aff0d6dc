package neo4j

import (
	"errors"
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store/internal/format"
)

func TestAnInterruptedMigrationGoesOnWhereItStopped(t *testing.T) {
	db, released := emptyDatabase(t), migrations
	t.Cleanup(func() { migrations = released })
	defer db.wipe()
	older := db.open(kinds.Builtin())
	must(t, older.Put(t.Context(), sampleRecipes(3)))
	killed := true
	// Each step takes two transactions, and adds to a trail in the store.
	step := func(name string) format.Step[tx] {
		return func(t tx, bookmark string) (string, error) {
			err := t.do(matchStore+"SET s.trail = coalesce(s.trail, '') + $mark", params{"mark": name + bookmark + " "})
			if bookmark == "" {
				return "1", err
			}
			if killed {
				return "", errors.New("killed")
			}
			return "", err
		}
	}
	later := slices.Clip(released)
	later = append(later, step("a"), step("b"))
	migrations = later
	_, err := Open(t.Context(), db.config, kinds.Builtin())
	wantUnavailable(t, err, "killed")
	migrations = released
	wantUnavailable(t, older.Put(t.Context(), sampleRecipes(1)), "newer recipeflow")

	migrations, killed = later, false
	db.open(kinds.Builtin())
	must(t, db.open(kinds.Builtin()).Check(t.Context()))
	if row := db.run("MATCH (s:FlowStore) RETURN s.trail, s.format", nil)[0]; row[0] != "a a1 b b1 " || asInt(row[1]) != later.Current() {
		t.Errorf("the trail and the format are %q", row)
	}
}
