// Package tag finds concepts. A log-linear model gives each word's tags a
// probability, and a search picks the best sequence that BIO allows.
package tag

import (
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// Tagger is a trained model. It is safe for concurrent use.
type Tagger struct {
	// Rich is set in a conditional random field over spelling and the Lexicon.
	// Otherwise each word is judged alone, by the word n-grams around it.
	Rich        bool
	Lexicon     Lexicon    `json:",omitempty"`
	Vocabulary  Vocabulary `json:",omitempty"`
	Calibration learn.Calibration
	Weights     *learn.Weights `json:"-"`
}

// Tag replaces the document's concepts, and removes its arcs.
func (t *Tagger) Tag(d *doc.Document) {
	d.Concepts, d.Arcs = Concepts(d.Words, t.Probabilities(d)), nil
	for i := range d.Concepts {
		d.Concepts[i].Confidence = t.Calibration.Apply(d.Concepts[i].Confidence)
	}
}

// Probabilities returns Count probabilities for each word in turn.
func (t *Tagger) Probabilities(d *doc.Document) []float32 {
	words := newText(d)
	probabilities := make([]float32, len(d.Words)*Count)
	var f learn.Features
	for i := range d.Words {
		t.features(&f, words, i)
		t.Weights.Score(row(probabilities, i), f.List)
		learn.Softmax(row(probabilities, i))
	}
	if t.Rich {
		transitions, end := newChain(t.Weights), len(d.Words)
		for i := end - 1; i >= 0; i-- {
			if opensSentence(d.Words, i) {
				transitions.smooth(probabilities[i*Count:end*Count], nil)
				end = i
			}
		}
	}
	return probabilities
}

// Calibrate fits a calibration to labelled documents that t was not trained on.
func (t *Tagger) Calibrate(heldOut []*doc.Document) learn.Calibration {
	var outcomes []learn.Outcome
	for _, d := range heldOut {
		if !d.Tagged() {
			continue
		}
		gold := map[doc.Concept]bool{}
		for _, c := range d.Concepts {
			c.Confidence, c.Unlinked = 0, false
			gold[c] = true
		}
		for _, c := range Concepts(d.Words, t.Probabilities(d)) {
			right := gold[doc.Concept{Start: c.Start, End: c.End, Type: c.Type}]
			outcomes = append(outcomes, learn.Outcome{Probability: c.Confidence, Right: right})
		}
	}
	return learn.Calibrate(outcomes)
}
