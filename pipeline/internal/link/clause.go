package link

import (
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/form"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// mostItems bounds every list that features go through, so that the cost of a
// pair does not grow with the text.
const mostItems = 12

// clause is a verb and the concepts up to the next one. What stands before a
// sentence's first verb belongs to that verb.
type clause struct {
	verb          int    // a concept, or noConcept in a sentence without one
	stem          atom   // of the verb
	things        []atom // the stems of the words of its foods and tools
	frame         atom   // the markers and types of its foods and tools, in order
	object        atom   // the stem of the first thing without a preposition
	vessel        atom   // the stem of the first tool
	known         atom   // the markers of the things that were mentioned before
	opens, closes bool   // its sentence
}

// Markers that are not words.
const (
	beforeVerb atom = iota + 1
	afterVerb
)

func (t *text) findClauses() {
	marker, word := beforeVerb, 0
	var lastInFrame atom
	for i := range t.nodes {
		n := &t.nodes[i]
		opens := i == 0 || n.sentence != t.nodes[i-1].sentence
		if opens {
			marker = beforeVerb
		}
		if opens || n.verb && t.clauses[len(t.clauses)-1].verb != noConcept {
			if i > 0 {
				t.clauses[len(t.clauses)-1].closes = opens
			}
			t.clauses, lastInFrame = append(t.clauses, clause{verb: noConcept, opens: opens, closes: true}), 0
		}
		for ; word < n.Start; word++ {
			w := &t.forms[word]
			if t.words[word].Sentence == n.sentence && (w.Class == form.Preposition || w.Class == form.Subordinator) {
				marker = w.Lower
			}
		}
		word = n.End
		n.clause, n.marker = len(t.clauses)-1, marker
		n.role = atom(n.kind).And(marker)
		if n.acts() {
			n.role = n.role.And(atom(n.ending))
		}
		c := &t.clauses[n.clause]
		switch {
		case n.verb:
			c.verb, c.stem, marker = i, n.stem, afterVerb
		case n.thing():
			if n.role != lastInFrame {
				c.frame, lastInFrame = c.frame.And(n.role), n.role
			}
			c.add(n)
		}
	}
}

func (c *clause) add(thing *node) {
	if len(c.things) < mostItems {
		c.things = append(c.things, thing.stems...)
	}
	if c.object == 0 && thing.marker == afterVerb {
		c.object = thing.stem
	}
	if c.vessel == 0 && thing.Type == graph.Tool {
		c.vessel = thing.stem
	}
	if thing.previous != noConcept {
		c.known |= 1 << (thing.role.And(learn.Flag(true)) >> 58)
	}
}
