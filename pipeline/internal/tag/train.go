package tag

import (
	"context"
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

var (
	pointwiseSchedule = learn.Schedule{Epochs: 15, Rate: 0.2, Dropout: 0.3}
	chainSchedule     = learn.Schedule{Epochs: 12, Rate: 0.15, Dropout: 0.3}
)

// example is a labelled word.
type example struct {
	features []learn.Feature
	tag      int
}

// TrainPointwise learns the tagger of Maeta et al. (2015) from labelled documents.
func TrainPointwise(ctx context.Context, documents []*doc.Document, seed uint64) (t *Tagger, err error) {
	t = &Tagger{}
	words := slices.Concat(t.examples(documents)...)
	trainer := learn.NewTrainer(Count, pointwiseSchedule, seed)
	scores := make([]float32, Count)
	t.Weights, err = trainer.Run(ctx, len(words), func(i int) {
		trainer.Classify(slices.Clone(words[i].features), words[i].tag, scores)
	})
	return t, err
}

// TrainRich learns a conditional random field from labelled documents.
func TrainRich(ctx context.Context, documents []*doc.Document, lexicon Lexicon, seed uint64) (t *Tagger, err error) {
	t = &Tagger{Rich: true, Lexicon: lexicon}
	sentences := t.examples(documents)
	trainer := learn.NewTrainer(Count, chainSchedule, seed)
	t.Weights, err = trainer.Run(ctx, len(sentences), func(i int) { learnSentence(trainer, slices.Clone(sentences[i])) })
	return t, err
}

func learnSentence(trainer *learn.Trainer, words []example) {
	// Each gradient is what the model expects, less what is labelled.
	byTag, byTransition := make([]float32, len(words)*Count), make([]float32, (Count+1)*Count)
	for i := range words {
		words[i].features = trainer.Thin(slices.Clone(words[i].features))
		trainer.Score(row(byTag, i), words[i].features)
		learn.Softmax(row(byTag, i))
	}
	newChain(trainer.Weights).smooth(byTag, byTransition)
	previous := sentenceStart
	for i, w := range words {
		row(byTag, i)[w.tag]--
		row(byTransition, previous)[w.tag]--
		trainer.Update(w.features, row(byTag, i))
		previous = w.tag
	}
	for tag := range Count + 1 {
		trainer.Update(after(tag), row(byTransition, tag))
	}
}

func (t *Tagger) examples(documents []*doc.Document) (sentences [][]example) {
	for _, d := range documents {
		words := newText(d)
		for i, tag := range Gold(d) {
			if opensSentence(d.Words, i) {
				sentences = append(sentences, nil)
			}
			var f learn.Features
			t.features(&f, words, i)
			sentences[len(sentences)-1] = append(sentences[len(sentences)-1], example{f.List, tag})
		}
	}
	return sentences
}
