package neo4j

import (
	"fmt"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// term is a term or kind of one type of concept.
type term struct {
	conceptType graph.ConceptType
	name        string
}

func (t term) key() string { return string(t.conceptType) + ":" + rules.Key(t.name) }

// The measures, which name lists of a FlowIndex.
const (
	seconds = "seconds"
	celsius = "celsius"
)

// measuredKey is what the FlowTerms of an action's amounts have in common.
func measuredKey(measure, termKey string) string { return measure + " " + termKey }

// heading is what a FlowTerm stands for: a term, or that of an action with one
// time or temperature. Recipes use few amounts, so a limit selects few of those.
type heading struct {
	term
	measure string
	amount  graph.Range
}

func (h heading) properties() params {
	if h.measure == "" {
		return params{"key": h.key(), "type": string(h.conceptType), "name": h.name, "sortKey": sortKey(h.name)}
	}
	// Adding 0 gives both zeros one key.
	measured, least, most := measuredKey(h.measure, h.key()), h.amount.Min+0, h.amount.Max+0
	return params{"key": fmt.Sprint(least, most, " ", measured), "measured": measured, "min": least, "max": most}
}

// use has the spots of a recipe's concepts under a heading: of all, and of those whose very term it is.
type use struct {
	heading
	spots, exactly []int
}

// properties leaves out exactly if it says nothing new.
func (u *use) properties() params {
	if len(u.exactly) == len(u.spots) {
		return params{"spots": u.spots}
	}
	return params{"spots": u.spots, "exactly": list(u.exactly)}
}

func (s *Store) usesOf(f *graph.Flow, layout *shape.Layout) []use {
	var uses []use
	numbers := map[heading]int{}
	add := func(h heading, spot []int, exact bool) {
		if _, ok := numbers[h]; !ok {
			numbers[h], uses = len(uses), append(uses, use{heading: h})
		}
		u := &uses[numbers[h]]
		if u.spots = append(u.spots, spot...); exact {
			u.exactly = append(u.exactly, spot...)
		}
	}
	for spot := range slices.Chunk(spotsOf(f, layout), spotSize) {
		c := &f.Concepts[layout.Concepts[spot[spotPlace]]]
		if c.Modality == graph.Negated {
			continue
		}
		for _, name := range rules.Names(c.Term, s.classify.KindsOf(rules.WordOf(c))) {
			t := term{c.Type, name}
			add(heading{term: t}, spot, name == c.Term)
			if c.Type == graph.Action && c.Seconds != nil {
				add(heading{t, seconds, *c.Seconds}, spot, name == c.Term)
			}
			if c.Type == graph.Action && c.Celsius != nil {
				add(heading{t, celsius, *c.Celsius}, spot, name == c.Term)
			}
		}
	}
	return uses
}
