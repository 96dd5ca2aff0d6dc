package link

import (
	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// Tune fits the penalty on further arcs, and the confidences, to labelled
// documents that l was not trained on. All is the whole corpus.
func (l *Linker) Tune(all, heldOut []*doc.Document) {
	extraArcs := make([]int, len(all))
	for i, d := range all {
		extraArcs[i] = len(d.Arcs) - (len(d.Concepts) - 1)
	}
	samples := make([]dag.Sample, len(heldOut))
	for i, d := range heldOut {
		samples[i] = dag.Sample{Candidates: l.Candidates(d), Gold: d.Arcs}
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
