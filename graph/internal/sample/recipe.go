// Package sample makes seeded random recipes and patterns for tests. Both draw
// on a few words, so that patterns often match and nodes compete for concepts.
package sample

import (
	"math/rand/v2"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// Source is a seeded source of samples.
type Source struct{ *rand.Rand }

// New returns the source for a seed.
func New(seed uint64) Source { return Source{rand.New(rand.NewPCG(seed, seed))} }

// Pick returns one of the choices; earlier ones are likelier.
func Pick[T any](s Source, choices ...T) T {
	return choices[min(s.IntN(len(choices)), s.IntN(len(choices)))]
}

// OneIn is true once in n times.
func (s Source) OneIn(n int) bool { return s.IntN(n) == 0 }

func (s Source) conceptType() graph.ConceptType {
	if s.OneIn(6) {
		return Pick(s, graph.ConceptTypes()...)
	}
	return Pick(s, graph.Action, graph.Food, graph.Action, graph.Tool, graph.Tool)
}

func (s Source) term(t graph.ConceptType) string {
	switch t {
	case graph.Food:
		return Pick(s, "onion", "shallot", "butter", "carrot", "garlic", "vegetable", "zorbleberry")
	case graph.Tool:
		return Pick(s, "pan", "skillet", "oven")
	default:
		return Pick(s, "chop", "simmer", "fry", "dice", "cut", "butter", "braise", "zorble")
	}
}

func (s Source) label() graph.ArcLabel {
	if s.OneIn(5) {
		return Pick(s, graph.ArcLabels()...)
	}
	return Pick(s, graph.Target, graph.Destination, graph.FoodEqual)
}

// confidence is often round, so that costs tie.
func (s Source) confidence() float64 { return Pick(s, 1, 1, 0.9, s.Float64(), 0) }

func (s Source) number() float64 { return Pick[float64](s, 60, 61, 180, 0, -18, 7200, 179.5, 1e9) }

func (s Source) amount() *graph.Range {
	if !s.OneIn(3) {
		return nil
	}
	least := s.number()
	return &graph.Range{Min: least, Max: least + Pick[float64](s, 0, 0, 1, 120)}
}

// Flow returns a valid graph of n concepts, in no particular order, without kinds.
func (s Source) Flow(n int) graph.Flow {
	var f graph.Flow
	for i := range n {
		t := s.conceptType()
		c := graph.Concept{
			Type: t, Term: s.term(t), Modality: graph.Required, Confidence: s.confidence(),
			Span: graph.Span{Part: graph.PartStep, Start: i, End: i + 1}, Seconds: s.amount(), Celsius: s.amount(),
		}
		c.Text = Pick(s, c.Term, strings.ToUpper(c.Term))
		if s.OneIn(5) {
			c.Modality = Pick(s, graph.Negated, graph.Optional)
		}
		if s.OneIn(8) {
			c.Sense = s.term(t)
		}
		f.Concepts = append(f.Concepts, c)
	}
	order := s.Perm(n)
	for i := range n - 1 {
		first := i + 1 + s.IntN(min(n-1-i, 4))
		for later := i + 1; later < min(n, i+12); later++ {
			if later == first || s.OneIn(12) {
				f.Arcs = append(f.Arcs, graph.Arc{
					Source: order[i], Target: order[later], Label: s.label(), Incidental: s.OneIn(8), Confidence: s.confidence(),
				})
			}
		}
	}
	s.Shuffle(len(f.Arcs), func(i, j int) { f.Arcs[i], f.Arcs[j] = f.Arcs[j], f.Arcs[i] })
	return f
}

// Recipe returns a valid recipe of n concepts.
func (s Source) Recipe(id string, n int) *graph.Recipe {
	return &graph.Recipe{
		ID: id, Name: Pick(s, "Crème brûlée", "Onion soup", "CREME of onion", ""),
		Language: Pick(s, "en", "en-GB", "enm", "ja", ""), Origin: Pick(s, "", "book", "box", "bo"),
		Tags:  Pick(s, nil, []string{"Entrée"}, []string{"quick", "entree"}, []string{"quick"}),
		Steps: []string{strings.Repeat("x", n)}, Graph: s.Flow(n),
	}
}
