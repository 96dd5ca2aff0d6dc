package rules

import (
	"slices"
	"strings"
	"sync"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

// Word is all of a concept that its kinds follow from.
type Word struct {
	Type        graph.ConceptType
	Term, Sense string
}

// WordOf returns a concept's word.
func WordOf(c *graph.Concept) Word { return Word{Type: c.Type, Term: c.Term, Sense: c.Sense} }

// mostRemembered bounds a classifier's memory. A few thousand words cover most concepts.
const mostRemembered = 1 << 14

// Classifier is a taxonomy that remembers the words it has met, since every
// concept of every recipe read or written is classified.
type Classifier struct {
	*kinds.Taxonomy
	mu    sync.RWMutex
	known map[Word][]string
}

// NewClassifier returns a classifier for a taxonomy, or for the built-in one if that is nil.
func NewClassifier(taxonomy *kinds.Taxonomy) *Classifier {
	if taxonomy == nil {
		taxonomy = kinds.Builtin()
	}
	return &Classifier{Taxonomy: taxonomy, known: map[Word][]string{}}
}

// KindsOf returns a word's kinds, in a list that must not be changed.
func (c *Classifier) KindsOf(w Word) []string {
	c.mu.RLock()
	list, ok := c.known[w]
	c.mu.RUnlock()
	if ok {
		return list
	}
	// A word's strings may be part of a whole recipe's text, which must not be kept alive.
	w.Term, w.Sense = strings.Clone(w.Term), strings.Clone(w.Sense)
	list = c.Classify(&graph.Concept{Type: w.Type, Term: w.Term, Sense: w.Sense})
	c.mu.Lock()
	defer c.mu.Unlock()
	if len(c.known) >= mostRemembered {
		clear(c.known)
	}
	c.known[w] = list
	return list
}

// SetKinds gives a recipe's concepts their kinds.
func (c *Classifier) SetKinds(r *graph.Recipe) {
	const usualKinds = 3
	all := make([]string, 0, usualKinds*len(r.Graph.Concepts))
	// The lock is held throughout, as cores that took it for each concept would contend for it.
	c.mu.RLock()
	defer c.mu.RUnlock()
	for i := range r.Graph.Concepts {
		concept, start := &r.Graph.Concepts[i], len(all)
		list, ok := c.known[WordOf(concept)]
		if !ok {
			list = c.learn(WordOf(concept))
		}
		concept.Kinds = nil
		if all = append(all, list...); len(all) > start {
			concept.Kinds = slices.Clip(all[start:])
		}
	}
}

// learn is KindsOf for a caller that holds the lock for reading.
func (c *Classifier) learn(w Word) []string {
	c.mu.RUnlock()
	defer c.mu.RLock()
	return c.KindsOf(w)
}
