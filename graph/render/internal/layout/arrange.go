package layout

import (
	"cmp"
	"slices"
)

// arrange sweeps up and down, moving each vertex towards its neighbours. The
// first sweeps may reorder a row, to undo crossings; the last only straighten.
func arrange(rows [][]*vertex) {
	both := func(v *vertex) []*vertex { return slices.Concat(v.above, v.below) }
	for sweep := range 2 * sweeps {
		reorder := sweep < sweeps
		for _, row := range slices.Backward(rows) {
			if reorder {
				pull(row, true, func(v *vertex) []*vertex { return v.below })
			} else {
				pull(row, false, both)
			}
		}
		for _, row := range rows {
			pull(row, reorder, both)
		}
	}
}

func pull(row []*vertex, reorder bool, neighbours func(*vertex) []*vertex) {
	wishes := make(map[*vertex]float64, len(row))
	for _, v := range row {
		wishes[v] = v.X
		if others := neighbours(v); len(others) > 0 {
			sum := 0.0
			for _, other := range others {
				sum += other.X
			}
			wishes[v] = sum / float64(len(others))
		}
	}
	if reorder {
		slices.SortStableFunc(row, func(a, b *vertex) int { return cmp.Compare(wishes[a], wishes[b]) })
	}
	wanted := make([]float64, len(row))
	for i, v := range row {
		wanted[i] = wishes[v]
	}
	spread(row, wanted)
}

// spread puts a row's vertices as near to where they are wanted as they can be
// without touching: isotonic regression, by pooling adjacent violators.
func spread(row []*vertex, wanted []float64) {
	type pool struct {
		sum  float64
		size int
	}
	mean := func(p pool) float64 { return p.sum / float64(p.size) }
	offsets := make([]float64, len(row))
	var pools []pool
	for i, v := range row {
		if i > 0 {
			offsets[i] = offsets[i-1] + row[i-1].width/2 + gap + v.width/2
		}
		p := pool{wanted[i] - offsets[i], 1}
		for len(pools) > 0 && mean(pools[len(pools)-1]) > mean(p) {
			last := pools[len(pools)-1]
			p, pools = pool{p.sum + last.sum, p.size + last.size}, pools[:len(pools)-1]
		}
		pools = append(pools, p)
	}
	i := 0
	for _, p := range pools {
		for range p.size {
			row[i].X = mean(p) + offsets[i]
			i++
		}
	}
}
