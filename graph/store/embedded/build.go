package embedded

import (
	"context"

	"github.com/RoaringBitmap/roaring/v2"

	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// A name is paired if it is in at least one in so many of a segment's recipes,
// and in more of them than are quicker verified than looked up.
const (
	pairedShare = 64
	pairedLeast = 24
)

// builder collects the facts of a span's shapes.
type builder struct {
	*vocabulary
	named map[byte]*[]draft // by fact, then by name
	texts map[string]*draft // by key
}

// buildSegment returns the keys and values of a span's segment, and how many
// recipes it covers. If like is set, it pairs the names that that one does.
func buildSegment(ctx context.Context, v *vocabulary, covered span, like *segment) (map[string][]byte, int, error) {
	b := &builder{vocabulary: v, named: map[byte]*[]draft{}, texts: map[string]*draft{}}
	ids, names, live := make([]string, covered.size()), make([]string, covered.size()), roaring.New()
	var s shape.Shape
	for doc, data := range between(v.shapes, covered.first, covered.end) {
		e, err := openEntry(&s, doc, data)
		if err != nil {
			return nil, 0, err
		}
		doc -= covered.first
		ids[doc], names[doc] = e.id, e.card.Name
		live.Add(doc)
		b.addTexts(uint16(doc), factTag, e.card.Tags)
		b.addTexts(uint16(doc), factLanguage, e.card.Languages)
		if err := b.addConcepts(uint16(doc), &s); err != nil {
			return nil, 0, err
		}
	}
	recipes := int(live.GetCardinality())
	values := map[string][]byte{
		string(keyLive): bitmapBytes(live), string(keyIDs): newTextTable(ids), string(keyNames): newTextTable(names),
	}
	b.encode(values)

	var paired []int32
	for n, has := range *b.drafts(factHas) {
		common := v.names[n].class != veryTerm && len(has.docs) >= max(pairedLeast, recipes/pairedShare)
		if like != nil {
			common = like.paired(v.keys[n])
		}
		if common {
			paired = append(paired, int32(n))
			values[factKey(factPaired, v.keys[n])] = []byte{}
		}
	}
	return values, recipes, buildPairs(ctx, v, covered, paired, values)
}

func (s segment) paired(nameKey string) bool {
	return s.bucket.Get([]byte(factKey(factPaired, nameKey))) != nil
}

func (b *builder) drafts(fact byte) *[]draft {
	if b.named[fact] == nil {
		b.named[fact] = new([]draft)
	}
	return b.named[fact]
}

func (b *builder) add(fact byte, names []int32, doc uint16, grade byte) {
	drafts := b.drafts(fact)
	if missing := len(b.names) - len(*drafts); missing > 0 {
		*drafts = append(*drafts, make([]draft, missing)...)
	}
	for _, n := range names {
		(*drafts)[n].add(doc, grade)
	}
}

func (b *builder) addTexts(doc uint16, fact byte, texts []string) {
	for _, text := range texts {
		key := textFactKey(fact, text)
		if b.texts[key] == nil {
			b.texts[key] = new(draft)
		}
		b.texts[key].add(doc, 0)
	}
}

func (b *builder) addConcepts(doc uint16, s *shape.Shape) error {
	for place := range s.Places {
		names, err := b.namesAt(s, place)
		if err != nil {
			return err
		}
		own := grade(float64(s.Own(place)))
		b.add(factHas, names, doc, own)
		if s.Traits(place)&shape.Entry != 0 {
			b.add(factEntry, names, doc, own)
		}
	}
	for i := range s.Amounts {
		place, measure, amount := s.Amount(i)
		names, err := b.namesAt(s, place)
		if err != nil {
			return err
		}
		b.add(factLowest[measure], names, doc, grade(amount.Min))
		b.add(factHighest[measure], names, doc, ^grade(amount.Max))
	}
	return nil
}

func (b *builder) encode(values map[string][]byte) {
	for key, d := range b.texts {
		values[key] = d.encode()
	}
	for fact, drafts := range b.named {
		for n := range *drafts {
			if d := &(*drafts)[n]; len(d.docs) > 0 {
				values[factKey(fact, b.keys[n])] = d.encode()
			}
		}
	}
}
