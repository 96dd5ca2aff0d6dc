package tag

import (
	"context"
	"math"
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// Contestants names the four taggers that Sasada et al. (2015) compare.
var Contestants = []string{"CRF", "LR", "LR+DP", "LR+CRF"}

// Contest trains the [Contestants] on the same features, without a lexicon. It
// returns a function that gives the concepts that each finds in a document.
func Contest(ctx context.Context, documents []*doc.Document, seed uint64) (func(*doc.Document) [][]doc.Concept, error) {
	features := &Tagger{Rich: true}
	crf, err := trainChain(ctx, features.examples(documents), seed)
	if err != nil {
		return nil, err
	}
	lr, err := trainWords(ctx, features.examples(documents), seed)
	if err != nil {
		return nil, err
	}
	// The second pass learns from the full annotation alone, with the opinions
	// of first passes that have not seen it.
	var unseen [][]example
	for fold := range learn.Folds {
		rest, heldOut := learn.Split(documents, learn.Folds, fold)
		trial, err := trainWords(ctx, features.examples(rest), seed)
		if err != nil {
			return nil, err
		}
		heldOut = slices.DeleteFunc(heldOut, func(d *doc.Document) bool { return !d.Tagged() })
		unseen = append(unseen, withOpinions(trial, features.examples(heldOut))...)
	}
	second, err := trainChain(ctx, unseen, seed)
	if err != nil {
		return nil, err
	}
	return func(d *doc.Document) [][]doc.Concept {
		sentences := features.examples([]*doc.Document{d})
		alone := weigh(lr, sentences, false)
		return [][]doc.Concept{
			Concepts(d.Words, weigh(crf, sentences, true)), wordByWord(d.Words, alone), Concepts(d.Words, alone),
			Concepts(d.Words, weigh(second, withOpinions(lr, sentences), true)),
		}
	}, nil
}

func weigh(w *learn.Weights, sentences [][]example, chained bool) (probabilities []float32) {
	for _, sentence := range sentences {
		own := make([]float32, len(sentence)*Count)
		for i, word := range sentence {
			w.Score(row(own, i), word.features)
			learn.Softmax(row(own, i))
		}
		if chained {
			newChain(w).smooth(own, nil)
		}
		probabilities = append(probabilities, own...)
	}
	return probabilities
}

// withOpinions adds the first pass's tags and confidences to each word's
// features. Features have no values, so a confidence is one for each step it passes.
func withOpinions(first *learn.Weights, sentences [][]example) [][]example {
	steps := []float32{0.01, 0.03, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.97}
	probabilities, at := weigh(first, sentences, false), 0
	for _, sentence := range sentences {
		for i := range sentence {
			f := learn.Features{List: sentence[i].features}
			f.Group(math.MaxUint32)
			for tag, p := range row(probabilities, at) {
				passed, _ := slices.BinarySearch(steps, p)
				f.AddEach(learn.Atom(tag), []learn.Atom{0, 1, 2, 3, 4, 5, 6, 7, 8, 9}[:passed])
			}
			sentence[i].features = f.List
			at++
		}
	}
	return sentences
}

// wordByWord takes each word's likeliest tag. An I that continues nothing is in no concept.
func wordByWord(words []doc.Word, probabilities []float32) (concepts []doc.Concept) {
	for i := range words {
		switch tag, last := likeliest(row(probabilities, i)), len(concepts)-1; {
		case tag%2 == 1:
			concepts = append(concepts, doc.Concept{Start: i, End: i + 1, Type: types[tag/2]})
		case continues(tag) && !opensSentence(words, i) && last >= 0 && concepts[last].End == i && concepts[last].Type == types[tag/2-1]:
			concepts[last].End++
		}
	}
	return concepts
}
