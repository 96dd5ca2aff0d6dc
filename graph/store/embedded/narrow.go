package embedded

import (
	"bytes"
	"slices"

	"github.com/RoaringBitmap/roaring/v2"
)

// searchSegment counts the docs that the segment is sure of without opening
// them, and opens only those whose least possible cost could make the page.
func (s *search) searchSegment(segment segment) error {
	sure, err := s.filter(segment)
	if err != nil {
		return err
	}
	ids := textTable(segment.bucket.Get(keyIDs))
	if s.question == nil {
		for _, doc := range sure.ToArray() {
			s.total++
			s.ranking.offer(segment.first+doc, 0, ids.at(doc))
		}
		return nil
	}
	e := &estimator{question: s.question, segment: segment}
	maybe, sure, parts := e.narrow(sure, s.question.separable(&s.question.plan.Top))
	if e.err != nil {
		return e.err
	}
	s.addUpFloors(segment.size(), parts)
	for _, doc := range sure.ToArray() {
		floor := int(s.floors[doc])
		if floor > s.ranking.ceiling() || !s.ranking.admits(floor, ids.at(doc)) {
			s.total++
		} else if err := s.verify(segment.first+doc, s.shapeOf(segment.first+doc)); err != nil {
			return err
		}
	}
	for _, doc := range roaring.AndNot(maybe, sure).ToArray() {
		if err := s.verify(segment.first+doc, s.shapeOf(segment.first+doc)); err != nil {
			return err
		}
	}
	return nil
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
	if s.wanted.Name == "" {
		return docs, nil
	}
	names, wanted := textTable(segment.bucket.Get(keyNames)), []byte(s.wanted.Name)
	return roaring.BitmapOf(slices.DeleteFunc(docs.ToArray(), func(doc uint32) bool {
		return !bytes.Contains(names.at(doc), wanted)
	})...), nil
}

// addUpFloors sets the floors of the docs that all parts are sure of.
func (s *search) addUpFloors(size int, parts []estimate) {
	s.floors, s.part = slices.Grow(s.floors[:0], size)[:size], slices.Grow(s.part[:0], size)[:size]
	clear(s.floors)
	for _, part := range parts {
		docs := part.sure.ToArray()
		for _, doc := range docs {
			s.part[doc] = unjoined
		}
		for _, p := range part.costs {
			for i, doc := range p.docs.ToArray() {
				s.part[doc] = min(s.part[doc], floors[p.grades[i]])
			}
		}
		for _, doc := range docs {
			s.floors[doc] += s.part[doc]
		}
	}
}

// shapeOf returns a doc's shape, or nil. Docs come in rising order and often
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
