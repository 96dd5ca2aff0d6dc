package embedded

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/RoaringBitmap/roaring/v2"
)

// Ranking skips a recipe by the floor of its grade, and bounds are settled by comparing grades.
func TestGradesKeepOrderAndTheirFloorsAreTight(t *testing.T) {
	for cost := 1; cost < 600_000; cost++ {
		g, before := grade(float64(cost)), grade(float64(cost)-0.5)
		if floor := int(floors[g]); g < before || floor > cost || g > before && floor != cost {
			t.Fatalf("%d has grade %d after %d, whose floor is %d", cost, g, before, floor)
		}
	}
	if grade(-math.MaxFloat64) != 0 || grade(math.MaxFloat64) != math.MaxUint8 {
		t.Error("the extremes are out of order")
	}
}

func TestPostingsAreWrittenAsRoaringWritesThem(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, size := range []int{1, 2, 127, 128, 4095, 4096, 4097, 1 << docBits} {
		docs := random.Perm(1 << docBits)[:size]
		slices.Sort(docs)
		var d draft
		want, bitmap := binary.AppendUvarint(nil, uint64(size)), roaring.New()
		for _, doc := range docs {
			grade := byte(random.Uint32())
			d.add(uint32(doc), grade)
			want = append(want, grade)
			bitmap.AddInt(doc)
		}
		if !bytes.Equal(d.encode(), append(want, bitmapBytes(bitmap)...)) {
			t.Errorf("a posting of %d docs differs", size)
		}
	}
}
