package embedded

import (
	"context"
	"maps"
	"slices"
	"strconv"

	bolt "go.etcd.io/bbolt"

	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// Search implements [store.Store]. It sees the store as it was at one moment.
func (s *Store) Search(ctx context.Context, query store.Query) (*store.Page, error) {
	if err := rules.CheckQuery(query); err != nil {
		return nil, err
	}
	page := new(store.Page)
	err := s.view(ctx, func(t *tables) error {
		run := &search{tables: t, ctx: ctx, wanted: rules.Wanted(query.Filter), ranking: newRanking(query), cursor: t.shapes.Cursor()}
		if err := run.run(query); err != nil {
			return err
		}
		docs, hasNext := run.ranking.page()
		page.Total, page.HasNext, page.Revision = run.total, hasNext, strconv.Itoa(t.tx.ID())
		for _, found := range docs {
			r, err := t.recipe(found.doc)
			if err != nil {
				return err
			}
			s.classify.SetKinds(r)
			hit, err := rules.Prove(ctx, query, r, found.Position)
			if err != nil {
				return err
			}
			if hit == nil {
				return damaged("the index disagrees with recipe %q", found.ID)
			}
			page.Hits = append(page.Hits, *hit)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return page, nil
}

// search counts and ranks the docs that one query selects.
type search struct {
	*tables
	ctx      context.Context
	wanted   rules.Card
	question *question // nil without a pattern
	verifier *shape.Verifier
	ranking  *ranking
	total    int

	cursor *bolt.Cursor // over the shapes
	at     []byte       // the key at the cursor
	shape  shape.Shape
	floors []int32 // by doc of the segment at hand
	grades []byte  // likewise
	docs   []uint32
}

func (s *search) run(query store.Query) (err error) {
	if query.Pattern != nil {
		if s.question, err = s.ask(query.Pattern); err != nil {
			return err
		}
		s.verifier = shape.NewVerifier(s.ctx, s.question.plan, s.question.byWord)
	}
	switch {
	case query.Filter.IDs != nil || query.Filter.Origins != nil:
		for _, doc := range s.listed(query.Filter) {
			if err := s.examine(doc, s.shapes.Get(numberKey(doc))); err != nil {
				return err
			}
		}
		return nil
	case query.Pattern == nil && s.wanted.Blank():
		s.listAll(query.After)
		return nil
	}
	for segment := range s.segmentsFrom(0) {
		if err := s.searchSegment(segment); err != nil {
			return err
		}
	}
	for doc, data := range between(s.shapes, s.setting(keyIndexed), s.nextDoc()) {
		if err := s.examine(doc, data); err != nil {
			return err
		}
	}
	return nil
}

// listed returns the docs that have one of a filter's ids and one of its origins.
func (s *search) listed(filter store.Filter) []uint32 {
	byID, byOrigin := map[uint32]bool{}, map[uint32]bool{}
	for _, id := range filter.IDs {
		if doc, ok := s.docOf(id); ok {
			byID[doc] = true
		}
	}
	for _, origin := range filter.Origins {
		prefix := originKey(origin)
		for key := range withPrefix(s.origins, prefix) {
			if doc := numberOf(key[len(prefix):]); filter.IDs == nil || byID[doc] {
				byOrigin[doc] = true
			}
		}
	}
	if filter.Origins == nil {
		return slices.Sorted(maps.Keys(byID))
	}
	return slices.Sorted(maps.Keys(byOrigin))
}

// listAll pages through the ids, which are in order already.
func (s *search) listAll(after *store.Position) {
	s.total = int(s.setting(keyTotal))
	var from []byte
	if after != nil && after.Cost > 0 {
		return
	} else if after != nil && after.Cost == 0 {
		from = []byte(after.ID)
	}
	c := s.ids.Cursor()
	for id, doc := c.Seek(from); id != nil && s.ranking.admits(0, id); id, doc = c.Next() {
		s.ranking.offer(numberOf(doc), 0, id)
	}
}

// examine counts and ranks a doc of which no segment has said anything.
func (s *search) examine(doc uint32, data []byte) error {
	if !s.wanted.Blank() {
		if e, err := openEntry(&s.shape, doc, data); err != nil || !e.card.Meets(s.wanted) {
			return err
		}
	}
	return s.verify(doc, data, s.ranking.ceiling())
}

// verify counts a doc that passes the filter if it holds the pattern, and ranks it unless it costs more than the ceiling.
func (s *search) verify(doc uint32, data []byte, ceiling int) (err error) {
	if err := openShape(&s.shape, doc, data); err != nil {
		return err
	}
	cost, found := 0, true
	if s.verifier != nil {
		cost, found, err = s.verifier.Cheapest(&s.shape, ceiling)
	}
	if found {
		if s.total++; cost <= ceiling {
			s.ranking.offer(doc, cost, idOf(&s.shape))
		}
	}
	return err
}
