package neural

import (
	"bytes"
	"encoding/json"
	"math"
	"os"
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/modelfile"
	"github.com/recipeflow/recipeflow/pipeline/internal/tag"
)

func shippedFile(t testing.TB) *modelfile.File {
	t.Helper()
	data, err := os.ReadFile("../model/english.model")
	if err != nil {
		t.Fatal(err)
	}
	file, err := modelfile.Decode(data)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func shipped(t testing.TB) *Model {
	t.Helper()
	m, err := New(shippedFile(t))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// reference is what PyTorch computes from the shipped weights, before they are
// rounded to half precision. The rebuild writes it.
type reference struct {
	Words              []string
	Opens              []int
	Tags               []float64 // the probability of each word's likeliest tag
	Concepts           [][3]int
	Pairs              int
	FeatureSums        [len(pairFeatureSizes)]int
	Tails, Heads       []int // of the likely pairs
	Choice, Arc, Label []float64
}

func references(t testing.TB) []reference {
	t.Helper()
	data, err := os.ReadFile("testdata/pytorch.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	var all []reference
	for line := range bytes.Lines(data) {
		var r reference
		if err := json.Unmarshal(line, &r); err != nil {
			t.Fatal(err)
		}
		all = append(all, r)
	}
	if len(all) == 0 {
		t.Fatal("no references")
	}
	return all
}

func (r *reference) document(m *Model) *doc.Document {
	d, step, sentence := &doc.Document{}, -1, -1
	for i, word := range r.Words {
		step, sentence = step+r.Opens[i]/2, sentence+min(r.Opens[i], 1)
		d.Words = append(d.Words, doc.Word{Text: word, Step: step, Sentence: sentence})
	}
	for _, c := range r.Concepts {
		for name, number := range m.types {
			if number == c[2] {
				d.Concepts = append(d.Concepts, doc.Concept{Start: c[0], End: c[1], Type: name})
			}
		}
	}
	return d
}

func differs(got float32, want float64) bool { return !(math.Abs(float64(got)-want) < 0.01) }

func TestTagsAgreeWithPyTorch(t *testing.T) {
	m := shipped(t)
	for _, r := range references(t) {
		probabilities := m.tagProbabilities(r.document(m).Words)
		for i, want := range r.Tags {
			if got := slices.Max(probabilities[i*tag.Count:][:tag.Count]); differs(got, want) {
				t.Errorf("%q: got %v, want %v", r.Words[i], got, want)
			}
		}
	}
}

func TestFeaturesAgreeWithPython(t *testing.T) {
	m := shipped(t)
	for n, r := range references(t) {
		pairs := appendPairs(nil, m.mentions(r.document(m)))
		var sums [len(pairFeatureSizes)]int
		for _, p := range pairs {
			offset := 0
			for i, value := range p.features {
				sums[i] += offset + int(value)
				offset += pairFeatureSizes[i]
			}
		}
		if len(pairs) != r.Pairs || sums != r.FeatureSums {
			t.Errorf("recipe %d: %d pairs with sums %v, want %d with %v", n+1, len(pairs), sums, r.Pairs, r.FeatureSums)
		}
	}
}

func TestArcsAgreeWithPyTorch(t *testing.T) {
	m := shipped(t)
	for n, r := range references(t) {
		w := m.borrow()
		states, _ := m.scorePairs(w, r.document(m))
		for i, tail := range r.Tails {
			at := slices.IndexFunc(w.pairs, func(p pair) bool { return p.tail == tail && p.head == r.Heads[i] })
			if at < 0 {
				t.Fatalf("recipe %d: no pair %d, %d", n+1, tail, r.Heads[i])
			}
			p, labels := w.pairs[at], m.linker.labelScores(w, states, w.pairs[at:at+1]).Data[:len(m.labels)]
			softmax(labels)
			if differs(p.choice, r.Choice[i]) || differs(p.arc, r.Arc[i]) || differs(slices.Max(labels), r.Label[i]) {
				t.Errorf("recipe %d: got %+v and %v, want %v, %v and %v", n+1, p, slices.Max(labels), r.Choice[i], r.Arc[i], r.Label[i])
			}
		}
	}
}
