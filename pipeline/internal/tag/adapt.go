package tag

import (
	"context"
	"math"
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

var adapterSchedule = learn.Schedule{Epochs: 8, Rate: 0.1, Dropout: 0.2}

const (
	// leastBelief is the floor under a base model's probabilities, so that answers can overrule it.
	leastBelief = 1e-4
	// anchorWeight is how much an unmarked word counts for leaving the base model as it is.
	anchorWeight = 0.3
)

// Adapter corrects the tag probabilities of any model: its scores are added to
// their logarithms. It is safe for concurrent use.
type Adapter struct {
	// Answers holds the mark of each annotated word, by its sentence and its place there.
	Answers    map[learn.Atom]int
	Vocabulary Vocabulary
	Weights    *learn.Weights `json:"-"`
}

// lesson is a word, the base model's opinion of it, and its mark.
type lesson struct {
	example
	base []float32
}

// TrainAdapter learns from partly annotated documents, and the base model's
// probabilities for each. Few answers would teach sweeping rules, so the
// unmarked words around them teach it to agree with the base model, unless an
// answer has overruled the base model on the same word.
func TrainAdapter(ctx context.Context, documents []*doc.Document, base [][]float32, seed uint64) (a *Adapter, err error) {
	a = &Adapter{Answers: map[learn.Atom]int{}, Vocabulary: NewVocabulary(documents)}
	disputed := map[uint32]bool{}
	for n, d := range documents {
		keys := placeKeys(d.Words)
		for i, mark := range marks(d) {
			if mark != unknown {
				a.Answers[keys[i]] = mark
			}
			if mark >= 0 && mark != likeliest(row(base[n], i)) {
				disputed[hashWord(d.Words[i].Text)] = true
			}
		}
	}
	var lessons []lesson
	for n, d := range documents {
		words := newText(d)
		for i, mark := range marks(d) {
			if mark != unknown || !disputed[hashWord(d.Words[i].Text)] {
				var f learn.Features
				adapterFeatures(&f, words, i, row(base[n], i))
				lessons = append(lessons, lesson{example{f.List, mark}, row(base[n], i)})
			}
		}
	}
	trainer := learn.NewTrainer(Count, adapterSchedule, seed)
	gradient, wanted := make([]float32, Count), make([]float32, Count)
	var features []learn.Feature
	a.Weights, err = trainer.Run(ctx, len(lessons), func(i int) {
		l, weight := &lessons[i], float32(1)
		features = trainer.Thin(append(features[:0], l.features...))
		correct(gradient, trainer.Weights, features, l.base)
		copy(wanted, gradient)
		if restrict(wanted, l.tag); l.tag == unknown {
			wanted, weight = append(wanted[:0], l.base...), anchorWeight
		}
		for tag := range gradient {
			gradient[tag] = weight * (gradient[tag] - wanted[tag])
		}
		trainer.Update(features, gradient)
	})
	return a, err
}

// Correct changes a base model's probabilities for a document, in place.
func (a *Adapter) Correct(d *doc.Document, probabilities []float32) {
	words, keys, corrected := newText(d), placeKeys(d.Words), make([]float32, Count)
	var f learn.Features
	for i := range d.Words {
		base := row(probabilities, i)
		adapterFeatures(&f, words, i, base)
		correct(corrected, a.Weights, f.List, base)
		if mark, answered := a.Answers[keys[i]]; answered {
			restrict(corrected, mark)
		}
		copy(base, corrected)
	}
}

// Answered reports, for each word, whether a person has said which concept, if any, it is in.
func (a *Adapter) Answered(words []doc.Word) []bool {
	answered := make([]bool, len(words))
	for i, key := range placeKeys(words) {
		mark, found := a.Answers[key]
		answered[i] = found && mark != opening
	}
	return answered
}

// Valid reports whether the settings, as read from a file, can be used.
func (a *Adapter) Valid() bool {
	for _, mark := range a.Answers {
		if mark < opening || mark >= Count {
			return false
		}
	}
	return true
}

func correct(corrected []float32, w *learn.Weights, features []learn.Feature, base []float32) {
	w.Score(corrected, features)
	floor := float32(math.Log(leastBelief))
	for tag, p := range base {
		if float64(p) > leastBelief {
			corrected[tag] += float32(math.Log(float64(p))) - floor
		}
	}
	learn.Softmax(corrected)
}

func adapterFeatures(f *learn.Features, words *text, i int, base []float32) {
	(&Tagger{Rich: true}).features(f, words, i)
	guess, word := learn.Atom(likeliest(base)), learn.Atom(hashWord(words.words[i].Text))
	f.Group(learn.Text("adapter"))
	f.Add(word)
	f.Add(word, guess)
	f.Add(guess)
}

func likeliest(probabilities []float32) int {
	return slices.Index(probabilities, slices.Max(probabilities))
}

// placeKeys returns a hash for each word, of its sentence and its place in it.
func placeKeys(words []doc.Word) []learn.Atom {
	keys := make([]learn.Atom, 0, len(words))
	var sentence learn.Atom
	for i, w := range words {
		if sentence = sentence.And(learn.Text(w.Text)); i+1 == len(words) || opensSentence(words, i+1) {
			for place := range i + 1 - len(keys) {
				keys = append(keys, sentence.And(learn.Atom(place)))
			}
			sentence = 0
		}
	}
	return keys
}
