package main

import (
	"math/rand/v2"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// variation replaces a third of a recipe's terms by others of their nearest kind.
// It draws from the terms it has met lately, so common ones stay common.
type variation struct {
	random *rand.Rand
	met    map[term][]string // by nearest kind
}

type term struct {
	conceptType graph.ConceptType
	text        string
}

func newVariation() *variation {
	return &variation{random: rand.New(rand.NewPCG(1, 2)), met: map[term][]string{}}
}

func (v *variation) vary(r *graph.Recipe) {
	const oneIn, remembered = 3, 256
	replaced := map[term]string{}
	for i := range r.Graph.Concepts {
		c := &r.Graph.Concepts[i]
		if len(c.Kinds) == 0 || c.Sense != "" {
			continue
		}
		own, kind := term{c.Type, c.Term}, term{c.Type, c.Kinds[0]}
		if _, ok := replaced[own]; !ok {
			siblings := v.met[kind]
			if len(siblings) == remembered {
				siblings = slices.Delete(siblings, 0, remembered/2)
			}
			v.met[kind], replaced[own] = append(siblings, c.Term), c.Term
			if v.random.IntN(oneIn) == 0 {
				replaced[own] = v.met[kind][v.random.IntN(len(v.met[kind]))]
			}
		}
		c.Term = replaced[own]
	}
}
