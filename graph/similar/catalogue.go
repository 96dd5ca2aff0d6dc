package similar

import (
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/profile"
	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
	"github.com/recipeflow/recipeflow/graph/similar/internal/divide"
)

// catalogue numbers the features by which a cook tells ways apart.
type catalogue struct {
	numbers map[profile.Key]int
	traits  []trait
}

type trait struct {
	profile.Feature
	salience float64
	recipes  int
}

func newCatalogue() *catalogue { return &catalogue{numbers: map[profile.Key]int{}} }

// salience says how much a feature matters to a way of cooking. Rarity is no
// guide here: that the meat is fried is common, and matters most.
func salience(f profile.Feature) float64 {
	a, b := weightOf(f.A), weightOf(f.B)
	switch {
	case f.Family == profile.Does:
		return 1.3 * a
	case f.Family == profile.StartsWith && f.N > 0 && skeleton.IsMain(f.A):
		return 0.8
	case f.Family == profile.Takes && skeleton.IsParticular(f.B):
		return 0.1 * b // it is there to name the food: butter melted
	case f.Family == profile.Precedes:
		return 0.5 * a * b
	case f.Family == profile.Lasts:
		return 0.25 * a
	}
	return 0
}

func weightOf(technique string) float64 {
	t := skeleton.Named(technique)
	if t.Bit.Specific() == 0 {
		return 0
	}
	return [...]float64{skeleton.Everyday: 0.2, skeleton.Working: 0.7, skeleton.Heating: 1}[t.Rank]
}

const equipmentSalience = 1.1

// note returns the numbers of a recipe's traits.
func (c *catalogue) note(f *graph.Flow, o *skeleton.Skeleton) []int {
	var numbers []int
	add := func(feature profile.Feature, salience float64) {
		if salience == 0 {
			return
		}
		key := feature.Key()
		number, ok := c.numbers[key]
		if !ok {
			number, c.numbers[key] = len(c.traits), len(c.traits)
			feature.A = strings.Clone(feature.A)
			c.traits = append(c.traits, trait{Feature: feature, salience: salience})
		}
		numbers = append(numbers, number)
	}
	profile.Features(f, o, func(feature profile.Feature) { add(feature, salience(feature)) })
	for i := range f.Concepts {
		if tool := &f.Concepts[i]; tool.Type == graph.Tool && tool.Modality == graph.Required && skeleton.Equipment(tool) != "" {
			add(profile.Feature{Family: profile.Uses, A: skeleton.Equipment(tool)}, equipmentSalience)
		}
	}
	slices.Sort(numbers)
	return slices.Clone(slices.Compact(numbers))
}

// settle counts the traits and numbers them anew by key, so that the order in which recipes came has no effect.
func (c *catalogue) settle(members []member) {
	renumbered, traits := make([]int, len(c.traits)), make([]trait, len(c.traits))
	for i, key := range slices.Sorted(maps.Keys(c.numbers)) {
		renumbered[c.numbers[key]], traits[i] = i, c.traits[c.numbers[key]]
	}
	c.numbers, c.traits = nil, traits
	for _, m := range members {
		for i, old := range m.traits {
			m.traits[i] = renumbered[old]
			c.traits[m.traits[i]].recipes++
		}
		slices.Sort(m.traits)
	}
}

func (c *catalogue) vector(traits []int) []divide.Entry {
	sum := 0.0
	for _, t := range traits {
		sum += c.traits[t].salience * c.traits[t].salience
	}
	vector := make([]divide.Entry, len(traits))
	for i, t := range traits {
		vector[i] = divide.Entry{Feature: t, Value: c.traits[t].salience / math.Sqrt(sum)}
	}
	return vector
}
