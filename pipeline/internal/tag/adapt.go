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
	// Shrinkage is the share by which the scores are reduced, but for the Taught
	// words: those on which answers overruled the base model more than once, and never agreed with it.
	Shrinkage float32
	Taught    map[uint32]bool
	Weights   *learn.Weights `json:"-"`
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
	a = &Adapter{Answers: map[learn.Atom]int{}, Vocabulary: NewVocabulary(documents), Taught: map[uint32]bool{}}
	overruled, upheld := map[uint32]int{}, map[uint32]bool{}
	for n, d := range documents {
		keys := placeKeys(d.Words)
		for i, mark := range marks(d) {
			if mark != unknown {
				a.Answers[keys[i]] = mark
			}
			if word := hashWord(d.Words[i].Text); mark == likeliest(row(base[n], i)) {
				upheld[word] = true
			} else if mark >= 0 {
				overruled[word]++
			}
		}
	}
	for word, times := range overruled {
		if times > 1 && !upheld[word] {
			a.Taught[word] = true
		}
	}
	var halves [2][]lesson
	for n, d := range documents {
		words := newText(d)
		for i, mark := range marks(d) {
			if mark != unknown || overruled[hashWord(d.Words[i].Text)] == 0 {
				var f learn.Features
				adapterFeatures(&f, words, i, row(base[n], i))
				halves[n%2] = append(halves[n%2], lesson{example{f.List, mark}, row(base[n], i)})
			}
		}
	}
	if a.Shrinkage, err = chooseShrinkage(ctx, halves, seed); err != nil {
		return nil, err
	}
	a.Weights, err = fitAdapter(ctx, slices.Concat(halves[0], halves[1]), seed)
	return a, err
}

func fitAdapter(ctx context.Context, lessons []lesson, seed uint64) (*learn.Weights, error) {
	trainer := learn.NewTrainer(Count, adapterSchedule, seed)
	gradient, wanted := make([]float32, Count), make([]float32, Count)
	var features []learn.Feature
	return trainer.Run(ctx, len(lessons), func(i int) {
		l, weight := &lessons[i], float32(1)
		features = trainer.Thin(append(features[:0], l.features...))
		correct(gradient, trainer.Weights, features, l.base, 0)
		copy(wanted, gradient)
		if restrict(wanted, l.tag); l.tag == unknown {
			wanted, weight = append(wanted[:0], l.base...), anchorWeight
		}
		for tag := range gradient {
			gradient[tag] = weight * (gradient[tag] - wanted[tag])
		}
		trainer.Update(features, gradient)
	})
}

// Correct changes a base model's probabilities for a document, in place.
func (a *Adapter) Correct(d *doc.Document, probabilities []float32) {
	words, keys, corrected := newText(d), placeKeys(d.Words), make([]float32, Count)
	var f learn.Features
	for i := range d.Words {
		base := row(probabilities, i)
		adapterFeatures(&f, words, i, base)
		shrinkage := a.Shrinkage
		if a.Taught[hashWord(d.Words[i].Text)] {
			shrinkage = 0
		}
		correct(corrected, a.Weights, f.List, base, shrinkage)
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
	return a.Shrinkage >= 0 && a.Shrinkage <= 1
}

func correct(corrected []float32, w *learn.Weights, features []learn.Feature, base []float32, shrinkage float32) {
	w.Score(corrected, features)
	floor := float32(math.Log(leastBelief))
	for tag, p := range base {
		corrected[tag] *= 1 - shrinkage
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
