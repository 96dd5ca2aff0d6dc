package embedded

import (
	"context"
	"maps"
	"slices"
	"sync/atomic"

	bolt "go.etcd.io/bbolt"

	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// tally is what the workers on one query share.
type tally struct {
	ctx         context.Context
	wanted      rules.Card
	clauses     []store.Clause
	preferences []store.Preference
	keys        []string  // of both, in order
	question    *question // nil without a pattern
	ranking     *ranking
	total       atomic.Int64
}

// search is one worker on a query.
type search struct {
	*tally
	*tables
	verifier *shape.Verifier
	counted  int // since the last report

	cursor     *bolt.Cursor // over the shapes
	at         []byte       // the key at the cursor
	shape      shape.Shape
	floors     []int32           // by doc of the segment at hand
	grades     []byte            // likewise
	posted     map[string][]byte // the postings of the keys in the segment at hand
	dearest    int               // the rank of a doc that has no choice
	savings    []int32           // by doc: what its choices take off that
	settled    []int32           // by doc: the last preference, counted from 1, of which it has a choice
	docs       []uint32
	contenders []uint64 // a floor, then a doc
}

func (all *tally) newSearch(t *tables) *search {
	s := &search{tally: all, tables: t, cursor: t.shapes.Cursor(), posted: make(map[string][]byte, len(all.keys))}
	if all.question != nil {
		s.verifier = shape.NewVerifier(all.ctx, all.question.plan, all.question.byWord)
	}
	return s
}

func (s *search) report() {
	s.total.Add(int64(s.counted))
	s.counted = 0
}

// searchNewest goes through the docs that no segment covers.
func (s *search) searchNewest() error {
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
	s.counted = int(s.setting(keyTotal))
	var from []byte
	if after != nil && after.Cost > 0 {
		return
	} else if after != nil && after.Cost == 0 {
		from = []byte(after.ID)
	}
	c := s.ids.Cursor()
	for id, doc := c.Seek(from); id != nil && s.ranking.admits(0, id); id, doc = c.Next() {
		s.ranking.offer(numberOf(doc), 0, 0, id)
	}
}

// examine counts and ranks a doc of which no segment has said anything.
func (s *search) examine(doc uint32, data []byte) error {
	if !s.wanted.Blank() {
		if e, err := openEntry(&s.shape, doc, data); err != nil || !e.card.Meets(s.wanted) {
			return err
		}
	}
	if len(s.clauses) > 0 && !rules.Holds(s.keywordsOf(doc), s.clauses) {
		return nil
	}
	// Most docs do not match, and ranking one takes longer than finding that out.
	cost, found, err := s.cheapest(doc, data, s.ranking.ceiling())
	if found {
		if s.counted++; cost <= s.ranking.ceiling() {
			rank := rules.Rank(s.keywordsOf(doc), s.preferences)
			s.ranking.offer(doc, rank, rank+cost, idOf(&s.shape))
		}
	}
	return err
}

func (s *search) cheapest(doc uint32, data []byte, ceiling int) (cost int, found bool, err error) {
	if err := openShape(&s.shape, doc, data); err != nil || s.verifier == nil {
		return 0, err == nil, err
	}
	return s.verifier.Cheapest(&s.shape, ceiling)
}

// verify counts a doc of a segment if it holds the pattern, and ranks it unless it costs more than the ceiling.
func (s *search) verify(segment segment, doc uint32, ceiling int) error {
	rank, number := s.rankOf(doc), segment.first+doc
	cost, found, err := s.cheapest(number, s.shapeOf(number), ceiling-rank)
	if found {
		if s.counted++; rank+cost <= ceiling {
			s.ranking.offer(number, rank, rank+cost, idOf(&s.shape))
		}
	}
	return err
}
