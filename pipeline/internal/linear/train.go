// Package linear is the log-linear parser as a whole: a tagger and a linker,
// trained together and stored in one model file.
package linear

import (
	"context"
	"errors"
	"slices"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
	"github.com/recipeflow/recipeflow/pipeline/internal/link"
	"github.com/recipeflow/recipeflow/pipeline/internal/tag"
)

// ByRule stands for a feature set to link by [link.Rule].
const ByRule link.FeatureSet = ""

// Train returns a model file. Only the rich features use the taxonomy.
func Train(ctx context.Context, documents []*doc.Document, features link.FeatureSet, taxonomy *kinds.Taxonomy, seed uint64) ([]byte, error) {
	if !slices.ContainsFunc(documents, func(d *doc.Document) bool { return len(d.Arcs) > 0 }) {
		return nil, errors.New("no recipe has a labelled arc to learn from")
	}
	trainTagger := func(documents []*doc.Document) (*tag.Tagger, error) {
		if features == link.Rich {
			return tag.TrainRich(ctx, documents, tag.NewLexicon(taxonomy), seed)
		}
		return tag.TrainPointwise(ctx, documents, seed)
	}
	rest, heldOut := learn.Split(documents, learn.Folds, learn.Folds-1)
	trial, err := trainTagger(rest)
	if err != nil {
		return nil, err
	}
	m := &Model{Japanese: documents[0].Japanese()}
	if m.Tagger, err = trainTagger(documents); err != nil {
		return nil, err
	}
	m.Tagger.Calibration = trial.Calibrate(heldOut)
	documents = slices.DeleteFunc(slices.Clone(documents), func(d *doc.Document) bool { return d.Partial() && len(d.Arcs) == 0 })
	for i, d := range documents {
		// An arc's features look at the concepts around it, which annotation may have left open.
		if !d.Tagged() {
			documents[i] = tag.Complete(d, m.Tagger.Probabilities(d))
		}
	}
	if features == ByRule {
		m.Rule = link.TrainRule(documents)
	} else if m.Linker, err = link.Train(ctx, documents, features, seed); err != nil {
		return nil, err
	}
	return m.Encode()
}
