package embedded

import (
	"cmp"
	"context"
	"strconv"

	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Search implements [store.Store]. It sees the store as it was at one moment.
func (s *Store) Search(ctx context.Context, query store.Query) (*store.Page, error) {
	if err := rules.CheckQuery(query); err != nil {
		return nil, err
	}
	page := new(store.Page)
	err := s.view(ctx, func(t *tables) error {
		all := &tally{ctx: ctx, wanted: rules.Wanted(query.Filter), clauses: query.Filter.Keywords, ranking: newRanking(query)}
		if query.First > 0 || query.After != nil {
			all.preferences = rules.Preferences(query)
		}
		all.keys = keysOf(all.clauses, all.preferences)
		if err := s.rank(t, query, all); err != nil {
			return err
		}
		docs, hasNext := all.ranking.page()
		page.Total, page.HasNext, page.Revision = int(all.total.Load()), hasNext, strconv.Itoa(t.tx.ID())
		page.Hits = append(page.Hits, make([]store.Hit, len(docs))...)
		return s.share(ctx, t, len(docs), func(t *tables) func(int) error {
			return func(i int) error { return s.prove(ctx, t, query, docs[i], &page.Hits[i]) }
		})
	})
	if err != nil {
		return nil, err
	}
	return page, nil
}

func (s *Store) prove(ctx context.Context, t *tables, query store.Query, found ranked, into *store.Hit) error {
	r, err := t.recipe(found.doc)
	if err != nil {
		return err
	}
	s.classify.SetKinds(r)
	hit, err := rules.Prove(ctx, query, r, found.Position, found.rank)
	if hit == nil {
		return cmp.Or(err, damaged("the index disagrees with recipe %q", found.ID))
	}
	*into = *hit
	return nil
}

// rank counts and ranks the docs that a query selects.
func (s *Store) rank(t *tables, query store.Query, all *tally) (err error) {
	if query.Pattern != nil {
		if all.question, err = t.ask(query.Pattern); err != nil {
			return err
		}
	}
	switch {
	case query.Filter.IDs != nil || query.Filter.Origins != nil:
		run := all.newSearch(t)
		defer run.report()
		for _, doc := range run.listed(query.Filter) {
			if err := run.examine(doc, run.shapeOf(doc)); err != nil {
				return err
			}
		}
		return nil
	case query.Pattern == nil && all.wanted.Blank() && len(all.clauses)+len(all.preferences) == 0:
		run := all.newSearch(t)
		run.listAll(query.After)
		run.report()
		return nil
	}
	spans := t.spansFrom(0)
	return s.share(all.ctx, t, len(spans)+1, func(t *tables) func(int) error {
		run := all.newSearch(t)
		return func(job int) error {
			defer run.report()
			if job == len(spans) {
				return run.searchNewest()
			}
			return run.searchSegment(segment{spans[job], t.segments.Bucket(spans[job].key())})
		}
	})
}
