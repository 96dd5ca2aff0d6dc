package embedded

import (
	"encoding/binary"
	"errors"
	"iter"

	"github.com/RoaringBitmap/roaring/v2"
	bolt "go.etcd.io/bbolt"
)

// segmentSizes are the numbers of docs in a segment, each a multiple of the
// next. Docs are covered by the largest segments that they fill, so a recipe
// is indexed once for each size however large the store grows. The few docs
// after the last segment are searched by their shapes alone.
var segmentSizes = []uint32{1 << docBits, 1024, 256}

// span is a range of docs.
type span struct{ first, end uint32 }

func (s span) key() []byte { return append(numberKey(s.first), numberKey(s.end)...) }

func (s span) size() int { return int(s.end - s.first) }

// segment is the index of a span. It maps each fact to a [posting] of docs,
// counted from the span's first. Only its set of live docs ever changes.
type segment struct {
	span
	bucket *bolt.Bucket
}

// The keys of a segment that are not facts.
var (
	keyLive  = []byte("#live")
	keyIDs   = []byte("#ids")   // a [textTable]
	keyNames = []byte("#names") // likewise
	// keyFeatures has a [featureTable]. It sorts far from keyLive, whose page is written again at each deletion.
	keyFeatures = []byte("~features")
)

// segmentsFrom yields the segments that start at a doc or later.
func (t *tables) segmentsFrom(doc uint32) iter.Seq[segment] {
	return func(yield func(segment) bool) {
		c := t.segments.Cursor()
		for key, _ := c.Seek(numberKey(doc)); key != nil; key, _ = c.Next() {
			if !yield(segment{span{numberOf(key), numberOf(key[4:])}, t.segments.Bucket(key)}) {
				return
			}
		}
	}
}

func (t *tables) spansFrom(doc uint32) []span {
	var spans []span
	for s := range t.segmentsFrom(doc) {
		spans = append(spans, s.span)
	}
	return spans
}

func (s segment) live() (*roaring.Bitmap, error) { return readBitmap(s.bucket.Get(keyLive)) }

// growSegments covers the docs that now fill a segment.
func (w *writer) growSegments() error {
	indexed, end := w.setting(keyIndexed), min(w.nextDoc(), w.upTo)
	at := indexed - indexed%w.levels[0]
	for _, size := range w.levels {
		for ; end-at >= size; at += size {
			if at+size <= indexed {
				continue
			}
			if err := w.index(span{at, at + size}); err != nil {
				return err
			}
		}
	}
	return w.meta.Put(keyIndexed, numberKey(max(at, indexed)))
}

// thinSegments takes removed docs out of their segments. One that has lost
// half of its docs is built again, which frees their space.
func (w *writer) thinSegments() error {
	if len(w.removed) == 0 {
		return nil
	}
	for _, covered := range w.spansFrom(0) {
		gone := roaring.New()
		for _, doc := range w.removed {
			if covered.first <= doc && doc < covered.end {
				gone.Add(doc - covered.first)
			}
		}
		if gone.IsEmpty() {
			continue
		}
		s := segment{covered, w.segments.Bucket(covered.key())}
		live, err := s.live()
		if err != nil {
			return err
		}
		if live.AndNot(gone); 2*live.GetCardinality() <= s.bucket.Sequence() {
			err = w.index(covered)
		} else {
			err = s.bucket.Put(keyLive, bitmapBytes(live))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// index replaces the segments within a span by one, or by none if it has no recipes.
func (w *writer) index(covered span) error {
	for _, old := range w.spansFrom(covered.first) {
		if old.end > covered.end {
			break
		}
		if err := w.segments.DeleteBucket(old.key()); err != nil {
			return err
		}
	}
	values, recipes, err := buildSegment(w.ctx, w.vocabulary, covered, nil)
	if err != nil || recipes == 0 {
		return err
	}
	bucket, err := w.segments.CreateBucket(covered.key())
	if err != nil {
		return err
	}
	bucket.FillPercent = 1
	return errors.Join(bucket.SetSequence(uint64(recipes)), putAll(bucket, values))
}

// textTable holds a text for each doc of a segment: where each starts, where the last ends, then the texts.
type textTable []byte

func newTextTable(texts []string) textTable {
	var table textTable
	at := 4 * (len(texts) + 1)
	for _, text := range texts {
		table = binary.LittleEndian.AppendUint32(table, uint32(at))
		at += len(text)
	}
	table = binary.LittleEndian.AppendUint32(table, uint32(at))
	for _, text := range texts {
		table = append(table, text...)
	}
	return table
}

func (t textTable) at(doc uint32) []byte {
	return t[binary.LittleEndian.Uint32(t[4*doc:]):binary.LittleEndian.Uint32(t[4*doc+4:])]
}
