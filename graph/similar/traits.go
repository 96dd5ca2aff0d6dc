package similar

import (
	"cmp"
	"math"
	"slices"

	"github.com/recipeflow/recipeflow/graph/internal/profile"
	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
)

// Trait is something that the recipes of one way do far more often than the others, or far less.
type Trait struct {
	Text string // meat fried first; not baked
	// Share is the part of the way's recipes of which Text is true, and ShareElsewhere that of the others.
	Share, ShareElsewhere float64

	lacking bool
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
	consider := func(t *trait, lacking bool, share, elsewhere, emphasis float64) {
		if share >= leastShare && share-elsewhere >= leastContrast {
			score := emphasis * (share - elsewhere) * math.Sqrt(t.salience)
			candidates = append(candidates, candidate{Trait{t.words(lacking), share, elsewhere, lacking}, t.Feature, score})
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
		// "Meat fried first" says all that "fried" does, and more; and so does "butter melted" of "melted".
		switch t.Family {
		case profile.StartsWith:
			emphasis = 1.8
		case profile.Takes:
			emphasis = 5
		}
		consider(t, false, share, elsewhere, emphasis)
		if t.Family <= profile.Uses && total > len(chosen) {
			consider(t, true, 1-share, 1-elsewhere, 0.6)
		}
	}
	return distinct(candidates)
}

func (t *trait) words(lacking bool) string {
	if !lacking {
		return t.Words()
	}
	if t.Family == profile.Uses {
		return "no " + t.A
	}
	return "not " + t.Words()
}

// distinct returns the best candidates, less those that only repeat the techniques of better ones.
func distinct(candidates []candidate) []Trait {
	slices.SortFunc(candidates, func(a, b candidate) int { return cmp.Or(cmp.Compare(b.score, a.score), cmp.Compare(a.Text, b.Text)) })
	var traits []Trait
	var said skeleton.Techniques
	for _, c := range candidates {
		var techniques skeleton.Techniques
		switch c.feature.Family {
		case profile.Does, profile.Precedes, profile.Lasts:
			techniques = skeleton.Named(c.feature.A).Bit | skeleton.Named(c.feature.B).Bit
		case profile.StartsWith, profile.Takes:
			techniques = skeleton.Named(c.feature.B).Bit
		}
		if len(traits) < mostTraits && (techniques == 0 || techniques&said == 0) {
			traits, said = append(traits, c.Trait), said|techniques
		}
	}
	return traits
}
