package collection

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/graph/store"
)

func TestACursorReadsBackOnlyIfItIsWhole(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := cursors(rapid.SliceOfN(rapid.Byte(), 8, 8).Draw(t, "digest"))
		position := store.Position{Cost: rapid.Int().Draw(t, "cost"), ID: rapid.String().Draw(t, "id")}
		cursor := c.write(position)
		if got, err := c.read(cursor); err != nil || *got != position {
			t.Fatalf("%q reads as %v, %v", cursor, got, err)
		}
		at := rapid.IntRange(1, len(cursor)-1).Draw(t, "at")
		changed := []byte(cursor)
		changed[at] ^= byte(rapid.IntRange(1, 63).Draw(t, "bits"))
		for _, spoilt := range []string{cursor[:at], cursor[at:], string(changed)} {
			if got, err := c.read(spoilt); err == nil {
				t.Fatalf("%q, spoilt from %q, reads as %v", spoilt, cursor, got)
			}
		}
	})
}
