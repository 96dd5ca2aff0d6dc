package profile

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
)

// fate is what becomes of one food.
type fate struct {
	all, firstHeat skeleton.Techniques
	first          string
}

func pathFeatures(o *skeleton.Skeleton, emit func(Feature)) {
	fates := make([]fate, len(o.Foods))
	for i := range o.Steps {
		s := &o.Steps[i]
		heat := s.Technique.Bit.Heats().Specific()
		for food := range s.Foods.All() {
			f := &fates[food]
			if f.all |= s.Technique.Bit; f.firstHeat == 0 {
				f.firstHeat = heat
			}
			if f.first == "" && s.Technique.Rank >= skeleton.Working {
				f.first = s.Technique.Name
			}
		}
	}
	for i, food := range o.Foods {
		if !food.Passenger {
			fates[i].emit(food, emit)
		}
	}
}

func (f fate) emit(food skeleton.Food, emit func(Feature)) {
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
		for t := range (f.all &^ skeleton.Named("mix").Bit).All() {
			emit(Feature{Family: level.Family, A: level.A, B: t.Name})
		}
		for t := range f.firstHeat.All() {
			emit(Feature{Family: StartsWith, A: level.A, B: t.Name, N: min(1, uint64(f.all.Heats()&^t.Bit))})
		}
	}
}

// subtreeFeatures runs two rounds of Weisfeiler-Lehman relabelling over the
// steps that have a technique. A label takes in the set of the labels that flow
// into it, so that it does not matter whether one vegetable is cut or three.
func subtreeFeatures(o *skeleton.Skeleton, emit func(Feature)) {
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
			if len(inputs) == 0 || s.Technique.Rank == skeleton.Handling {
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
