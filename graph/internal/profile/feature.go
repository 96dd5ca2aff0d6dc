package profile

import (
	"math"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/outline"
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
	Undergoes                    // the staple A flows into the technique B, or with no B into no heat
	GroupUndergoes               // likewise the group A
	StartsWith                   // the first heat that the staple or group A meets is B
	Takes                        // the action B is the first that the staple A meets
	Precedes                     // the technique A flows into the technique B
	Leads                        // likewise, with only handling in between
	Subtree                      // a step of the technique A has the Weisfeiler-Lehman label N
	Lasts                        // the technique A takes a time in band N
	Heats                        // the technique A has a temperature in band N
	Has                          // the very food A goes in
	HasKind                      // the food A or a kind of it goes in
	Families
)

// Features calls emit for each feature of a graph, perhaps more than once.
func Features(f *graph.Flow, o *outline.Outline, emit func(Feature)) {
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

func nounFeatures(f *graph.Flow, o *outline.Outline, emit func(Feature)) {
	listed := make(map[string]bool, 4*len(o.Foods))
	withKinds := func(family Family, c *graph.Concept) {
		emit(Feature{Family: family, A: outline.NameOf(c)})
		for _, kind := range c.Kinds {
			emit(Feature{Family: family, A: kind})
		}
	}
	for _, food := range o.Foods {
		emit(Feature{Family: Has, A: food.Name})
		withKinds(HasKind, food.Concept)
		listed[food.Name], listed[food.Term] = true, true
		for _, kind := range food.Kinds {
			listed[kind] = true
		}
	}
	for i := range f.Concepts {
		switch c := &f.Concepts[i]; {
		case c.Modality == graph.Negated:
		case c.Type == graph.Tool:
			withKinds(Uses, c)
		case c.Type == graph.Food && !listed[outline.NameOf(c)]:
			withKinds(Makes, c)
		}
	}
}

func stepFeatures(o *outline.Outline, emit func(Feature)) {
	for i := range o.Steps {
		s := &o.Steps[i]
		emit(Feature{Family: Says, A: s.Name})
		t := s.Technique
		if t.Rank == outline.Handling {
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

// fate is what becomes of one food.
type fate struct {
	all, firstHeat outline.Techniques
	first          string
}

func pathFeatures(o *outline.Outline, emit func(Feature)) {
	fates := make([]fate, len(o.Foods))
	for i := range o.Steps {
		s := &o.Steps[i]
		// To heat or melt is mostly done to the fat, or says too little.
		heat := s.Technique.Bit.Heats() &^ outline.Named("heat").Bit
		for food := range s.Foods.All() {
			f := &fates[food]
			if f.all |= s.Technique.Bit; f.firstHeat == 0 {
				f.firstHeat = heat
			}
			if f.first == "" && s.Technique.Rank != outline.Handling {
				f.first = s.Name
			}
		}
	}
	for i, food := range o.Foods {
		if !food.Passenger {
			fates[i].emit(food, emit)
		}
	}
}

func (f fate) emit(food outline.Food, emit func(Feature)) {
	if f.first != "" {
		emit(Feature{Family: Takes, A: food.Staple, B: f.first})
	}
	for _, level := range []Feature{{Family: Undergoes, A: food.Staple}, {Family: GroupUndergoes, A: food.Group}} {
		if level.A == "" {
			continue
		}
		if f.all.Heats() == 0 {
			emit(level)
		}
		for t := range (f.all &^ outline.Named("mix").Bit).All() {
			emit(Feature{Family: level.Family, A: level.A, B: t.Name})
		}
		for t := range f.firstHeat.All() {
			emit(Feature{Family: StartsWith, A: level.A, B: t.Name})
		}
	}
}

// subtreeFeatures runs two rounds of Weisfeiler-Lehman relabelling over the
// steps that have a technique. A label takes in the set of the labels that flow
// into it, so that it does not matter whether one vegetable is cut or three.
func subtreeFeatures(o *outline.Outline, emit func(Feature)) {
	labels := make([]uint64, len(o.Steps))
	for i := range o.Steps {
		labels[i] = uint64(o.Steps[i].Technique.Bit)
	}
	var inputs []uint64
	for range 2 {
		// From the end, so that each step sees the labels of the round before.
		for i := len(o.Steps) - 1; i >= 0; i-- {
			s := &o.Steps[i]
			inputs = slices.Grow(inputs[:0], s.Changed.Len())
			for earlier := range s.Changed.All() {
				inputs = append(inputs, labels[earlier])
			}
			if len(inputs) == 0 || s.Technique.Rank == outline.Handling {
				continue
			}
			slices.Sort(inputs)
			for _, input := range slices.Compact(inputs) {
				labels[i] = scramble(scramble(labels[i]) + input)
			}
			emit(Feature{Family: Subtree, A: s.Technique.Name, N: labels[i]})
		}
	}
}

// Key stands for a feature: its family in the top four bits, then a hash.
type Key uint32

const hashBits = 28

// Key is the same on every machine, as stores keep it.
func (f Feature) Key() Key {
	hash := f.N
	for _, text := range [...]string{f.A, f.B} {
		for i := range len(text) {
			hash = (hash ^ uint64(text[i])) * 0x100000001b3
		}
		hash = scramble(hash + math.MaxUint8)
	}
	return Key(f.Family)<<hashBits | Key(hash>>(64-hashBits))
}

// Family returns the family of the key's feature.
func (k Key) Family() Family { return Family(k >> hashBits) }

// scramble is the finaliser of SplitMix64.
func scramble(x uint64) uint64 {
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
