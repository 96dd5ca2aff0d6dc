package embedded

import (
	"bytes"
	"context"
	"slices"
	"strings"
	"unsafe"

	"github.com/RoaringBitmap/roaring/v2"

	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Keywords implements [store.KeywordIndex].
func (s *Store) Keywords(ctx context.Context, query store.KeywordQuery) ([]store.KeywordCount, error) {
	var counts []store.KeywordCount
	err := s.view(ctx, func(t *tables) error {
		for _, key := range query.Keys {
			if value := t.dictionary.Get([]byte(key)); value != nil {
				counts = append(counts, store.KeywordCount{Key: key, Recipes: int(numberOf(value))})
			}
		}
		for _, prefix := range query.Prefixes {
			for key, value := range withPrefix(t.dictionary, []byte(prefix)) {
				counts = append(counts, store.KeywordCount{Key: string(key), Recipes: int(numberOf(value))})
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return rules.MostUsed(counts, query.First), nil
}

func countKeys(counts map[string]int, keys keyword.Set, change int) {
	for key := range keys.All() {
		// A map keeps the very string that it is given, which is a part of the whole set.
		if keyword.IsCounted(key) {
			counts[strings.Clone(key)] += change
		}
	}
}

func (w *writer) updateDictionary() error {
	values := make(map[string][]byte, len(w.gainedKeys))
	for key, recipes := range w.gainedKeys {
		if recipes == 0 {
			continue
		}
		if value := w.dictionary.Get([]byte(key)); value != nil {
			recipes += int(numberOf(value))
		}
		if values[key] = nil; recipes > 0 {
			values[key] = numberKey(uint32(recipes))
		}
	}
	return putAll(w.dictionary, values)
}

// keywordsOf returns a doc's keys without a copy, so they are good only until the transaction ends.
func (t *tables) keywordsOf(doc uint32) keyword.Set {
	data := t.keywords.Get(numberKey(doc))
	return keyword.Set(unsafe.String(unsafe.SliceData(data), len(data)))
}

// meet keeps those of a segment's docs that meet the query's clauses.
func (s *search) meet(docs *roaring.Bitmap) error {
	for _, clause := range s.clauses {
		if docs.IsEmpty() {
			break
		}
		var having [1 << docBits / 64]uint64
		for _, key := range clause.Any {
			eachPosted(s.posted[key], func(doc uint32) { having[doc/64] |= 1 << (doc % 64) })
		}
		if clause.Not {
			docs.AndNot(roaring.FromDense(having[:], false))
		} else {
			docs.And(roaring.FromDense(having[:], false))
		}
	}
	return s.ctx.Err()
}

// keysOf returns all the keys of some clauses and preferences, in order.
func keysOf(clauses []store.Clause, preferences []store.Preference) (keys []string) {
	for _, clause := range clauses {
		keys = append(keys, clause.Any...)
	}
	for _, preference := range preferences {
		for _, choice := range preference.Choices {
			keys = append(keys, choice.Key)
		}
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}

// readKeywords finds the postings of the query's keys in a segment. Many lie
// together, where a few steps are cheaper than a search from the root.
func (s *search) readKeywords(segment segment) {
	const mostSteps = 4
	clear(s.posted)
	c, wanted := segment.bucket.Cursor(), []byte{factKeyword}
	var at, value []byte
	for i, key := range s.keys {
		wanted = append(wanted[:1], key...)
		for step := 0; step < mostSteps && at != nil && bytes.Compare(at, wanted) < 0 && s.keys[i-1][0] == key[0]; step++ {
			at, value = c.Next()
		}
		if i == 0 || at != nil && bytes.Compare(at, wanted) < 0 {
			at, value = c.Seek(wanted)
		}
		if bytes.Equal(at, wanted) {
			s.posted[key] = value
		}
	}
}

// setRanks works out what the query's preferences cost each doc of a segment.
func (s *search) setRanks(segment segment) {
	size := segment.size()
	s.savings, s.settled = slices.Grow(s.savings[:0], size)[:size], slices.Grow(s.settled[:0], size)[:size]
	clear(s.savings)
	clear(s.settled)
	s.dearest = 0
	for i, preference := range s.preferences {
		s.dearest += preference.Otherwise
		for _, choice := range preference.Choices {
			saving := int32(preference.Otherwise - choice.Cost)
			eachPosted(s.posted[choice.Key], func(doc uint32) {
				if s.settled[doc] <= int32(i) {
					s.settled[doc] = int32(i) + 1
					s.savings[doc] += saving
				}
			})
		}
	}
}

// rankOf returns the rank of a doc of the segment at hand.
func (s *search) rankOf(doc uint32) int { return s.dearest - int(s.savings[doc]) }
