package neo4j

import (
	"fmt"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/keyword"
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

// termNode is what a FlowTerm stands for: a term, or that of an action with one
// time or temperature. Recipes use few amounts, so a limit selects few of those.
type termNode struct {
	term
	measure string
	amount  graph.Range
}

func (h termNode) properties() params {
	if h.measure == "" {
		return params{"key": h.key(), "type": string(h.conceptType), "name": h.name, "sortKey": sortKey(h.name)}
	}
	// Adding 0 gives both zeros one key.
	measured, least, most := measuredKey(h.measure, h.key()), h.amount.Min+0, h.amount.Max+0
	return params{"key": fmt.Sprint(least, most, " ", measured), "measured": measured, "min": least, "max": most}
}

// occurrence has the postings of a recipe's concepts under a termNode: of all, and of those whose very term it is.
type occurrence struct {
	termNode
	postings, exactly []int
}

// properties leaves out exactly if it says nothing new.
func (u *occurrence) properties() params {
	if len(u.exactly) == len(u.postings) {
		return params{"spots": u.postings}
	}
	return params{"spots": u.postings, "exactly": list(u.exactly)}
}

func (s *Store) occurrencesOf(f *graph.Flow, layout *shape.Layout, keys keyword.Set) []occurrence {
	var occurrences []occurrence
	numbers, levels := map[termNode]int{}, map[term]int{}
	add := func(h termNode, posting []int, exact bool) {
		if _, ok := numbers[h]; !ok {
			numbers[h], occurrences = len(occurrences), append(occurrences, occurrence{termNode: h})
		}
		u := &occurrences[numbers[h]]
		if u.postings = append(u.postings, posting...); exact {
			u.exactly = append(u.exactly, posting...)
		}
	}
	for posting := range slices.Chunk(postingsOf(f, layout), postingSize) {
		c := &f.Concepts[layout.Concepts[posting[postingPlace]]]
		if c.Modality == graph.Negated {
			continue
		}
		for _, name := range rules.Names(c.Term, s.classify.KindsOf(rules.WordOf(c))) {
			t := term{c.Type, name}
			if _, ok := levels[t]; !ok {
				levels[t] = keys.Cost(c.Type, name) / keyword.LevelCost
			}
			posting[postingLevel] = levels[t]
			add(termNode{term: t}, posting, name == c.Term)
			if c.Type == graph.Action && c.Seconds != nil {
				add(termNode{t, seconds, *c.Seconds}, posting, name == c.Term)
			}
			if c.Type == graph.Action && c.Celsius != nil {
				add(termNode{t, celsius, *c.Celsius}, posting, name == c.Term)
			}
		}
	}
	return occurrences
}
