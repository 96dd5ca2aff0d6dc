package training

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/model"
	"github.com/recipeflow/recipeflow/pipeline/internal/modelfile"
	"github.com/recipeflow/recipeflow/pipeline/internal/segment"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func readFile(t testing.TB, path string) *Corpus {
	t.Helper()
	var corpus Corpus
	if err := corpus.Read(bytes.NewReader(must(os.ReadFile(path)))); err != nil {
		t.Fatal(err)
	}
	return &corpus
}

func small(t testing.TB) *Corpus { return readFile(t, "testdata/small.conllu") }

func save(t testing.TB, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func f1(s *Scores, name string) float64 {
	return s.Measures[slices.IndexFunc(s.Measures, func(m Measure) bool { return m.Name == name })].F1
}

func TestTrainingIsRepeatableAndLearnsItsCorpus(t *testing.T) {
	corpus := small(t)
	for method, floor := range map[Method]float64{Rich: 90, Paper: 85, ConceptTree: 85, NextAction: 15} {
		data := must(Train(t.Context(), corpus, Options{Method: method, Seed: 1}))
		if !bytes.Equal(data, must(Train(t.Context(), corpus, Options{Method: method, Seed: 1}))) {
			t.Errorf("%s: one seed gave two models", method)
		}
		if bytes.Equal(data, must(Train(t.Context(), corpus, Options{Method: method, Seed: 2}))) {
			t.Errorf("%s: two seeds gave one model", method)
		}
		raw := must(Evaluate(t.Context(), corpus, save(t, data))).RawText
		if f1(raw, "concepts") < 95 || f1(raw, "arcs") < floor {
			t.Errorf("%s: %+v", method, raw.Measures)
		}
	}
}

func TestCrossValidationDoesNotTrainOnWhatItMeasures(t *testing.T) {
	// The two recipes label the same word differently, so each misleads about the other.
	recipe := "1\tdust\t_\t_\tB-X\t_\t2\tTarg\t_\t_\n2\t!\t_\t_\tB-X\t_\t0\troot\t_\t_\n\n"
	corpus := readFile(t, save(t, []byte(strings.ReplaceAll(recipe, "X", "F")+strings.ReplaceAll(recipe, "X", "Ac"))))
	report := must(CrossValidate(t.Context(), corpus, 2, Options{}))
	if report.Recipes != 2 || f1(report.RawText, "concepts") != 0 {
		t.Errorf("%d recipes: %+v", report.Recipes, report.RawText.Measures)
	}
}

func TestEveryMethodGivesAValidGraphOnAnyText(t *testing.T) {
	word := rapid.OneOf(rapid.String(), rapid.SampledFrom(strings.Fields("Chop the leeks . Fry in a wok for 5 minutes and add to soft Serve")))
	step := rapid.Map(rapid.SliceOfN(word, 0, 150), func(words []string) string { return strings.Join(words, " ") })
	for _, method := range Methods() {
		m := must(model.Decode(must(Train(t.Context(), small(t), Options{Method: method}))))
		rapid.Check(t, func(t *rapid.T) {
			d := segment.English(rapid.SliceOfN(step, 0, 8).Draw(t, "steps"))
			m.Tag(d)
			m.Link(d)
			r := graph.Recipe{ID: "any", Steps: d.Steps, Graph: graph.Flow{Arcs: d.Arcs}}
			for _, c := range d.Concepts {
				r.Graph.Concepts = append(r.Graph.Concepts, graph.Concept{Type: c.Type, Modality: graph.Required, Span: d.Span(c), Confidence: c.Confidence})
			}
			if err := r.Validate(); err != nil {
				t.Fatalf("%s: %v", method, err)
			}
		})
	}
}

func TestAModelThatLacksAPartIsRefused(t *testing.T) {
	data := must(Train(t.Context(), small(t), Options{}))
	for name := range must(modelfile.Decode(data)).Sections {
		for _, content := range []string{"", "{}", `{"Tagger":{},"Linker":{"Features":"rich"}}`} {
			f := must(modelfile.Decode(data))
			f.Sections[name] = []byte(content)
			if _, err := model.Decode(f.Encode()); !errors.Is(err, modelfile.ErrDamaged) {
				t.Errorf("section %s as %q: %v", name, content, err)
			}
		}
	}
	if _, err := model.Decode((&modelfile.File{Kind: "linear.0"}).Encode()); err == nil || !strings.Contains(err.Error(), "train it again") {
		t.Errorf("an unknown kind: %v", err)
	}
}

// BenchmarkLongRecipe reports how much more a recipe of ten times the usual length costs.
func BenchmarkLongRecipe(b *testing.B) {
	corpus := small(b)
	m := must(model.Decode(must(Train(b.Context(), corpus, Options{}))))
	var usual []string
	for _, d := range corpus.documents[2:10] {
		usual = append(usual, d.Steps...)
	}
	parse := func(steps []string) time.Duration {
		start, d := time.Now(), segment.English(steps)
		m.Tag(d)
		m.Link(d)
		return time.Since(start)
	}
	var short, long time.Duration
	for b.Loop() {
		short, long = short+parse(usual), long+parse(slices.Repeat(usual, 10))
	}
	b.ReportMetric(float64(long)/float64(short), "long/usual")
}
