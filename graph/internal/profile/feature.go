package profile

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
)

// Feature is one thing that is true of a flow graph.
type Feature struct {
	Family Family
	A, B   string
	N      uint64
}

// Family is a sort of feature. It says what A, B and N stand for.
type Family uint8

// The families of the process, and from Has on those of the ingredients.
const (
	Does           Family = iota // the technique A
	Says                         // the very action A
	Uses                         // the tool A, or a kind of it
	Makes                        // the steps name a food A that is no ingredient: batter
	Handles                      // the steps name the food A more than once
	Mentions                     // the steps name a food or a tool with the word A
	Yields                       // the steps name the dish A, or a kind of it
	Suggests                     // a food or a tool is named after the dish A: muffin tin
	Undergoes                    // the staple A flows into the technique B, or with no B into no heat
	GroupUndergoes               // likewise the group A
	StartsWith                   // the first heat that the staple or group A meets is B; N is 1 if another follows
	Takes                        // B is the first technique beyond the everyday ones that the staple A meets
	Precedes                     // the technique A flows into the technique B
	Leads                        // likewise, with only handling in between
	Subtree                      // a step of the technique A has the Weisfeiler-Lehman label N
	Lasts                        // the technique A takes a time in band N
	Heats                        // the technique A has a temperature in band N
	Has                          // the very food A goes in
	HasKind                      // the food A or a kind of it goes in
	HasStaple                    // the staple A goes in
	Families
)

// Features calls emit for each feature of a graph, perhaps more than once.
func Features(f *graph.Flow, o *skeleton.Skeleton, emit func(Feature)) {
	if len(f.Concepts) == 0 {
		return
	}
	// To have nothing is a feature too, so that any graph is wholly like itself.
	if len(o.Steps) == 0 {
		emit(Feature{Family: Does})
	}
	if len(o.Foods) == 0 {
		emit(Feature{Family: Has})
	}
	nounFeatures(f, o, emit)
	stepFeatures(o, emit)
	pathFeatures(o, emit)
	subtreeFeatures(o, emit)
}

func stepFeatures(o *skeleton.Skeleton, emit func(Feature)) {
	for i := range o.Steps {
		s := &o.Steps[i]
		emit(Feature{Family: Says, A: s.Name})
		t := s.Technique
		if t.Rank == skeleton.Handling {
			continue
		}
		emit(Feature{Family: Does, A: t.Name})
		for earlier := range (s.Undergone &^ t.Bit).All() {
			emit(Feature{Family: Precedes, A: earlier.Name, B: t.Name})
		}
		for earlier := range (o.TechniquesOf(s.Changed) &^ t.Bit).All() {
			emit(Feature{Family: Leads, A: earlier.Name, B: t.Name})
		}
		if s.Seconds != nil {
			emit(Feature{Family: Lasts, A: t.Name, N: band(timeBands, s.Seconds)})
		}
		if s.Celsius != nil {
			emit(Feature{Family: Heats, A: t.Name, N: band(heatBands, s.Celsius)})
		}
	}
}

// The edges of the bands lie between the values that recipes favour.
var (
	timeBands = []float64{210, 720, 1560, 2940, 5700, 12600, 39600}
	heatBands = []float64{125, 155, 185, 210}
)

func band(edges []float64, r *graph.Range) uint64 {
	n, _ := slices.BinarySearch(edges, r.Min/2+r.Max/2)
	return uint64(n)
}
