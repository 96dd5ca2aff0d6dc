//go:build corpus

package model_test

import (
	"math"
	"os"
	"path/filepath"
	"testing"

	"github.com/recipeflow/recipeflow/pipeline/internal/conllu"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
	"github.com/recipeflow/recipeflow/pipeline/internal/neural"
	"github.com/recipeflow/recipeflow/pipeline/internal/score"
	"github.com/recipeflow/recipeflow/pipeline/internal/segment"
)

func dev(t *testing.T) []*doc.Document {
	t.Helper()
	file, err := os.Open(filepath.Join(os.Getenv("RECIPEFLOW_DATA"), "data/flow/dev.conllu"))
	if err != nil {
		t.Fatalf("RECIPEFLOW_DATA must name the data folder: %v", err)
	}
	defer file.Close()
	documents, err := conllu.Read(file)
	if err != nil {
		t.Fatal(err)
	}
	return documents
}

func TestEnglishAccuracyFloor(t *testing.T) {
	m := english(t)
	var raw, given score.Table
	for _, gold := range dev(t) {
		parsed, linked := segment.English(gold.Steps), *gold
		m.Tag(parsed)
		m.Link(parsed)
		m.Link(&linked)
		if err := raw.Add(gold, parsed); err != nil {
			t.Fatal(err)
		}
		if err := given.Add(gold, &linked); err != nil {
			t.Fatal(err)
		}
	}
	for _, measure := range []struct {
		name       string
		got, floor float64
	}{
		{"concepts", raw.Concepts.F1(), 89.5},
		{"arcs, concepts given", given.Arcs.F1(), 78},
		{"arcs from raw text", raw.Arcs.F1(), 69},
		{"then, over text order", raw.Then.F1() - raw.ThenTextOrder.F1(), 12},
	} {
		if !(measure.got >= measure.floor) {
			t.Errorf("%s: %.1f is below the floor of %.1f", measure.name, measure.got, measure.floor)
		}
	}
}

// With -v, this prints the table in docs/accuracy.md.
func TestEnglishConfidencesAreCalibrated(t *testing.T) {
	m, ok := english(t).(*neural.Model)
	if !ok {
		t.Fatal("the built-in model is not the neural one")
	}
	concepts, arcs := m.Outcomes(dev(t))
	t.Run("concepts", func(t *testing.T) { checkCalibration(t, concepts, 0.04) })
	// Arcs are overconfident, by about 0.08; docs/accuracy.md says why.
	t.Run("arcs", func(t *testing.T) { checkCalibration(t, arcs, 0.09) })
}

func checkCalibration(t *testing.T, outcomes []learn.Outcome, tolerated float64) {
	t.Helper()
	const bands = 5
	var count, confidence, right [bands]float64
	for _, o := range outcomes {
		band := min(int(o.Probability*bands), bands-1)
		count[band]++
		confidence[band] += o.Probability
		if o.Right {
			right[band]++
		}
	}
	var gap float64
	for band, n := range count {
		gap += math.Abs(confidence[band] - right[band])
		t.Logf("from %.1f: %4.0f found, confidence %.2f, right %.2f", float64(band)/bands, n, confidence[band]/n, right[band]/n)
	}
	gap /= float64(len(outcomes))
	t.Logf("expected calibration error %.3f", gap)
	if !(gap <= tolerated) {
		t.Errorf("the error is above %.2f", tolerated)
	}
}
