// Package link joins concepts into a flow graph. A log-linear model gives each
// concept a distribution over heads and labels, and package dag picks the arcs.
package link

import (
	"errors"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/dag"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// FeatureSet is what a linker may see.
type FeatureSet string

// The feature sets.
const (
	ConceptsOnly FeatureSet = "concepts" // no word outside a concept
	Paper        FeatureSet = "paper"    // F1 to F9
	Rich         FeatureSet = "rich"
)

// Linker is a trained model. It is safe for concurrent use.
type Linker struct {
	Features    FeatureSet
	Reach       Reach
	Penalty     dag.Penalty
	Calibration learn.Calibration
	// Labels scores a pair with each label. In the rich model it only labels,
	// and Heads chooses between pairs; the others choose both at once.
	Heads  *learn.Weights `json:"-"`
	Labels *learn.Weights `json:"-"`
	// State is the rich model's weights for [Rescore].
	State *learn.Weights `json:"-"`
}

// Check returns an error if the settings, as read from a file, cannot be used.
func (l *Linker) Check() error {
	if !slices.Contains([]FeatureSet{ConceptsOnly, Paper, Rich}, l.Features) || len(l.Reach) != reachSize {
		return errors.New("the linker's settings are incomplete")
	}
	return nil
}

func (l *Linker) features(f *learn.Features, t *text, source, head int) {
	f.Reset(learn.Flag(head == dag.Root))
	if head == dag.Root {
		t.rootFeatures(f, source)
		return
	}
	switch p := t.pair(source, head); l.Features {
	case ConceptsOnly:
		p.conceptFeatures(f)
		p.neighbourFeatures(f)
	case Paper:
		p.conceptFeatures(f)
		p.wordFeatures(f)
	case Rich:
		p.richFeatures(f)
	}
}

// Candidates returns the heads that each concept may have, as Link weighs them.
func (l *Linker) Candidates(d *doc.Document) [][]dag.Candidate {
	candidates := l.candidates(d)
	if l.State != nil {
		candidates = Rescore(l.State, d, candidates)
	}
	return candidates
}

// Link replaces the document's arcs.
func (l *Linker) Link(d *doc.Document) {
	d.Arcs = dag.Decode(l.Candidates(d), l.Penalty)
	shareOut(d.Arcs)
	for i := range d.Arcs {
		d.Arcs[i].Confidence = l.Calibration.Apply(d.Arcs[i].Confidence)
	}
}

// shareOut keeps the heads of one concept from counting against each other:
// each is weighed only against the heads that were not chosen.
func shareOut(arcs []graph.Arc) {
	chosen := map[int]float64{}
	for _, arc := range arcs {
		chosen[arc.Source] += arc.Confidence
	}
	for i, arc := range arcs {
		if arc.Confidence > 0 {
			arcs[i].Confidence /= arc.Confidence + max(1-chosen[arc.Source], 0)
		}
	}
}
