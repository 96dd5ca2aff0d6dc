package embedded

import (
	"context"

	"github.com/RoaringBitmap/roaring/v2"

	"github.com/recipeflow/recipeflow/graph/internal/keyword"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// leastPaired is in how many of a segment's recipes a name must be to be paired. Fewer are
// quicker verified than looked up, and pairs take most of the time that a segment takes to build.
func leastPaired(recipes int) int { return min(max(40, recipes/8), 128) }

// builder collects the facts of a span's shapes.
type builder struct {
	*vocabulary
	named [256][]draft      // by fact, then by name
	texts map[string]*draft // by key
	keyed map[string]*draft // by keyword
}

// buildSegment returns the keys and values of a span's segment, and how many
// recipes it covers. If like is set, it pairs the names that that one does.
func buildSegment(ctx context.Context, v *vocabulary, covered span, like *segment) (map[string][]byte, int, error) {
	b := &builder{vocabulary: v, texts: map[string]*draft{}, keyed: map[string]*draft{}}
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
		b.addTexts(doc, factTag, e.card.Tags)
		b.addTexts(doc, factLanguage, e.card.Languages)
		b.addKeywords(doc, v.keywordsOf(covered.first+doc))
		if err := b.addConcepts(doc, &s); err != nil {
			return nil, 0, err
		}
	}
	recipes := int(live.GetCardinality())
	values := map[string][]byte{
		string(keyLive): bitmapBytes(live), string(keyIDs): newTextTable(ids), string(keyNames): newTextTable(names),
		string(keyFeatures): buildFeatureTable(v.tables, covered),
	}
	var paired []int32
	for n, has := range b.named[factHas] {
		common := v.names[n].class != veryTerm && len(has) >= leastPaired(recipes)
		if like != nil {
			common = like.paired(v.keys[n])
		}
		if common {
			paired = append(paired, int32(n))
			values[factKey(factPaired, v.keys[n])] = []byte{}
		}
	}
	b.encode(values)
	return values, recipes, buildPairs(ctx, v, covered, paired, values)
}

func (s segment) paired(nameKey string) bool {
	return s.bucket.Get([]byte(factKey(factPaired, nameKey))) != nil
}

func (b *builder) add(fact byte, names []int32, doc uint32, grade byte) {
	if missing := len(b.names) - len(b.named[fact]); missing > 0 {
		b.named[fact] = append(b.named[fact], make([]draft, missing)...)
	}
	for _, n := range names {
		b.named[fact][n].add(doc, grade)
	}
}

func (b *builder) addTexts(doc uint32, fact byte, texts []string) {
	for _, text := range texts {
		key := textFactKey(fact, text)
		if b.texts[key] == nil {
			b.texts[key] = new(draft)
		}
		b.texts[key].add(doc, 0)
	}
}

func (b *builder) addKeywords(doc uint32, keys keyword.Set) {
	for key := range keys.All() {
		if !keyword.IsSought(key) {
			continue
		}
		d := b.keyed[key]
		if d == nil {
			d = new(draft)
			b.keyed[key] = d
		}
		d.add(doc, 0)
	}
}

func (b *builder) addConcepts(doc uint32, s *shape.Shape) error {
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
	for key, d := range b.keyed {
		values[factKey(factKeyword, key)] = d.encode()
	}
	for fact, drafts := range b.named {
		for n, d := range drafts {
			if len(d) > 0 {
				values[factKey(byte(fact), b.keys[n])] = d.encode()
			}
		}
	}
}
