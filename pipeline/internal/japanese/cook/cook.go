// Package cook turns the model's labels for a Japanese recipe into a cook's reading.
//
// The model says which verb each noun belongs to. Japanese leaves out whatever
// is in hand, so rules read the verbs in order and keep track of the mixtures
// and their vessels; where those do not settle a reference, the model's arc does.
package cook

import (
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

// Version rises whenever a change here alters graphs.
const Version = 3

const none = -1

// The confidences of what rules decide.
const (
	sure    = 0.9
	likely  = 0.75
	unsure  = 0.5
	guessed = 0.25
)

// reader holds one recipe's reading as it grows.
type reader struct {
	draft
	kinds    *kinds.Taxonomy
	labelled *doc.Document
	steps    [][]rune
	mentions []mention // of the steps' concepts, which come first in the draft
	clauses  []clause
	items    []item

	mixtures []*mixture
	inHand   []*mixture
	ofStep   map[int][]*mixture
	bare     map[int]bool // the verbs that handle only oil, stock or seasonings
	flame    int          // the height of the flame that was last stated, or none
	oven     *graph.Range
	copies   [][]int // of actions that were done to each of several foods
}

// Read returns the recipe's ingredients, parsed, and a valid flow graph of them and the labelled steps.
func Read(labelled *doc.Document, recipe *graph.Recipe, taxonomy *kinds.Taxonomy) ([]graph.Ingredient, graph.Flow) {
	r := &reader{kinds: taxonomy, labelled: labelled, ofStep: map[int][]*mixture{}, bare: map[int]bool{}, flame: none}
	for _, step := range recipe.Steps {
		r.steps = append(r.steps, []rune(step))
	}
	r.suggest(labelled.Arcs)
	r.readMentions()
	ingredients := r.readList(recipe)
	r.findClauses()
	r.markNamed()
	root := none
	for i := range r.clauses {
		if c := &r.clauses[i]; r.perform(c) {
			root = c.verb
		}
	}
	r.placeLeftovers(root)
	r.keepBroths()
	r.mergeCopies()
	return ingredients, r.finish(root)
}

func (r *reader) newConcept(typ graph.ConceptType, text string, span graph.Span, confidence float64) graph.Concept {
	c := graph.Concept{Type: typ, Text: text, Term: r.kinds.Term(typ, text), Modality: graph.Required, Span: span, Confidence: confidence}
	c.Kinds = r.kinds.Classify(&c)
	// ねぎ is the scallion of English, which the taxonomy counts as an onion. No Japanese cook does.
	if typ == graph.Food && (c.Is("scallion") || c.Is("negi")) {
		if c.Sense = c.Term; !c.Is("negi") {
			c.Sense = "negi"
		}
		c.Term = "scallion"
		c.Kinds = r.kinds.Classify(&c)
	}
	return c
}
