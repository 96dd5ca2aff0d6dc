package neo4j

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/recipeflow/recipeflow/graph/internal/plain"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/internal/cores"
)

// A search's statement reads the store's state before it, and the hits' recipes after it, to save two round trips.
const (
	beforeMatch = "WITH COLLECT { " + matchStore + "RETURN [" + stateFields + "] } AS states\nCALL () {\n"
	afterMatch  = "\n}\nRETURN total, [hit IN page | hit[..3]], [hit IN page[..$limit - 1] | hit[3].packed], states"
)

// match answers a query with a pattern or keywords.
func (s *Store) match(ctx context.Context, query store.Query) (page *store.Page, err error) {
	work := func(t tx, _ bool) (err error) {
		page, err = s.matchIn(t, query)
		return err
	}
	// Whatever else goes wrong, read tries again or finds out why.
	if err = s.readAutoCommit(ctx, work); err != nil && ended(ctx) == nil && !errors.Is(err, context.DeadlineExceeded) {
		err = s.read(ctx, work)
	}
	return page, err
}

func (s *Store) matchIn(t tx, query store.Query) (*store.Page, error) {
	parameters := paging(query)
	filter := plain.Filter(query.Filter, parameters)
	var statement string
	if query.Pattern == nil {
		statement = keywordStatement(query, filter, parameters)
	} else {
		c := newCompiler(query.Pattern, parameters)
		if err := c.weigh(t, s.weights); err != nil {
			return nil, err
		}
		statement = c.statement(query, filter)
	}
	rows, err := t.rows(beforeMatch+statement+afterMatch, parameters)
	if err != nil {
		return nil, err
	}
	packed, states := as[[]any](rows[0][2]), as[[]any](rows[0][3])
	revision, ready := "", false
	if len(states) > 0 {
		revision, ready = s.readyIn(as[[]any](states[0]))
	}
	if !ready {
		return nil, s.unavailable("the store was changed during a search")
	}
	page, positions := pageOf(query, rows[0], revision)
	if page.Hits, err = s.proveAll(t.ctx, query, positions, as[[]any](rows[0][1]), packed); err != nil {
		return nil, err
	}
	return page, nil
}

func (s *Store) proveAll(ctx context.Context, query store.Query, positions []store.Position, ranked, packed []any) ([]store.Hit, error) {
	// Both the old and the new index of a recipe may have been seen.
	seen := make(map[string]bool, len(positions))
	for _, at := range positions {
		if seen[at.ID] {
			return nil, disagrees(at.ID)
		}
		seen[at.ID] = true
	}
	hits := slices.Grow([]store.Hit(nil), len(positions))[:len(positions)]
	return hits, cores.Each(len(hits), func(i int) error {
		r, err := s.unpack(positions[i].ID, packed[i])
		if err != nil {
			return err
		}
		hit, err := rules.Prove(ctx, query, r, positions[i], asInt(as[[]any](ranked[i])[2]))
		if hit == nil {
			return cmp.Or(err, disagrees(positions[i].ID))
		}
		hits[i] = *hit
		return nil
	})
}
