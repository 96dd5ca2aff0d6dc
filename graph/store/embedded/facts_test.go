package embedded

import (
	"math"
	"testing"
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
