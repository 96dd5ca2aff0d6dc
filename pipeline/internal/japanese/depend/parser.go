// Package depend is the word dependency stage of Mori et al. (2012): a
// pointwise spanning-tree parser, and the predicates and arguments of its trees.
package depend

import (
	"context"
	_ "embed"
	"fmt"
	"slices"
	"sync"

	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// Heads that are not words.
const (
	Root    = dag.Root
	Unknown = -2
)

// How many words away a head is looked for. Only function words look back.
const reachBack, reachForward = 8, 40

// Parser gives each word a head. It is safe for concurrent use.
type Parser struct {
	Weights *learn.Weights // of one class
}

//go:embed heads.model
var builtinFile []byte

// Builtin returns the parser that was trained on UD Japanese-GSD.
var Builtin = sync.OnceValue(func() Parser {
	weights, err := learn.Decode(builtinFile, 1)
	if err != nil {
		panic(fmt.Sprintf("depend: the built-in model is broken: %v", err))
	}
	return Parser{weights}
})

// Of returns the parser for a document.
func Of(d *doc.Document) Parser {
	if d.Syntax != nil {
		return Parser{d.Syntax}
	}
	return Builtin()
}

// choice is scratch space for weighing the heads of one word.
type choice struct {
	heads    []int
	features [reachBack + reachForward + 1]learn.Features
	scores   [reachBack + reachForward + 1]float32
}

func (c *choice) gather(s *sentence, word int) {
	c.heads = append(c.heads[:0], Root)
	last := word + reachForward
	if s.at(word).clings {
		last = word + 2
	}
	for head := max(word-reachBack, 0); head <= min(last, s.size-1); head++ {
		if head != word && !s.at(head).clings {
			c.heads = append(c.heads, head)
		}
	}
	for i, head := range c.heads {
		s.features(&c.features[i], word, head)
	}
}

func (c *choice) weigh(w *learn.Weights) []float32 {
	for i := range c.heads {
		w.Score(c.scores[i:], c.features[i].List)
	}
	learn.Softmax(c.scores[:len(c.heads)])
	return c.scores[:len(c.heads)]
}

// Parse returns the head of each word of a sentence. The result is a tree.
func (p Parser) Parse(words []morph.Word) []int {
	const hopeless = 1e-4
	s, candidates := newSentence(words), make([][]dag.Candidate, len(words))
	var c choice
	for word := range words {
		c.gather(s, word)
		for i, probability := range c.weigh(p.Weights) {
			if i == 0 || probability > hopeless {
				candidates[word] = append(candidates[word], dag.Candidate{Head: c.heads[i], Probability: float64(probability)})
			}
		}
	}
	heads := slices.Repeat([]int{Root}, len(words))
	for _, arc := range dag.Tree(candidates) {
		heads[arc.Source] = arc.Target
	}
	return heads
}

// Heads parses each sentence of a document, and returns indexes of its words.
func (p Parser) Heads(words []doc.Word, classes []morph.Class) (heads []int) {
	var sentence []morph.Word
	for i, w := range words {
		sentence = append(sentence, morph.Word{Text: w.Text, Class: classes[i]})
		if i+1 < len(words) && words[i+1].Sentence == w.Sentence {
			continue
		}
		first := len(heads)
		for _, head := range p.Parse(sentence) {
			if head != Root {
				head += first
			}
			heads = append(heads, head)
		}
		sentence = sentence[:0]
	}
	return heads
}

var schedule = learn.Schedule{Epochs: 5, Rate: 0.1, Dropout: 0.2}

// Train learns each word's head by itself, so that unmarked words cost nothing.
func Train(ctx context.Context, sentences []Sentence, seed uint64) (Parser, error) {
	return train(ctx, learn.NewTrainer(1, schedule, seed), sentences)
}

// Adapt is [Train], going on from the built-in parser.
func Adapt(ctx context.Context, sentences []Sentence, seed uint64) (Parser, error) {
	return train(ctx, learn.NewTrainerFrom(Builtin().Weights, schedule, seed), sentences)
}

func train(ctx context.Context, trainer *learn.Trainer, sentences []Sentence) (Parser, error) {
	var c choice
	weights, err := trainer.Run(ctx, len(sentences), func(n int) {
		s := newSentence(sentences[n].Words)
		for word, head := range sentences[n].Heads {
			if head == Unknown {
				continue
			}
			c.gather(s, word)
			right := slices.Index(c.heads, head)
			if right < 0 {
				continue
			}
			for i := range c.heads {
				c.features[i].List = trainer.Thin(c.features[i].List)
			}
			gradient := c.weigh(trainer.Weights)
			gradient[right]--
			for i := range gradient {
				trainer.Update(c.features[i].List, gradient[i:i+1])
			}
		}
	})
	return Parser{weights}, err
}
