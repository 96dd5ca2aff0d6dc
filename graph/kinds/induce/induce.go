// Package induce proposes kinds for the words that a taxonomy lacks, from how
// a collection of recipes uses them.
//
// It factorises a matrix with a row for each word and a column for each context
// by Bayesian personalised ranking, so that words used alike get similar
// vectors. The known words nearest to an unknown one then vote on its parent.
package induce

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// Proposal says that an unknown word is probably a kind of a known one.
type Proposal struct {
	Type   graph.ConceptType // Food, Tool or Action
	Term   string
	Parent string
	// Score, from 0 to 1, is the share of the nearest known words' vote that went to Parent.
	Score   float64
	Like    []string // the nearest known words that voted for Parent
	Recipes int      // how many use the word
	Example string   // its first use, with the words around it
}

// Collection counts the contexts of words. It is not safe for concurrent use.
type Collection struct {
	taxonomy *kinds.Taxonomy
	matrices map[graph.ConceptType]*matrix
	words    map[word]string // the row of each term seen so far
	usage    usage
	recipes  int
}

type word struct {
	typ  graph.ConceptType
	term string
}

var categories = []graph.ConceptType{graph.Food, graph.Tool, graph.Action}

// NewCollection returns an empty collection whose words a taxonomy is to classify.
func NewCollection(taxonomy *kinds.Taxonomy) *Collection {
	c := &Collection{taxonomy: taxonomy, matrices: map[graph.ConceptType]*matrix{}, words: map[word]string{}}
	c.usage = usage{all: map[string]int{}, within: map[word]int{}}
	for _, typ := range categories {
		c.matrices[typ] = newMatrix()
	}
	return c
}

// Add counts a parsed, valid recipe.
func (c *Collection) Add(recipe *graph.Recipe) {
	c.recipes++
	c.usage.add(recipe)
	terms := make([]string, len(recipe.Graph.Concepts))
	for i := range terms {
		terms[i] = c.head(&recipe.Graph.Concepts[i])
	}
	around := newSurroundings(recipe, terms)
	for i, term := range terms {
		concept := &recipe.Graph.Concepts[i]
		if m := c.matrices[concept.Type]; m != nil && term != "" {
			m.add(term, c.recipes, mention{around, i})
		}
	}
}

// head returns the word under which a concept is counted: its entry, or else
// its head, so that "fresh oca" and "oca" pool their evidence.
func (c *Collection) head(concept *graph.Concept) string {
	key := word{concept.Type, concept.Term}
	head, ok := c.words[key]
	if !ok {
		head = c.taxonomy.Term(key.typ, key.term)
		if _, isEntry := c.taxonomy.Lookup(key.typ, head); !isEntry {
			if wider := c.taxonomy.Kinds(key.typ, head); len(wider) > 0 {
				head = wider[0]
			}
		}
		c.words[key] = head
	}
	return head
}

// Propose returns a parent for each unknown word that at least minRecipes
// recipes use and that scores at least minScore, by type and then best first.
// The same recipes in the same order always give the same proposals.
func (c *Collection) Propose(ctx context.Context, minRecipes int, minScore float64) ([]Proposal, error) {
	var all []Proposal
	for _, typ := range categories {
		wanted := func(r *row) bool { return r.recipes >= minRecipes && c.isNew(typ, r) }
		if !slices.ContainsFunc(c.matrices[typ].rows, wanted) {
			continue
		}
		space, err := factorise(ctx, c.matrices[typ])
		if err != nil {
			return nil, err
		}
		all = append(all, c.elect(typ, space, wanted, minScore)...)
	}
	return all, nil
}

func sortProposals(proposals []Proposal) {
	slices.SortFunc(proposals, func(a, b Proposal) int {
		return cmp.Or(cmp.Compare(b.Score, a.Score), strings.Compare(a.Term, b.Term))
	})
}
