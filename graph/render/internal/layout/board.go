package layout

import (
	"cmp"
	"math"
	"slices"
)

const (
	gap     = 26 // between boxes
	laneGap = 12 // between a lane and anything else
	// longestLane is the most rows through which room is sought for a link, which bounds the work.
	longestLane = 100
)

type interval struct{ from, to float64 }

func (i interval) length() float64 { return i.to - i.from }

func (i interval) with(other interval) interval {
	return interval{min(i.from, other.from), max(i.to, other.to)}
}

// board knows what is taken in each row.
type board struct {
	extents []Extent
	feeders [][]int // of each box, the one with the longest strand first
	spots   []Spot
	taken   [][]interval
	bounds  interval
}

func (b *board) take(row int, room interval) {
	b.taken[row], b.bounds = append(b.taken[row], room), b.bounds.with(room)
}

// lane takes the free column that is nearest to a link's ends.
func (b *board) lane(from, to Spot) float64 {
	if to.Row-from.Row > longestLane {
		b.bounds.to += laneGap
		return b.bounds.to
	}
	obstacles := slices.Concat(b.taken[from.Row+1 : to.Row]...)
	slices.SortFunc(obstacles, func(x, y interval) int { return cmp.Compare(x.from, y.from) })
	detour := func(x float64) float64 { return math.Abs(x-from.X) + math.Abs(x-to.X) }
	best, free := math.Inf(1), math.Inf(-1)
	for _, obstacle := range append(obstacles, interval{math.Inf(1), math.Inf(1)}) {
		if end := obstacle.from - laneGap; free <= end {
			if x := min(max(from.X, free), end); detour(x) <= detour(best) {
				best = x
			}
		}
		free = max(free, obstacle.to+laneGap)
	}
	for row := from.Row + 1; row < to.Row; row++ {
		b.take(row, interval{best, best})
	}
	return best
}
