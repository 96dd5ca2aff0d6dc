package training

import (
	"cmp"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/model"
	"github.com/recipeflow/recipeflow/pipeline/internal/tag"
)

// Topic is a reason to ask.
type Topic string

// The topics.
const (
	Words    Topic = "words"    // the model does not know a frequent word
	Concepts Topic = "concepts" // it doubts which concept, if any, some words are
	Arcs     Topic = "arcs"     // it doubts where a concept flows
)

// Topics lists every topic.
func Topics() []Topic { return []Topic{Words, Concepts, Arcs} }

// Question asks which concept some words are or, for [Arcs], where one flows.
type Question struct {
	Topic  Topic
	Recipe string // its id
	Steps  []string
	// Guess is the model's concept. It has no Type if the model finds none.
	Guess      graph.Mark
	Confidence float64 // in the guess, or for Arcs in the first of Heads

	// Word is the unknown word of the topic [Words], which the recipes have Occurrences times.
	Word        string
	Occurrences int
	// Pieces are the runs of the guess's sentence that an answer's span may be made of.
	Pieces []graph.Span
	// Heads are, for Arcs, all other concepts of the recipe, the likeliest first.
	Heads []Head
}

// Head is a concept that another may flow into.
type Head struct {
	graph.Mark
	Label       graph.ArcLabel
	Probability float64
}

// Answer is a reply to a [Question]. The zero value skips it.
type Answer struct {
	// Concept is the right concept, or a Span without a Type for words that are in none.
	Concept graph.Mark
	// Head answers a question about arcs, and vouches for the concepts at both ends.
	Head *Head
}

// sheet is a recipe's answers so far, and what the model makes of the rest.
type sheet struct {
	answers *doc.Document
	model   model.Model

	guessed   *doc.Document // nil until needed, and after an answer that may change it
	certainty []float32     // of each word's likeliest tag
	heads     [][]dag.Candidate
}

func (s *sheet) guesses() *doc.Document {
	if s.guessed == nil {
		probabilities := s.model.TagProbabilities(s.answers)
		s.guessed, s.certainty, s.heads = tag.Complete(s.answers, probabilities), nil, nil
		for row := range slices.Chunk(probabilities, tag.Count) {
			s.certainty = append(s.certainty, slices.Max(row))
		}
	}
	return s.guessed
}

// headsOf returns a guessed concept's candidates, the likeliest first.
func (s *sheet) headsOf(concept int) []dag.Candidate {
	if guessed := s.guesses(); s.heads == nil {
		s.heads = s.model.Heads(guessed)
		for _, heads := range s.heads {
			slices.SortStableFunc(heads, func(a, b dag.Candidate) int { return cmp.Compare(b.Probability, a.Probability) })
		}
	}
	return s.heads[concept]
}

// guessAt returns the guessed concept that holds a word, or the word alone without a type.
func (s *sheet) guessAt(word int) doc.Concept {
	if at := s.guesses().ConceptAt(word); at >= 0 {
		return s.guessed.Concepts[at]
	}
	return doc.Concept{Start: word, End: word + 1, Confidence: float64(s.certainty[word])}
}

// open reports whether a topic is still to be settled at a word.
func (s *sheet) open(topic Topic, word int) bool {
	if w := s.answers.Words[word]; w.Skipped || topic != Arcs {
		return w.Unmarked && !w.Skipped
	}
	if at := s.answers.ConceptAt(word); at >= 0 && !s.answers.Concepts[at].Unlinked {
		return false
	}
	return s.guesses().ConceptAt(word) >= 0 && len(s.guessed.Concepts) > 1
}

func (s *sheet) question(topic Topic, word int) *Question {
	guess, d := s.guessAt(word), s.guessed
	q := &Question{Topic: topic, Recipe: d.ID, Steps: d.Steps, Guess: graph.Mark{Span: d.Span(guess), Type: guess.Type}, Confidence: guess.Confidence}
	if topic != Arcs {
		q.Pieces = pieces(d, word)
		return q
	}
	source := d.ConceptAt(word)
	offered := slices.Clone(s.headsOf(source))
	for i := range d.Concepts {
		offered = append(offered, dag.Candidate{Head: i, Label: graph.Target})
	}
	listed := map[int]bool{source: true, dag.Root: true}
	for _, c := range offered {
		if !listed[c.Head] {
			head := d.Concepts[c.Head]
			q.Heads, listed[c.Head] = append(q.Heads, Head{graph.Mark{Span: d.Span(head), Type: head.Type}, c.Label, c.Probability}), true
		}
	}
	q.Confidence = q.Heads[0].Probability
	return q
}

// pieces returns a sentence's words or, where words are estimates themselves, their characters.
func pieces(d *doc.Document, word int) (spans []graph.Span) {
	start, end := d.Sentence(word)
	japanese := d.Japanese()
	for _, w := range d.Words[start:end] {
		length := w.End - w.Start
		if japanese {
			length = 1
		}
		for at := w.Start; at < w.End; at += length {
			spans = append(spans, graph.Span{Part: graph.PartStep, Index: w.Step, Start: at, End: at + length})
		}
	}
	return spans
}
