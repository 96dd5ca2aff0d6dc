package shape

import (
	"encoding/binary"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/cost"
	"github.com/recipeflow/recipeflow/graph/store/internal/codec"
)

// The columns, in stored order. The first have a number for each place.
const (
	colWord     = iota
	colTraits   // see [Traits]
	colOwn      // see [cost.Weight]
	colHeight   // see [cost.Weight]
	colRun      // see [Layout.Run]
	colEarliest // no earlier place flows into this one
	colArcsEnd  // where its arcs end in the next two columns
	colTarget   // for each arc that carries food
	colLabel
	colAmount // for each amount, twice its place plus its [Measure]
	columns
)

// The header holds the numbers of places, arcs and amounts, then the width of each column.
const (
	countsSize = 3 * 4
	headerSize = countsSize + columns
	amountSize = 16
)

// Encode returns the shape of a valid graph. Words holds a number for each
// concept, which stands for its type, term and kinds. The note is kept as it is.
func Encode(f *graph.Flow, words []int, note []byte) []byte {
	layout, weights, entries := Lay(f), cost.Weights(f), f.Entries()
	leaving := make([][]graph.Arc, len(f.Concepts))
	for _, arc := range f.Arcs {
		if !arc.Incidental {
			leaving[arc.Source] = append(leaving[arc.Source], arc)
		}
	}
	var table [columns][]int
	for i := range table {
		table[i] = make([]int, 0, len(f.Concepts))
	}
	add := func(col, n int) { table[col] = append(table[col], n) }
	var amounts codec.Writer
	for place, c := range layout.Concepts {
		concept, earliest := &f.Concepts[c], place
		for _, source := range layout.Sources[place] {
			earliest = min(earliest, table[colEarliest][source])
		}
		for _, arc := range leaving[c] {
			add(colTarget, layout.Places[arc.Target])
			add(colLabel, slices.Index(labels, arc.Label))
		}
		for measure, amount := range []*graph.Range{Seconds: concept.Seconds, Celsius: concept.Celsius} {
			if amount != nil {
				add(colAmount, 2*place+measure)
				amounts.Float(amount.Min)
				amounts.Float(amount.Max)
			}
		}
		add(colWord, words[c])
		add(colTraits, int(traitsOf(concept, entries[c])))
		add(colOwn, weights[c].Own)
		add(colHeight, weights[c].Height)
		add(colRun, layout.Run[place])
		add(colEarliest, earliest)
		add(colArcsEnd, len(table[colTarget]))
	}
	data := make([]byte, headerSize, headerSize+16*len(f.Concepts)+len(amounts)+len(note)+padding)
	for i, col := range []int{colWord, colTarget, colAmount} {
		binary.LittleEndian.PutUint32(data[4*i:], uint32(len(table[col])))
	}
	for col, numbers := range table {
		var width byte
		data, width = appendColumn(data, numbers)
		data[countsSize+col] = width
	}
	data = append(data, make([]byte, padding)...)
	return append(append(data, amounts...), note...)
}
