package codec

import (
	"encoding/binary"
	"hash/crc32"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// Values are stored as their places in these lists, which may only grow at their ends.
var (
	types      = graph.ConceptTypes()
	labels     = graph.ArcLabels()
	modalities = graph.Modalities()
	parts      = []graph.Part{graph.PartIngredient, graph.PartStep}
)

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

// Bits of the flags of an ingredient, and of a concept.
const (
	isHeading = 1 << iota
	isOptional
	hasQuantity
	hasSize
)

const (
	termIsText = 1 << iota
	hasSense
	hasSeconds
	hasCelsius
)

func flag(set bool, bit int) int {
	if set {
		return bit
	}
	return 0
}

// Encode returns the bytes of a valid recipe, ending in a checksum. It leaves
// out the concepts' kinds, which follow from a taxonomy.
func Encode(r *graph.Recipe) []byte {
	w := make(Writer, 0, 512+48*len(r.Graph.Concepts))
	for _, text := range []string{r.ID, r.Name, r.URL, r.Language, r.Origin, r.ParsedBy} {
		w.Text(text)
	}
	w.Texts(r.Tags)
	w.Texts(r.Steps)
	w.Int(len(r.Ingredients))
	for i := range r.Ingredients {
		w.ingredient(&r.Ingredients[i])
	}
	w.Int(len(r.Marks))
	for _, mark := range r.Marks {
		w.span(mark.Span)
		w.Text(string(mark.Type))
	}
	w.Int(len(r.Graph.Concepts))
	for i := range r.Graph.Concepts {
		w.concept(&r.Graph.Concepts[i])
	}
	w.Int(len(r.Graph.Arcs))
	for _, arc := range r.Graph.Arcs {
		w.Int(arc.Source)
		w.Int(arc.Target<<1 | flag(arc.Incidental, 1))
		w.Int(slices.Index(labels, arc.Label))
		w.Float(arc.Confidence)
	}
	// Few recipes have any, and the others spend no byte on them.
	if len(r.Corrections) > 0 {
		w.Int(len(r.Corrections))
	}
	for _, correction := range r.Corrections {
		w.span(correction.Span)
		w.Int(flag(correction.Arcs, 1))
	}
	return binary.LittleEndian.AppendUint32(w, crc32.Checksum(w, castagnoli))
}

func (w *Writer) ingredient(in *graph.Ingredient) {
	w.Int(flag(in.Heading, isHeading) | flag(in.Optional, isOptional) | flag(in.Quantity != nil, hasQuantity) | flag(in.Size != nil, hasSize))
	for _, text := range []string{in.Text, in.Unit, in.Food, in.Note} {
		w.Text(text)
	}
	w.Texts(in.Preparation)
	w.amount(in.Quantity)
	if in.Size != nil {
		w.amount(&in.Size.Quantity)
		w.Text(in.Size.Unit)
	}
}

func (w *Writer) concept(c *graph.Concept) {
	w.Int(flag(c.Term == c.Text, termIsText) | flag(c.Sense != "", hasSense) |
		flag(c.Seconds != nil, hasSeconds) | flag(c.Celsius != nil, hasCelsius))
	w.Int(slices.Index(types, c.Type))
	w.Int(slices.Index(modalities, c.Modality))
	w.Text(c.Text)
	if c.Term != c.Text {
		w.Text(c.Term)
	}
	if c.Sense != "" {
		w.Text(c.Sense)
	}
	w.span(c.Span)
	w.Float(c.Confidence)
	w.amount(c.Seconds)
	w.amount(c.Celsius)
}

func (w *Writer) span(s graph.Span) {
	w.Int(slices.Index(parts, s.Part))
	w.Int(s.Index)
	w.Int(s.Start)
	w.Int(s.End - s.Start)
}

func (w *Writer) amount(r *graph.Range) {
	if r != nil {
		w.Float(r.Min)
		w.Float(r.Max)
	}
}
