package link

import (
	"context"
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// Train learns from fully or partly linked documents. All but the arc weights is fitted to
// the scores of trial linkers on documents that they have not seen.
func Train(ctx context.Context, documents []*doc.Document, features FeatureSet, seed uint64) (*Linker, error) {
	l, err := trainArcs(ctx, documents, features, seed)
	if err != nil {
		return nil, err
	}
	var (
		unseen []*doc.Document
		scores [][][]dag.Candidate
		tuning int // where the last fold starts in both
	)
	for fold := range learn.Folds {
		if features != Rich && fold > 0 {
			break
		}
		rest, heldOut := learn.Split(documents, learn.Folds, fold)
		trial, err := trainArcs(ctx, rest, features, seed)
		if err != nil {
			return nil, err
		}
		tuning, unseen = len(unseen), append(unseen, heldOut...)
		for _, d := range heldOut {
			scores = append(scores, trial.candidates(d))
		}
	}
	heldOut, heldOutScores := unseen[tuning:], slices.Clone(scores[tuning:])
	if features == Rich {
		trial, err := TrainState(ctx, unseen[:tuning], scores[:tuning], seed)
		if err != nil {
			return nil, err
		}
		for i, d := range heldOut {
			heldOutScores[i] = Rescore(trial, d, heldOutScores[i])
		}
		if l.State, err = TrainState(ctx, unseen, scores, seed); err != nil {
			return nil, err
		}
	}
	l.tune(doc.Full(documents), heldOut, heldOutScores)
	return l, nil
}

// tune fits the penalty on further arcs, and the confidences.
func (l *Linker) tune(all, heldOut []*doc.Document, scores [][][]dag.Candidate) {
	extraArcs := make([]int, len(all))
	for i, d := range all {
		extraArcs[i] = len(d.Arcs) - (len(d.Concepts) - 1)
	}
	var samples []dag.Sample
	for i, d := range heldOut {
		if !d.Partial() {
			samples = append(samples, dag.Sample{Candidates: scores[i], Gold: d.Arcs})
		}
	}
	if l.Features != ConceptsOnly {
		l.Penalty = dag.FitPenalty(extraArcs, samples)
	}
	var outcomes []learn.Outcome
	for _, s := range samples {
		arcs := dag.Decode(s.Candidates, l.Penalty)
		shareOut(arcs)
		for i, right := range dag.Right(arcs, s.Gold) {
			outcomes = append(outcomes, learn.Outcome{Probability: arcs[i].Confidence, Right: right})
		}
	}
	l.Calibration = learn.Calibrate(outcomes)
}
