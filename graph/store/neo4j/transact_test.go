package neo4j

import (
	"context"
	"slices"
	"strings"
	"testing"
	"time"

	bolt "github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
)

// readsOf returns a call for each way in which a store reads.
func readsOf(ctx context.Context, s *Store) map[string]func() error {
	failure := func(_ any, err error) error { return err }
	return map[string]func() error{
		"a search": func() error { return failure(s.Search(ctx, store.Query{Pattern: cutThenSimmer(), First: 1})) },
		"a list":   func() error { return failure(s.Search(ctx, store.Query{First: 1})) },
		"Get":      func() error { return failure(s.Get(ctx, []string{"1"})) },
		"Terms":    func() error { return failure(s.Terms(ctx, store.TermQuery{Names: []string{"cut"}})) },
		"Ping":     func() error { return s.Ping(ctx) },
	}
}

// One server always has its own writes, so this shows that every read would make a cluster's member wait for them.
func TestEveryReadCarriesTheBookmarkOfTheLastWrite(t *testing.T) {
	db := emptyDatabase(t)
	db.config.URI = strings.Replace(db.config.URI, "bolt://", "neo4j://", 1)
	s := db.open(kinds.Builtin())
	held := func() bolt.Bookmarks {
		bookmarks, err := s.bookmarks.GetBookmarks(t.Context())
		must(t, err)
		return bookmarks
	}
	before := held()
	must(t, s.Put(t.Context(), sampleRecipes(2)))
	if after := held(); len(after) == 0 || slices.Equal(after, before) {
		t.Fatalf("the bookmarks went from %q to %q", before, after)
	}
	must(t, s.bookmarks.UpdateBookmarks(t.Context(), held(), bolt.Bookmarks{"unheard of"}))
	for name, read := range readsOf(t.Context(), s) {
		if err := read(); err == nil || !strings.Contains(err.Error(), "InvalidBookmark") {
			t.Errorf("%s with a bookmark that the server does not know: %v", name, err)
		}
	}
}

func TestTheServerKnowsAReadAndItsTimeLimit(t *testing.T) {
	s := emptyDatabase(t).open(kinds.Builtin())
	for name, run := range map[string]func(context.Context, func(tx, bool) error) error{"readAutoCommit": s.readAutoCommit, "read": s.read} {
		var refusal error
		// The client never gives up, as if it had been cut off.
		attempt := func(cypher string, limit time.Duration) string {
			s.config.Timeout, refusal = limit, nil
			_ = run(t.Context(), func(in tx, _ bool) error {
				in.ctx = t.Context()
				refusal = in.do(cypher, nil)
				return context.Canceled
			})
			if refusal == nil {
				return "no refusal"
			}
			return refusal.Error()
		}
		// Routing sends a transaction to a follower by this mode.
		if said := attempt(lockState, defaultTimeout); !strings.Contains(said, "AccessMode") {
			t.Errorf("%s of a statement that writes: %s", name, said)
		}
		const endless = "UNWIND range(1, 100000) AS a UNWIND range(1, 100000) AS b MATCH (s:FlowStore) WHERE s.format > a + b RETURN count(*)"
		if said := attempt(endless, 2*time.Second); !strings.Contains(said, "TransactionTimedOut") {
			t.Errorf("%s of a statement that takes hours: %s", name, said)
		}
	}
}

func TestEveryReadNoticesAnotherTaxonomy(t *testing.T) {
	db := emptyDatabase(t)
	s := db.open(kinds.Builtin())
	must(t, s.Put(t.Context(), sampleRecipes(2)))
	other, err := kinds.Builtin().Extend("test", strings.NewReader("[actions]\ncut: zorble\n"))
	must(t, err)
	db.open(other)
	for _, read := range readsOf(t.Context(), s) {
		wantUnavailable(t, read(), "another taxonomy")
	}
	db.wipe()
	for _, read := range readsOf(t.Context(), s) {
		wantUnavailable(t, read(), "was deleted")
	}
}
