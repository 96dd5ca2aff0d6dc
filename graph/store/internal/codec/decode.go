package codec

import (
	"encoding/binary"
	"fmt"
	"hash/crc32"

	"github.com/recipeflow/recipeflow/graph"
)

// Decode reads what [Encode] wrote, and keeps no reference to the data. Empty
// lists come back nil.
func Decode(data []byte) (*graph.Recipe, error) {
	end := len(data) - crc32.Size
	if end < 0 || crc32.Checksum(data[:end], castagnoli) != binary.LittleEndian.Uint32(data[end:]) {
		return nil, fmt.Errorf("%w: wrong checksum", ErrMalformed)
	}
	return decode(data[:end])
}

func decode(data []byte) (*graph.Recipe, error) {
	r := NewReader(data)
	recipe := &graph.Recipe{
		ID: r.Text(), Name: r.Text(), URL: r.Text(), Language: r.Text(), Origin: r.Text(), ParsedBy: r.Text(),
		Tags: r.Texts(), Steps: r.Texts(), Ingredients: readList(r, r.ingredient), Marks: readList(r, r.mark),
		Graph: graph.Flow{Concepts: readList(r, r.concept), Arcs: readList(r, r.arc)},
	}
	if r.rest != "" {
		recipe.Corrections = readList(r, r.correction)
	}
	if err := r.Close(); err != nil {
		return nil, err
	}
	return recipe, nil
}

func (r *Reader) ingredient(in *graph.Ingredient) {
	flags := r.Int()
	*in = graph.Ingredient{
		Heading: flags&isHeading != 0, Optional: flags&isOptional != 0,
		Text: r.Text(), Unit: r.Text(), Food: r.Text(), Note: r.Text(),
		Preparation: r.Texts(), Quantity: r.amount(flags&hasQuantity != 0),
	}
	if flags&hasSize != 0 {
		in.Size = &graph.Amount{Quantity: *r.amount(true), Unit: r.Text()}
	}
}

func (r *Reader) mark(m *graph.Mark) {
	*m = graph.Mark{Span: r.span(), Type: graph.ConceptType(r.Text())}
}

func (r *Reader) correction(c *graph.Correction) {
	*c = graph.Correction{Span: r.span(), Arcs: r.Int() != 0}
}

func (r *Reader) concept(c *graph.Concept) {
	flags := r.Int()
	c.Type, c.Modality = readChoice(r, types), readChoice(r, modalities)
	c.Text = r.Text()
	if c.Term = c.Text; flags&termIsText == 0 {
		c.Term = r.Text()
	}
	if flags&hasSense != 0 {
		c.Sense = r.Text()
	}
	c.Span, c.Confidence = r.span(), r.Float()
	c.Seconds, c.Celsius = r.amount(flags&hasSeconds != 0), r.amount(flags&hasCelsius != 0)
}

func (r *Reader) arc(a *graph.Arc) {
	source, target := r.Int(), r.Int()
	*a = graph.Arc{
		Source: source, Target: target >> 1, Incidental: target&1 != 0,
		Label: readChoice(r, labels), Confidence: r.Float(),
	}
}

func (r *Reader) span() graph.Span {
	s := graph.Span{Part: readChoice(r, parts), Index: r.Int(), Start: r.Int()}
	s.End = s.Start + r.Int()
	return s
}

func (r *Reader) amount(present bool) *graph.Range {
	if !present {
		return nil
	}
	return &graph.Range{Min: r.Float(), Max: r.Float()}
}
