package embedded

import (
	"encoding/binary"
	"math"
	"slices"
	"sort"

	"github.com/recipeflow/recipeflow/graph/internal/profile"
)

var le = binary.LittleEndian

const (
	scalesSize = 4 * int(profile.Facets)
	// docBits holds the number of any doc within a segment.
	docBits = 13
	docMask = 1<<docBits - 1
)

// encodeProfile returns a profile's scales, then its keys.
func encodeProfile(p profile.Profile) []byte {
	data := make([]byte, 0, scalesSize+4*len(p.Keys))
	for _, scale := range p.Scales {
		data = le.AppendUint32(data, math.Float32bits(scale))
	}
	for _, key := range p.Keys {
		data = le.AppendUint32(data, uint32(key))
	}
	return data
}

// decodeProfile reuses the room of p's keys.
func decodeProfile(p *profile.Profile, data []byte) {
	p.Scales, p.Keys = scalesAt(data), p.Keys[:0]
	for data = data[scalesSize:]; len(data) >= 4; data = data[4:] {
		p.Keys = append(p.Keys, profile.Key(le.Uint32(data)))
	}
}

func scalesAt(data []byte) (scales [profile.Facets]float32) {
	for facet := range scales {
		scales[facet] = math.Float32frombits(le.Uint32(data[4*facet:]))
	}
	return scales
}

// featureTable is the inverted index of a segment's profiles. It is one value,
// as most features are rare and a key for each would cost more than its docs.
type featureTable struct {
	scales []byte // of each doc
	keys   []byte // four bytes each, rising
	starts []byte // where each key's docs start, and where the last end
	docs   []byte // two bytes each
}

func buildFeatureTable(t *tables, covered span) []byte {
	scales := make([]byte, scalesSize*covered.size())
	var uses []uint64 // a key, then a doc
	for doc, data := range between(t.profiles, covered.first, covered.end) {
		doc -= covered.first
		copy(scales[scalesSize*int(doc):], data[:scalesSize])
		if uses == nil {
			uses = make([]uint64, 0, 256*covered.size())
		}
		for data = data[scalesSize:]; len(data) >= 4; data = data[4:] {
			uses = append(uses, uint64(le.Uint32(data))<<docBits|uint64(doc))
		}
	}
	var keys, starts []byte
	docs := make([]byte, 0, 2*len(uses))
	uses = sortByKey(uses)
	for i, use := range uses {
		if i == 0 || use>>docBits != uses[i-1]>>docBits {
			keys, starts = le.AppendUint32(keys, uint32(use>>docBits)), le.AppendUint32(starts, uint32(len(docs)))
		}
		docs = le.AppendUint16(docs, uint16(use&docMask))
	}
	return slices.Concat(le.AppendUint32(nil, uint32(len(keys))), scales, keys, le.AppendUint32(starts, uint32(len(docs))), docs)
}

// sortByKey is a radix sort, which keeps the docs of a key in order and is five times quicker than comparing.
func sortByKey(uses []uint64) []uint64 {
	const digitBits, digits = 11, 1 << 11
	spare := make([]uint64, len(uses))
	for shift := docBits; shift < docBits+32; shift += digitBits {
		var places [digits + 1]int
		for _, use := range uses {
			places[use>>shift%digits+1]++
		}
		for digit := range digits {
			places[digit+1] += places[digit]
		}
		for _, use := range uses {
			spare[places[use>>shift%digits]] = use
			places[use>>shift%digits]++
		}
		uses, spare = spare, uses
	}
	return uses
}

func openFeatureTable(data []byte, covered span) (f featureTable) {
	keysSize := int(le.Uint32(data))
	data = slices.Clip(data[4:])
	take := func(size int) (part []byte) {
		part, data = data[:size:size], data[size:]
		return part
	}
	f.scales, f.keys, f.starts = take(scalesSize*covered.size()), take(keysSize), take(keysSize+4)
	f.docs = data
	return f
}

func (f *featureTable) size() int { return len(f.keys) / 4 }

func (f *featureTable) key(i int) profile.Key { return profile.Key(le.Uint32(f.keys[4*i:])) }

func (f *featureTable) docsAt(i int) []byte {
	return f.docs[le.Uint32(f.starts[4*i:]):le.Uint32(f.starts[4*i+4:])]
}

func (f *featureTable) docsWith(key profile.Key) []byte {
	if i := sort.Search(f.size(), func(i int) bool { return f.key(i) >= key }); i < f.size() && f.key(i) == key {
		return f.docsAt(i)
	}
	return nil
}

// within returns all that the table says of some docs, in a form that can be compared.
func (f featureTable) within(has func(doc uint32) bool) (facts []uint64) {
	for doc := range len(f.scales) / scalesSize {
		if has(uint32(doc)) {
			facts = append(facts, le.Uint64(f.scales[scalesSize*doc:]))
		}
	}
	for i := range f.size() {
		for docs := f.docsAt(i); len(docs) >= 2; docs = docs[2:] {
			if doc := le.Uint16(docs); has(uint32(doc)) {
				facts = append(facts, uint64(f.key(i))<<docBits|uint64(doc))
			}
		}
	}
	return facts
}
