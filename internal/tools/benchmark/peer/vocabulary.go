package peer

import (
	"iter"
	"maps"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

// vocabulary lets the peer turn a kind into terms beforehand, since Neo4j cannot index the items of a list.
type vocabulary map[word]*usage

type word struct {
	conceptType graph.ConceptType
	term, sense string
}

type usage struct {
	kinds    []string
	concepts int
}

func learn(recipes iter.Seq2[*graph.Recipe, error]) (vocabulary, error) {
	v := vocabulary{}
	for r, err := range recipes {
		if err != nil {
			return nil, err
		}
		for _, c := range r.Graph.Concepts {
			w := word{c.Type, c.Term, c.Sense}
			if v[w] == nil {
				v[w] = &usage{kinds: c.Kinds}
			}
			v[w].concepts++
		}
	}
	return v, nil
}

// terms are those that a node can bind.
type terms struct {
	all      []string
	doubtful []string // of those, the ones that it binds in some senses only
	concepts int      // how many have any of them
}

func (v vocabulary) termsOf(node *pattern.Node) terms {
	accepted, doubtful := map[string]bool{}, map[string]bool{}
	bare := pattern.Node{Type: node.Type, Is: node.Is, Exactly: node.Exactly}
	accepts := func(w word) bool {
		return bare.Accepts(&graph.Concept{Type: w.conceptType, Term: w.term, Kinds: v[w].kinds}, false)
	}
	for w := range v {
		if accepts(w) {
			accepted[w.term] = true
		}
	}
	var found terms
	for w, u := range v {
		if w.conceptType == node.Type && accepted[w.term] {
			if found.concepts += u.concepts; !accepts(w) {
				doubtful[w.term] = true
			}
		}
	}
	found.all = slices.AppendSeq([]string{}, maps.Keys(accepted))
	found.doubtful = slices.Collect(maps.Keys(doubtful))
	return found
}
