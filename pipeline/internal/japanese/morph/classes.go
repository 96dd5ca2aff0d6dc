package morph

import (
	"context"
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// Word is a word with its part of speech.
type Word struct {
	Text  string
	Class Class
}

// spelling is what the classifier sees of a word.
type spelling struct{ whole, last, scripts, allowed learn.Atom }

const margin = 2

func (m *Model) spell(words []string) []spelling {
	spellings := make([]spelling, len(words)+2*margin)
	for i, word := range words {
		if text := []rune(word); len(text) > 0 {
			hash, last := hashOf(word), text[len(text)-1]
			scripts := learn.Atom(ScriptOf(text[0])).And(learn.Atom(ScriptOf(last)))
			spellings[margin+i] = spelling{hash, learn.Atom(abstract(last)), scripts, learn.Atom(m.dictionary.find(hash))}
		}
	}
	return spellings
}

func classFeatures(f *learn.Features, near []spelling) {
	p2, p1, w, n1, n2 := near[0], near[1], near[2], near[3], near[4]
	f.Reset(0)
	f.Add(w.whole)
	f.Add(w.allowed)
	f.Add(w.last, w.scripts)
	f.Add(w.allowed, w.scripts)
	for _, beside := range []spelling{p1, n1} {
		f.Add(beside.whole)
		f.Add(beside.whole, w.whole)
		f.Add(beside.whole, w.allowed)
		f.Add(beside.allowed, w.whole)
		f.Add(beside.allowed, w.allowed)
		f.Add(beside.scripts, w.scripts)
	}
	f.Add(p2.whole, p1.whole)
	f.Add(n1.whole, n2.whole)
}

// Classify returns the part of speech of each word.
func Classify(words []doc.Word) []Class {
	m, classes := builtin(), make([]Class, 0, len(words))
	var f learn.Features
	var sentence []string
	scores := make([]float32, classCount)
	for i, w := range words {
		if sentence = append(sentence, w.Text); i+1 < len(words) && words[i+1].Sentence == w.Sentence {
			continue
		}
		spellings := m.spell(sentence)
		for at := range sentence {
			classFeatures(&f, spellings[at:])
			m.classes.Score(scores, f.List)
			classes = append(classes, Class(slices.Index(scores, slices.Max(scores))))
		}
		sentence = sentence[:0]
	}
	return classes
}

// Texts returns the words without their classes.
func Texts(words []Word) []string {
	texts := make([]string, len(words))
	for i, w := range words {
		texts[i] = w.Text
	}
	return texts
}

func (m *Model) trainClasses(ctx context.Context, sentences [][]Word, seed uint64) (*learn.Weights, error) {
	trainer := learn.NewTrainer(classCount, learn.Schedule{Epochs: 3, Rate: 0.3, Dropout: 0.25}, seed)
	var f learn.Features
	scores := make([]float32, classCount)
	return trainer.Run(ctx, len(sentences), func(n int) {
		spellings := m.spell(Texts(sentences[n]))
		for i, w := range sentences[n] {
			classFeatures(&f, spellings[i:])
			trainer.Classify(f.List, int(w.Class), scores)
		}
	})
}
