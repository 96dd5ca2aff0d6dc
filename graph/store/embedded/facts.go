package embedded

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"

	"github.com/RoaringBitmap/roaring/v2"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/pattern"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// A fact is something that is true of a recipe. Its key starts with one of these bytes.
const (
	factTag      = 't'
	factLanguage = 'l'
	factKeyword  = 'k'
	// The rest go on with a name. These two are graded by the least that binding it costs.
	factHas   = 'h'
	factEntry = 'e'
	// factPaired is no fact: it marks the names that are common enough in the
	// segment for their pairs to be indexed. A rare name leaves few recipes to verify.
	factPaired = '+'
)

// The facts of a name's amounts, by [shape.Measure]. The first are graded by
// the least minimum, the second by the inverse of the greatest maximum.
var (
	factLowest  = [...]byte{shape.Seconds: 's', shape.Celsius: 'c'}
	factHighest = [...]byte{shape.Seconds: 'S', shape.Celsius: 'C'}
)

// pairing says for which links the segments hold pairs of names, graded by the
// cost of the cheapest match. All lead to an action, as those of sentences do.
type pairing struct {
	fact    byte
	reach   pattern.Reach
	sources []graph.ConceptType
}

var pairings = []pairing{
	{'P', pattern.Path, []graph.ConceptType{graph.Food, graph.Action}},
	{'N', pattern.Next, []graph.ConceptType{graph.Food, graph.Action}},
	{'A', pattern.Arc, []graph.ConceptType{graph.Tool}},
}

func (p pairing) joins(from, to name) bool {
	return slices.Contains(p.sources, from.conceptType) && to.conceptType == graph.Action
}

func factKey(fact byte, subject string) string { return string(rune(fact)) + subject }

func textFactKey(fact byte, text string) string { return factKey(fact, rules.Key(text)) }

func pairKey(fact byte, from, to string) string {
	return string(binary.AppendUvarint([]byte{fact}, uint64(len(from)))) + from + to
}

// grade squeezes a number into a byte and keeps its order: exactly up to 32,
// then in sixteen steps for each doubling.
func grade(x float64) byte {
	if x < 32 {
		return byte(max(x, 0))
	}
	return byte(min(32+math.Float64bits(x)>>48-math.Float64bits(32)>>48, math.MaxUint8))
}

// floors holds the least cost of each grade.
var floors = func() (floors [256]int32) {
	for g := range floors {
		if floors[g] = int32(g); g >= 32 {
			floors[g] = int32(16+g%16) << (g/16 - 1)
		}
	}
	return floors
}()

// posting is the docs of which a fact is true, with a grade for each in their order.
type posting struct {
	docs   *roaring.Bitmap
	grades []byte
}

func (s segment) posting(key string) (posting, error) {
	return decodePosting(s.bucket.Get([]byte(key)))
}

func decodePosting(value []byte) (posting, error) {
	if value == nil {
		return posting{docs: roaring.New()}, nil
	}
	count, size := binary.Uvarint(value)
	docs, err := readBitmap(value[size:][count:])
	if err == nil && docs.GetCardinality() != count {
		err = damaged("a posting of the index has the wrong length")
	}
	return posting{docs: docs, grades: value[size:][:count]}, err
}

// graded returns the docs whose grade is at most a limit, and those whose grade is below it.
func (p posting) graded(limit byte) (atMost, below *roaring.Bitmap) {
	docs := p.docs.ToArray()
	within, under := docs[:0], make([]uint32, 0, len(docs))
	for i, doc := range docs {
		if p.grades[i] <= limit {
			within = append(within, doc)
		}
		if p.grades[i] < limit {
			under = append(under, doc)
		}
	}
	return roaring.BitmapOf(within...), roaring.BitmapOf(under...)
}

// draft is a posting that is being built: for each doc in order, its number shifted left by a byte, plus its grade.
type draft []uint32

// add keeps the lowest grade that a doc is given.
func (d *draft) add(doc uint32, grade byte) {
	item := doc<<8 | uint32(grade)
	if last := len(*d) - 1; last >= 0 && (*d)[last]>>8 == doc {
		(*d)[last] = min((*d)[last], item)
	} else {
		*d = append(*d, item)
	}
}

// The parts of roaring's portable format for one container.
const cookie, headerSize, mostListed, bitsetSize = 12346, 16, 4096, 8192

// eachPosted visits the docs of an encoded posting, which is quicker than making a bitmap of them.
func eachPosted(value []byte, visit func(doc uint32)) {
	if value == nil {
		return
	}
	count, size := binary.Uvarint(value)
	docs := value[size:][count:][headerSize:]
	if count <= mostListed {
		for at := 0; at < len(docs); at += 2 {
			visit(uint32(le.Uint16(docs[at:])))
		}
		return
	}
	for at := 0; at < len(docs); at += 8 {
		for word := le.Uint64(docs[at:]); word != 0; word &= word - 1 {
			visit(uint32(8*at + bits.TrailingZeros64(word)))
		}
	}
}

// encode writes the count, the grades, and the docs in roaring's portable format. A segment's
// docs fit one container, which is many times quicker written by hand than through a bitmap.
func (d draft) encode() []byte {
	value := make([]byte, 0, binary.MaxVarintLen16+len(d)+headerSize+min(2*len(d), bitsetSize))
	value = binary.AppendUvarint(value, uint64(len(d)))
	for _, item := range d {
		value = append(value, byte(item))
	}
	for _, word := range [...]uint32{cookie, 1, uint32(len(d)-1) << 16, headerSize} {
		value = le.AppendUint32(value, word)
	}
	if len(d) <= mostListed {
		for _, item := range d {
			value = le.AppendUint16(value, uint16(item>>8))
		}
		return value
	}
	bitset := value[len(value):][:bitsetSize]
	for _, item := range d {
		bitset[item>>8/8] |= 1 << (item >> 8 % 8)
	}
	return value[:len(value)+bitsetSize]
}
