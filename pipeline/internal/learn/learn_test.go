package learn

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"testing"
)

func TestTrainerLearnsProbabilitiesThatSurviveEncoding(t *testing.T) {
	// Of the examples with value v, v in 4 have class 1.
	const values = 5
	features := func(value int) []Feature {
		var f Features
		f.Reset(0)
		f.Add(Atom(value))
		return f.List
	}
	trainer, scores := NewTrainer(2, Schedule{Epochs: 200, Rate: 0.3}, 1), make([]float32, 2)
	trained, err := trainer.Run(t.Context(), 4*values, func(i int) {
		trainer.Classify(features(i/4), int(Flag(i%4 < i/4)), scores)
	})
	if err != nil {
		t.Fatal(err)
	}
	weights, err := Decode(trained.Encode(), 2)
	if err != nil {
		t.Fatal(err)
	}
	for value := range values {
		weights.Score(scores, features(value))
		Softmax(scores)
		if want := float64(value) / 4; math.Abs(float64(scores[1])-want) > 0.04 {
			t.Errorf("value %d: probability %v, want %v", value, scores[1], want)
		}
	}
	if _, err := Decode(trained.Encode()[1:], 2); err == nil {
		t.Error("incomplete weights were decoded")
	}
}

func TestTrainingStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	seen := 0
	_, err := NewTrainer(2, Schedule{Epochs: 9}, 1).Run(ctx, 9, func(int) { seen++; cancel() })
	if !errors.Is(err, context.Canceled) || seen != 1 {
		t.Errorf("error %v after %d examples", err, seen)
	}
}

func TestCalibrateUndoesOverconfidence(t *testing.T) {
	random, truth := rand.New(rand.NewPCG(1, 2)), Calibration{Tilt: -0.5, Shift: -0.4}
	outcomes := make([]Outcome, 4000)
	for i := range outcomes {
		p := 1 / (1 + math.Exp(-3*random.NormFloat64()))
		outcomes[i] = Outcome{p, random.Float64() < truth.Apply(p)}
	}
	if got := Calibrate(outcomes); math.Abs(got.Tilt-truth.Tilt) > 0.05 || math.Abs(got.Shift-truth.Shift) > 0.1 {
		t.Errorf("got %+v, want %+v", got, truth)
	}
	if got := Calibrate(nil); got != (Calibration{}) {
		t.Errorf("no evidence gave %+v", got)
	}
}
