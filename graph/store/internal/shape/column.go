package shape

import (
	"encoding/binary"
	"math/bits"
)

// column is a list of numbers that is read where it lies. Each takes as many
// bytes as the largest needs.
type column struct {
	data  []byte // runs on past the last number, which is read as four bytes like the rest
	width int
	mask  uint32
}

// padding follows the last column.
const padding = 4

func (c *column) at(i int) int {
	start := i * c.width
	return int(binary.LittleEndian.Uint32(c.data[start:start+4]) & c.mask)
}

// appendColumn appends the numbers and returns their width.
func appendColumn(data []byte, numbers []int) ([]byte, byte) {
	all := 0
	for _, n := range numbers {
		all |= n
	}
	width := (bits.Len32(uint32(all)) + 7) / 8
	for _, n := range numbers {
		data = binary.LittleEndian.AppendUint32(data, uint32(n))[:len(data)+width]
	}
	return data, byte(width)
}

// open points the column at the start of the data and returns what follows it.
func (c *column) open(data []byte, width byte, length int) (rest []byte, ok bool) {
	size := int(width) * length
	if width > 4 || length < 0 || size < 0 || size+padding > len(data) {
		return nil, false
	}
	c.data, c.width, c.mask = data, int(width), uint32(1<<(8*uint64(width))-1)
	return data[size:], true
}
