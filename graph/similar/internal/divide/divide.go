// Package divide clusters sparse unit vectors from the top down. Each division
// starts from the one feature that parts a cluster best, so it needs no random
// seed and tends to have a name, and is then refined by 2-means.
package divide

import (
	"cmp"
	"context"
	"slices"
)

// Entry is one dimension of a vector.
type Entry struct {
	Feature int
	Value   float64
}

const (
	seedsTried = 48 // of the features that vary most
	rounds     = 4  // of 2-means
)

// Rules say when a division is not worth making.
type Rules struct {
	// Gain is the least by which it must lower the sum of squared distances to the centres.
	Gain float64
	// Likeness is the mean cosine between its halves from which they stay together.
	Likeness float64
}

type divider struct {
	vectors [][]Entry
	// These are by feature, and are cleared after each use.
	total, part []float64
	present     []int // the features of the cluster at hand
}

// Clusters returns the indexes of each cluster's vectors, those nearest its centre first.
func Clusters(ctx context.Context, vectors [][]Entry, features int, rules Rules) ([][]int, error) {
	if len(vectors) == 0 {
		return nil, nil
	}
	d := &divider{vectors: vectors, total: make([]float64, features), part: make([]float64, features)}
	all := make([]int, len(vectors))
	for i := range all {
		all[i] = i
	}
	var clusters [][]int
	for waiting := [][]int{all}; len(waiting) > 0; {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		members := waiting[0]
		d.enter(members)
		in, out := d.halve(members)
		if gain, likeness := d.measure(in, len(members)); gain > rules.Gain && likeness < rules.Likeness {
			waiting = append(waiting, in, out)
		} else {
			clusters = append(clusters, d.byCentrality(members))
		}
		waiting = waiting[1:]
	}
	return clusters, nil
}

// enter makes a cluster the one at hand.
func (d *divider) enter(members []int) {
	for _, feature := range d.present {
		d.total[feature] = 0
	}
	d.present = d.present[:0]
	for _, m := range members {
		for _, e := range d.vectors[m] {
			if d.total[e.Feature] == 0 {
				d.present = append(d.present, e.Feature)
			}
			d.total[e.Feature] += e.Value
		}
	}
}

// measure leaves the sum of some members in part. It returns the gain of
// parting them from the rest, and their mean cosine with the rest.
func (d *divider) measure(in []int, size int) (gain, likeness float64) {
	for _, feature := range d.present {
		d.part[feature] = 0
	}
	if len(in) == 0 || len(in) == size {
		return 0, 1
	}
	for _, m := range in {
		for _, e := range d.vectors[m] {
			d.part[e.Feature] += e.Value
		}
	}
	a, b := float64(len(in)), float64(size-len(in))
	for _, feature := range d.present {
		x, y := d.part[feature]/a, (d.total[feature]-d.part[feature])/b
		gain, likeness = gain+(x-y)*(x-y), likeness+x*y
	}
	return gain * a * b / (a + b), likeness
}

func (d *divider) halve(members []int) (in, out []int) {
	best := 0.0
	for _, holders := range d.seeds(members) {
		if gain, _ := d.measure(holders, len(members)); gain > best {
			best, in = gain, holders
		}
	}
	for range rounds {
		if gain, _ := d.measure(in, len(members)); gain == 0 {
			return nil, nil
		}
		in, out = d.reassign(members, float64(len(in)))
	}
	return in, out
}

// seeds returns, for each of the features that vary most, the members that have it.
func (d *divider) seeds(members []int) [][]int {
	holders, variances := map[int][]int{}, map[int]float64{}
	for _, m := range members {
		for _, e := range d.vectors[m] {
			holders[e.Feature] = append(holders[e.Feature], m)
		}
	}
	for feature, list := range holders {
		// Only that between those with it and those without: a feature that all have parts nothing.
		variances[feature] = d.total[feature] * d.total[feature] * (1/float64(len(list)) - 1/float64(len(members)))
	}
	features := slices.Clone(d.present)
	slices.SortFunc(features, func(a, b int) int { return cmp.Or(cmp.Compare(variances[b], variances[a]), a-b) })
	seeds := make([][]int, min(seedsTried, len(features)))
	for i := range seeds {
		seeds[i] = holders[features[i]]
	}
	return seeds
}

// reassign gives each member to the nearer of two centres: that of the vectors summed in part, or of the rest.
func (d *divider) reassign(members []int, inPart float64) (in, out []int) {
	border := 0.0
	for _, feature := range d.present {
		x, y := d.part[feature]/inPart, (d.total[feature]-d.part[feature])/(float64(len(members))-inPart)
		d.part[feature], border = x-y, border+(x*x-y*y)/2
	}
	for _, m := range members {
		if dot(d.vectors[m], d.part) > border {
			in = append(in, m)
		} else {
			out = append(out, m)
		}
	}
	return in, out
}

func (d *divider) byCentrality(members []int) []int {
	closeness := make(map[int]float64, len(members))
	for _, m := range members {
		closeness[m] = dot(d.vectors[m], d.total)
	}
	slices.SortStableFunc(members, func(a, b int) int { return cmp.Compare(closeness[b], closeness[a]) })
	return members
}

func dot(vector []Entry, dense []float64) (sum float64) {
	for _, e := range vector {
		sum += e.Value * dense[e.Feature]
	}
	return sum
}
