package shape

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store/internal/codec"
)

// Shape reads an encoded graph where it lies, by place.
type Shape struct {
	Places, Amounts int
	Note            []byte
	cols            [columns]column
	amounts         []byte
}

// Open points the shape at data. It checks sizes only: reading every number
// would cost more than the search that follows.
func (s *Shape) Open(data []byte) error {
	if len(data) < headerSize {
		return codec.ErrMalformed
	}
	count := func(i int) int { return int(binary.LittleEndian.Uint32(data[4*i:])) }
	places, arcs, amounts := count(0), count(1), count(2)
	if max(places, arcs, amounts) > len(data) {
		return codec.ErrMalformed
	}
	rest, ok := data[headerSize:], false
	for col := range s.cols {
		length := places
		switch col {
		case colTarget, colLabel:
			length = arcs
		case colAmount:
			length = amounts
		}
		if rest, ok = s.cols[col].open(rest, data[countsSize+col], length); !ok {
			return codec.ErrMalformed
		}
	}
	if rest = rest[padding:]; amounts*amountSize > len(rest) {
		return codec.ErrMalformed
	}
	s.Places, s.Amounts, s.amounts, s.Note = places, amounts, rest, rest[amounts*amountSize:]
	return nil
}

// Word returns the number that stands for a place's type, term and kinds.
func (s *Shape) Word(place int) int { return s.cols[colWord].at(place) }

// Traits returns the traits of a place.
func (s *Shape) Traits(place int) Traits { return Traits(s.cols[colTraits].at(place)) }

// Own returns what binding a place costs.
func (s *Shape) Own(place int) int { return s.cols[colOwn].at(place) }

// Height returns the cost of the dearest way down from a place.
func (s *Shape) Height(place int) int { return s.cols[colHeight].at(place) }

// Arcs returns the range of the arcs that carry food away from a place.
func (s *Shape) Arcs(place int) (start, end int) {
	if place > 0 {
		start = s.cols[colArcsEnd].at(place - 1)
	}
	return start, s.cols[colArcsEnd].at(place)
}

// Target returns the place that an arc leads to.
func (s *Shape) Target(arc int) int { return s.cols[colTarget].at(arc) }

// Measure says what an amount measures.
type Measure int

// The measures.
const (
	Seconds Measure = iota
	Celsius
)

// Amount returns one of the graph's times and temperatures, which are in the order of their places.
func (s *Shape) Amount(i int) (place int, measure Measure, amount graph.Range) {
	number := func(at int) float64 { return math.Float64frombits(binary.LittleEndian.Uint64(s.amounts[at:])) }
	key := s.cols[colAmount].at(i)
	return key / 2, Measure(key % 2), graph.Range{Min: number(i * amountSize), Max: number(i*amountSize + 8)}
}

// Traits holds a concept's type, and whether it is negated or an entry.
type Traits uint8

// The traits.
const (
	typeBits Traits = 1<<4 - 1
	Negated  Traits = 1 << 4
	Entry    Traits = 1 << 5
)

var (
	types     = graph.ConceptTypes()
	labels    = graph.ArcLabels()
	performed = typeTraits(graph.Action)
)

func typeTraits(t graph.ConceptType) Traits { return Traits(slices.Index(types, t)) }

func traitsOf(c *graph.Concept, entry bool) Traits {
	traits := typeTraits(c.Type)
	if c.Modality == graph.Negated {
		traits |= Negated
	}
	if entry {
		traits |= Entry
	}
	return traits
}

// Performed is [graph.Concept.Performed].
func (t Traits) Performed() bool { return t&(typeBits|Negated) == performed }

// Type returns the concept's type.
func (t Traits) Type() graph.ConceptType { return types[t&typeBits] }
