package neural

import (
	"encoding/binary"
	"fmt"
	"math"

	"github.com/recipeflow/recipeflow/pipeline/internal/modelfile"
	"github.com/recipeflow/recipeflow/pipeline/internal/neural/vector"
)

// tensors reads sections of little-endian half-precision numbers, named as in
// PyTorch. After the first fault it keeps that and returns nothing.
type tensors struct {
	file *modelfile.File
	err  error
}

func (t *tensors) matrix(name string, rows, width int) vector.Matrix {
	data := t.file.Sections[name]
	if t.err == nil && (rows == 0 || len(data) != 2*rows*width) {
		t.err = fmt.Errorf("%w: section %q does not hold %d by %d numbers", modelfile.ErrDamaged, name, rows, width)
	}
	if t.err != nil {
		return vector.Matrix{Width: 1}
	}
	m := vector.Matrix{Width: width, Data: make([]float32, rows*width)}
	for i := range m.Data {
		const sign, exponent = 0x8000, 0x7c00
		half := uint32(binary.LittleEndian.Uint16(data[2*i:]))
		if half&exponent == exponent {
			t.err = fmt.Errorf("%w: section %q holds a number that is not finite", modelfile.ErrDamaged, name)
			break
		}
		// The factor makes up for the two formats' exponent biases.
		m.Data[i] = math.Float32frombits(half&sign<<16|half&^sign<<13) * 0x1p112
	}
	return m
}

func (t *tensors) linear(name string, outputs, inputs int) linear {
	return linear{vector.Pack(t.matrix(name+".weight", outputs, inputs)), t.matrix(name+".bias", 1, outputs).Data}
}

func (t *tensors) tables(name string, sizes []int, width int) featureTables {
	rows := 0
	for _, size := range sizes {
		rows += size
	}
	all := t.matrix(name, rows, width)
	if t.err != nil {
		return nil
	}
	tables := make(featureTables, len(sizes))
	for i, size := range sizes {
		tables[i], all = all.Slice(0, size), all.Slice(size, all.Rows())
	}
	return tables
}

func (t *tensors) context(name string, depth, width int) context {
	c := make(context, depth)
	for i := range c {
		c[i].ahead = t.lstm(fmt.Sprintf("%s.%d.ahead", name, i), width)
		c[i].back = t.lstm(fmt.Sprintf("%s.%d.back", name, i), width)
	}
	return c
}

func (t *tensors) lstm(name string, width int) lstm {
	return lstm{t.linear(name+".input", 2*width, width), vector.Pack(t.matrix(name+".recurrent", 2*width, width/2))}
}
