package embedded

import (
	"bytes"
	"math"
	"slices"

	"github.com/RoaringBitmap/roaring/v2"
)

// searchSegment counts the docs that the segment is sure of without opening
// them, and opens only those whose least possible cost could make the page.
func (s *search) searchSegment(segment segment) error {
	sure, err := s.filter(segment)
	if err != nil || sure.IsEmpty() {
		return err
	}
	ids := textTable(segment.bucket.Get(keyIDs))
	if s.question == nil {
		s.setRanks(segment)
		for _, doc := range s.list(sure) {
			if s.counted++; s.rankOf(doc) <= s.ranking.ceiling() {
				s.ranking.offer(segment.first+doc, s.rankOf(doc), s.rankOf(doc), ids.at(doc))
			}
		}
		return nil
	}
	e := &estimator{question: s.question, segment: segment}
	maybe, sure, parts := e.narrow(sure)
	if e.err != nil || maybe.IsEmpty() {
		return e.err
	}
	s.setRanks(segment)
	s.setFloors(segment.size(), parts)
	if err := s.rankSure(segment, sure, ids); err != nil {
		return err
	}
	maybe.AndNot(sure)
	for _, doc := range s.list(maybe) {
		ceiling := anyMatch
		if s.couldRank(doc, ids) {
			ceiling = s.ranking.ceiling()
		}
		if err := s.verify(segment, doc, ceiling); err != nil {
			return err
		}
	}
	return nil
}

// rankSure opens the cheapest docs first, so that the page fills with those that will stay on it.
func (s *search) rankSure(segment segment, sure *roaring.Bitmap, ids textTable) error {
	docs, ceiling := s.list(sure), s.ranking.ceiling()
	s.counted, s.contenders = s.counted+len(docs), s.contenders[:0]
	for _, doc := range docs {
		if floor := s.floorOf(doc); floor <= ceiling {
			s.contenders = append(s.contenders, uint64(floor)<<32|uint64(doc))
		}
	}
	slices.Sort(s.contenders)
	for _, contender := range s.contenders {
		if doc := uint32(contender); s.couldRank(doc, ids) {
			s.counted-- // verify counts it again
			if err := s.verify(segment, doc, s.ranking.ceiling()); err != nil {
				return err
			}
		}
	}
	return nil
}

// anyMatch is the ceiling for a doc that is only to be counted.
const anyMatch = -1

// floorOf returns the least that a doc of the segment at hand can cost.
func (s *search) floorOf(doc uint32) int { return s.rankOf(doc) + int(s.floors[doc]) }

func (s *search) couldRank(doc uint32, ids textTable) bool {
	floor := s.floorOf(doc)
	return floor <= s.ranking.ceiling() && s.ranking.admits(floor, ids.at(doc))
}

// list returns the docs of a bitmap, which are good until it is next called.
func (s *search) list(docs *roaring.Bitmap) []uint32 {
	n := int(docs.GetCardinality())
	s.docs = slices.Grow(s.docs[:0], n)[:n]
	return *docs.ToExistingArray(&s.docs)
}

// filter returns the live docs of a segment that have what the filter wants.
func (s *search) filter(segment segment) (*roaring.Bitmap, error) {
	if err := s.ctx.Err(); err != nil {
		return nil, err
	}
	docs, err := segment.live()
	if err != nil {
		return nil, err
	}
	for fact, texts := range map[byte][]string{factTag: s.wanted.Tags, factLanguage: s.wanted.Languages} {
		for _, text := range texts {
			p, err := segment.posting(textFactKey(fact, text))
			if err != nil {
				return nil, err
			}
			docs.And(p.docs)
		}
	}
	s.readKeywords(segment)
	if err := s.meet(docs); err != nil || s.wanted.Name == "" {
		return docs, err
	}
	names, wanted := textTable(segment.bucket.Get(keyNames)), []byte(s.wanted.Name)
	return roaring.BitmapOf(slices.DeleteFunc(s.list(docs), func(doc uint32) bool {
		return !bytes.Contains(names.at(doc), wanted)
	})...), nil
}

var noGrades = bytes.Repeat([]byte{math.MaxUint8}, 1<<docBits)

// setFloors works out the least that each doc's match can cost.
func (s *search) setFloors(size int, parts []estimate) {
	s.floors, s.grades = slices.Grow(s.floors[:0], size)[:size], slices.Grow(s.grades[:0], size)[:size]
	clear(s.floors)
	for _, part := range parts {
		if part.sure.IsEmpty() {
			continue
		}
		copy(s.grades, noGrades)
		for _, p := range part.costs {
			for i, doc := range s.list(p.docs) {
				s.grades[doc] = min(s.grades[doc], p.grades[i])
			}
		}
		for _, doc := range s.list(part.sure) {
			if floor := floors[s.grades[doc]]; s.question.separable {
				s.floors[doc] += floor
			} else {
				s.floors[doc] = max(s.floors[doc], floor)
			}
		}
	}
}

// shapeOf returns a doc's shape, or nil. Docs often come in rising order and
// close together, where a few steps are cheaper than a search from the root.
func (s *search) shapeOf(doc uint32) []byte {
	const mostSteps = 8
	var key, value []byte
	if s.at != nil && doc-numberOf(s.at)-1 < mostSteps {
		for key, value = s.cursor.Next(); key != nil && numberOf(key) < doc; {
			key, value = s.cursor.Next()
		}
	} else {
		key, value = s.cursor.Seek(numberKey(doc))
	}
	if s.at = key; key == nil || numberOf(key) != doc {
		return nil
	}
	return value
}
