package learn

import (
	"encoding/binary"
	"errors"
	"math"
)

// Encode packs the weights into one byte each: a scale, then for each feature
// its hash and its row. Rows that hardly differ from zero are left out.
func (w *Weights) Encode() []byte {
	const slight = 0.04
	scale := max(largest(w.rows), slight) / math.MaxInt8
	data := binary.LittleEndian.AppendUint32(nil, math.Float32bits(scale))
	for i, f := range w.features {
		row := w.rows[i*w.classes:][:w.classes]
		if largest(row) < slight {
			continue
		}
		data = binary.LittleEndian.AppendUint32(data, uint32(f))
		for _, weight := range row {
			data = append(data, byte(int8(math.Round(float64(weight/scale)))))
		}
	}
	return data
}

func largest(weights []float32) (size float32) {
	for _, w := range weights {
		size = max(size, w, -w)
	}
	return size
}

// Decode reads what Encode wrote for the same number of classes.
func Decode(data []byte, classes int) (*Weights, error) {
	const largestScale = 1e3
	if len(data) < 4 || (len(data)-4)%(4+classes) != 0 {
		return nil, errors.New("the weights are incomplete")
	}
	scale := math.Float32frombits(binary.LittleEndian.Uint32(data))
	if !(scale > 0 && scale < largestScale) {
		return nil, errors.New("the weights have no usable scale")
	}
	w := newWeights(classes)
	for data = data[4:]; len(data) > 0; data = data[4+classes:] {
		at := w.insert(Feature(binary.LittleEndian.Uint32(data)))
		for class, b := range data[4:][:classes] {
			w.rows[at+class] = scale * float32(int8(b))
		}
	}
	return w, nil
}
