package similar

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/outline"
	"github.com/recipeflow/recipeflow/graph/internal/profile"
	"github.com/recipeflow/recipeflow/graph/similar/internal/divide"
)

// Trait is something that the recipes of one way do far more often than the others, or far less.
type Trait struct {
	Text string // meat fried first; not baked
	// Share is the part of the way's recipes of which Text is true, and ShareElsewhere that of the others.
	Share, ShareElsewhere float64
}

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
	byRank := [...]float64{outline.Everyday: 0.3, outline.Working: 0.7, outline.Heating: 1}
	a, b := byRank[outline.Named(f.A).Rank], byRank[outline.Named(f.B).Rank]
	switch f.Family {
	case profile.Does:
		return 1.3 * a
	case profile.StartsWith:
		return 0.45
	case profile.GroupUndergoes:
		return 0.4 * b
	case profile.Precedes:
		return 0.6 * a * b
	case profile.Lasts:
		return 0.35 * a
	}
	return 0
}

const equipmentSalience = 1.1

// note returns the numbers of a recipe's traits.
func (c *catalogue) note(f *graph.Flow, o *outline.Outline) []int {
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
		if tool := &f.Concepts[i]; tool.Type == graph.Tool && tool.Modality == graph.Required && outline.Equipment(tool) != "" {
			add(profile.Feature{Family: profile.Uses, A: outline.Equipment(tool)}, equipmentSalience)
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

const (
	mostTraits = 5
	// A trait is true of at least leastShare of a way, and by leastContrast more than elsewhere.
	leastShare    = 0.5
	leastContrast = 0.2
)

type candidate struct {
	Trait
	feature profile.Feature
	score   float64
}

// telling returns what sets some of the recipes apart from the rest.
func (c *catalogue) telling(chosen []member, total int) []Trait {
	counts := map[int]int{}
	for _, m := range chosen {
		for _, t := range m.traits {
			counts[t]++
		}
	}
	var candidates []candidate
	consider := func(t *trait, words func() string, share, elsewhere, emphasis float64) {
		if share >= leastShare && share-elsewhere >= leastContrast {
			score := emphasis * (share - elsewhere) * math.Sqrt(t.salience)
			candidates = append(candidates, candidate{Trait{words(), share, elsewhere}, t.Feature, score})
		}
	}
	// The traits that a way can be said to lack sort first.
	for number := 0; number < len(c.traits) && c.traits[number].Family <= profile.Uses; number++ {
		counts[number] += 0
	}
	for number, count := range counts {
		t := &c.traits[number]
		share, elsewhere := float64(count)/float64(len(chosen)), float64(t.recipes-count)/float64(max(1, total-len(chosen)))
		emphasis := 1.0
		if t.Family == profile.StartsWith && outline.IsMain(t.A) {
			emphasis = 1.8 // "meat fried first" says all that "fried" does, and more
		}
		consider(t, t.Words, share, elsewhere, emphasis)
		if t.Family <= profile.Uses && total > len(chosen) {
			consider(t, t.lack, 1-share, 1-elsewhere, 0.7)
		}
	}
	return distinct(candidates)
}

func (t *trait) lack() string {
	if t.Family == profile.Uses {
		return "no " + t.A
	}
	return "not " + t.Words()
}

// distinct returns the best candidates, less those that only repeat the techniques of better ones.
func distinct(candidates []candidate) []Trait {
	slices.SortFunc(candidates, func(a, b candidate) int { return cmp.Or(cmp.Compare(b.score, a.score), cmp.Compare(a.Text, b.Text)) })
	var traits []Trait
	var said outline.Techniques
	for _, c := range candidates {
		var techniques outline.Techniques
		switch c.feature.Family {
		case profile.Does, profile.Precedes:
			techniques = outline.Named(c.feature.A).Bit | outline.Named(c.feature.B).Bit
		case profile.StartsWith, profile.GroupUndergoes:
			techniques = outline.Named(c.feature.B).Bit
		}
		if len(traits) < mostTraits && (techniques == 0 || techniques&said == 0) {
			traits, said = append(traits, c.Trait), said|techniques
		}
	}
	return traits
}
