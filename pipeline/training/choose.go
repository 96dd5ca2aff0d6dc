package training

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

const (
	// mostOccurrences is how often one word is asked about, in all sittings together.
	mostOccurrences = 3
	// frequent is how often an unknown word must occur to come first.
	frequent = 2
	// leastAtStake is how many errors its occurrences must be expected to hold for that.
	leastAtStake = 0.7
	// leastDoubt is the doubt about any occurrence of an unknown word: a model may be sure of one, and wrong.
	leastDoubt = 0.15
	// repeat is what a question is worth beside the one before it about the same word.
	repeat = 0.7
	// certain is the confidence above which no known word is worth a person's time.
	certain = 0.95
	// firm is the confidence in a concept below which a question about its arcs may make no sense.
	firm = 0.8
)

// doubt is a question to be. Its word is known by its place in the text, as answers may cut words anew.
type doubt struct {
	topic       Topic
	sheet       int
	at          graph.Span
	word        string // in lower case
	confidence  float64
	occurrences int
	worth       float64
}

// survey is all that the model leaves open in some recipes.
type survey struct {
	doubts              map[Topic][]doubt
	occurrences, marked map[string]int
}

func newSurvey(ctx context.Context, sheets []*sheet, topics []Topic) (*survey, error) {
	v := &survey{doubts: map[Topic][]doubt{}, occurrences: map[string]int{}, marked: map[string]int{}}
	for n, s := range sheets {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for i, w := range s.answers.Words {
			word := strings.ToLower(w.Text)
			if v.occurrences[word]++; !w.Unmarked || w.Skipped {
				v.marked[word]++
			}
			for _, topic := range topics {
				if confidence, ok := s.confidence(topic, i); ok {
					at := s.answers.Span(doc.Concept{Start: i, End: i + 1})
					v.doubts[topic] = append(v.doubts[topic], doubt{topic: topic, sheet: n, at: at, word: word, confidence: confidence})
				}
			}
		}
	}
	return v, nil
}

// confidence returns how sure the model is of a topic at a word, if it is to be asked there.
func (s *sheet) confidence(topic Topic, word int) (confidence float64, ok bool) {
	if !s.open(topic, word) {
		return 0, false
	}
	guess, text := s.guessAt(word), s.answers.Words[word].Text
	switch topic {
	case Words:
		return guess.Confidence, strings.ContainsFunc(text, unicode.IsLetter) && !strings.ContainsFunc(text, unicode.IsNumber) && !s.model.Knows(text)
	case Concepts: // A concept is asked about once, at its least certain word.
		own := s.certainty[guess.Start:guess.End]
		return guess.Confidence, word == guess.Start+slices.Index(own, slices.Min(own))
	}
	if word != guess.Start || guess.Confidence < firm {
		return 0, false
	}
	heads := s.headsOf(s.guessed.ConceptAt(word))
	if len(heads) == 0 || heads[0].Head == dag.Root {
		return 0, false
	}
	return heads[0].Probability, true
}

// weigh returns a topic's doubts, the one most worth asking about first, and
// the errors that are expected at each word. An answer teaches something of
// the word's other occurrences too, so those add to its worth.
func (v *survey) weigh(topic Topic) (doubts []doubt, atStake map[string]float64) {
	doubts, atStake = slices.Clone(v.doubts[topic]), map[string]float64{}
	slices.SortStableFunc(doubts, func(a, b doubt) int { return cmp.Compare(a.confidence, b.confidence) })
	for _, d := range doubts {
		if atStake[d.word] += 1 - d.confidence; topic == Words {
			atStake[d.word] += max(leastDoubt-(1-d.confidence), 0)
		}
	}
	earlier := map[string]float64{}
	for i, d := range doubts {
		doubts[i].worth = (1 - d.confidence) * math.Sqrt(atStake[d.word]) * math.Pow(repeat, earlier[d.word])
		earlier[d.word]++
	}
	slices.SortStableFunc(doubts, func(a, b doubt) int { return cmp.Compare(b.worth, a.worth) })
	return doubts, atStake
}

// ranked puts the unknown words first, the most frequent before the others, and
// then takes turns between the most doubtful concepts and arcs.
func (v *survey) ranked() []doubt {
	lists := map[Topic][]doubt{}
	for _, topic := range Topics() {
		doubts, atStake := v.weigh(topic)
		for _, d := range doubts {
			d.occurrences = v.occurrences[d.word]
			// A word that an earlier sitting began on has less left at stake, and is still seen through.
			minor := d.occurrences < frequent || atStake[d.word] < leastAtStake && v.marked[d.word] == 0
			if topic != Words && d.confidence > certain || topic == Words && minor || topic != Arcs && v.marked[d.word] >= mostOccurrences {
				continue
			}
			if topic == Concepts && slices.ContainsFunc(lists[Words], func(w doubt) bool { return w.sheet == d.sheet && w.at == d.at }) {
				continue
			}
			lists[topic] = append(lists[topic], d)
			v.marked[d.word]++
		}
	}
	queue := lists[Words]
	slices.SortStableFunc(queue, func(a, b doubt) int { return cmp.Or(b.occurrences-a.occurrences, cmp.Compare(a.word, b.word)) })
	for i := range max(len(lists[Concepts]), len(lists[Arcs])) {
		for _, list := range [][]doubt{lists[Concepts], lists[Arcs]} {
			if i < len(list) {
				queue = append(queue, list[i])
			}
		}
	}
	return queue
}
