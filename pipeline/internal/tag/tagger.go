// Package tag finds concepts: logistic regression judges each word by itself,
// and a search picks the best tag sequence that BIO allows.
package tag

import (
	"context"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// Tagger is a trained model. It is safe for concurrent use.
type Tagger struct {
	Rich        bool // whether it sees more than word n-grams
	Calibration learn.Calibration
	Weights     *learn.Weights `json:"-"`
}

var schedule = learn.Schedule{Epochs: 15, Rate: 0.2, Dropout: 0.3}

// Train learns from labelled documents.
func Train(ctx context.Context, documents []*doc.Document, rich bool, seed uint64) (*Tagger, error) {
	type example struct {
		features []learn.Feature
		tag      int
	}
	var examples []example
	for _, d := range documents {
		t := newText(d)
		for i, tag := range Gold(d) {
			var f learn.Features
			t.features(&f, i, rich)
			examples = append(examples, example{f.List, tag})
		}
	}
	trainer := learn.NewTrainer(Count, schedule, seed)
	scores := make([]float32, Count)
	var scratch []learn.Feature
	weights, err := trainer.Run(ctx, len(examples), func(i int) {
		scratch = append(scratch[:0], examples[i].features...)
		trainer.Classify(scratch, examples[i].tag, scores)
	})
	return &Tagger{Rich: rich, Weights: weights}, err
}

// Tag replaces the document's concepts, and removes its arcs.
func (t *Tagger) Tag(d *doc.Document) {
	d.Concepts, d.Arcs = Concepts(d.Words, t.probabilities(d)), nil
	for i := range d.Concepts {
		d.Concepts[i].Confidence = t.Calibration.Apply(d.Concepts[i].Confidence)
	}
}

func (t *Tagger) probabilities(d *doc.Document) []float32 {
	words := newText(d)
	probabilities := make([]float32, len(d.Words)*Count)
	var f learn.Features
	for i := range d.Words {
		words.features(&f, i, t.Rich)
		row := probabilities[i*Count:][:Count]
		t.Weights.Score(row, f.List)
		learn.Softmax(row)
	}
	return probabilities
}

// Calibrate fits the confidences to labelled documents that t was not trained on.
func (t *Tagger) Calibrate(heldOut []*doc.Document) {
	var outcomes []learn.Outcome
	for _, d := range heldOut {
		gold := map[doc.Concept]bool{}
		for _, c := range d.Concepts {
			c.Confidence = 0
			gold[c] = true
		}
		for _, c := range Concepts(d.Words, t.probabilities(d)) {
			right := gold[doc.Concept{Start: c.Start, End: c.End, Type: c.Type}]
			outcomes = append(outcomes, learn.Outcome{Probability: c.Confidence, Right: right})
		}
	}
	t.Calibration = learn.Calibrate(outcomes)
}
