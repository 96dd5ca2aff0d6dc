package align

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

// bag is a sparse vector of words.
type bag []item

type item struct {
	name  string
	value float64
}

// unit sorts a bag, keeps each word once at its highest value, and scales it to length 1.
func (b bag) unit() bag {
	slices.SortFunc(b, func(x, y item) int { return cmp.Or(strings.Compare(x.name, y.name), cmp.Compare(y.value, x.value)) })
	b = slices.CompactFunc(b, func(x, y item) bool { return x.name == y.name })
	sum := 0.0
	for _, it := range b {
		sum += it.value * it.value
	}
	for i := range b {
		b[i].value /= math.Sqrt(sum)
	}
	return b
}

// cosine takes two unit bags.
func (b bag) cosine(other bag) (sum float64) {
	for len(b) > 0 && len(other) > 0 {
		order := strings.Compare(b[0].name, other[0].name)
		if order == 0 {
			sum += b[0].value * other[0].value
		}
		if order <= 0 {
			b = b[1:]
		}
		if order >= 0 {
			other = other[1:]
		}
	}
	return sum
}
