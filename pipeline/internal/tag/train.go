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

// example is a word with its tag, or with a negative mark if it is unmarked.
type example struct {
	features []learn.Feature
	tag      int
}

func (e example) unmarked() bool { return e.tag < 0 }

// TrainPointwise learns the tagger of Maeta et al. (2015) from the marked words of some documents.
func TrainPointwise(ctx context.Context, documents []*doc.Document, seed uint64) (t *Tagger, err error) {
	t = &Tagger{Vocabulary: NewVocabulary(documents)}
	t.Weights, err = trainWords(ctx, t.examples(documents), seed)
	return t, err
}

// TrainRich learns a conditional random field from fully or partly marked documents.
func TrainRich(ctx context.Context, documents []*doc.Document, lexicon Lexicon, seed uint64) (t *Tagger, err error) {
	t = &Tagger{Rich: true, Lexicon: lexicon, Vocabulary: NewVocabulary(documents)}
	t.Weights, err = trainChain(ctx, t.examples(documents), seed)
	return t, err
}

func trainWords(ctx context.Context, sentences [][]example, seed uint64) (*learn.Weights, error) {
	words := slices.DeleteFunc(slices.Concat(sentences...), example.unmarked)
	trainer := learn.NewTrainer(Count, pointwiseSchedule, seed)
	scores := make([]float32, Count)
	return trainer.Run(ctx, len(words), func(i int) {
		trainer.Classify(slices.Clone(words[i].features), words[i].tag, scores)
	})
}

func trainChain(ctx context.Context, sentences [][]example, seed uint64) (*learn.Weights, error) {
	sentences = slices.DeleteFunc(sentences, func(words []example) bool {
		return !slices.ContainsFunc(words, func(w example) bool { return !w.unmarked() })
	})
	trainer := learn.NewTrainer(Count, chainSchedule, seed)
	return trainer.Run(ctx, len(sentences), func(i int) { learnSentence(trainer, slices.Clone(sentences[i])) })
}

func learnSentence(trainer *learn.Trainer, words []example) {
	// Each gradient is what the model expects, less what it expects given the marks.
	byTag, byTransition := make([]float32, len(words)*Count), make([]float32, (Count+1)*Count)
	for i := range words {
		words[i].features = trainer.Thin(slices.Clone(words[i].features))
		trainer.Score(row(byTag, i), words[i].features)
		learn.Softmax(row(byTag, i))
	}
	transitions := newChain(trainer.Weights)
	if slices.ContainsFunc(words, example.unmarked) {
		givenTags, givenTransitions := transitions.given(words, byTag)
		transitions.smooth(byTag, byTransition)
		subtract(byTag, givenTags)
		subtract(byTransition, givenTransitions)
	} else {
		transitions.smooth(byTag, byTransition)
		previous := sentenceStart
		for i, w := range words {
			row(byTag, i)[w.tag]--
			row(byTransition, previous)[w.tag]--
			previous = w.tag
		}
	}
	for i, w := range words {
		trainer.Update(w.features, row(byTag, i))
	}
	for tag := range Count + 1 {
		trainer.Update(after(tag), row(byTransition, tag))
	}
}

// given returns how often each tag and transition is expected, over the tag
// sequences that agree with a sentence's marks.
func (c chain) given(words []example, probabilities []float32) (tags, transitions []float32) {
	tags, transitions = slices.Clone(probabilities), make([]float32, len(c))
	for i, w := range words {
		restrict(row(tags, i), w.tag)
	}
	c.smooth(tags, transitions)
	return tags, transitions
}

func subtract(a, b []float32) {
	for i := range a {
		a[i] -= b[i]
	}
}

func (t *Tagger) examples(documents []*doc.Document) (sentences [][]example) {
	for _, d := range documents {
		words := newText(d)
		for i, tag := range marks(d) {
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
