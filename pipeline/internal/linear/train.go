// Package linear is the log-linear parser as a whole: a tagger and a linker,
// trained together and stored in one model file.
package linear

import (
	"context"
	"errors"
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/link"
	"github.com/recipeflow/recipeflow/pipeline/internal/tag"
)

// ByRule, given as the feature set, links by [link.Rule].
const ByRule link.FeatureSet = ""

// Train returns a model file. The penalty and the confidences are fitted on a
// fifth of the documents with a model of the rest; the weights then learn from all.
func Train(ctx context.Context, documents []*doc.Document, features link.FeatureSet, seed uint64) ([]byte, error) {
	if !slices.ContainsFunc(documents, func(d *doc.Document) bool { return len(d.Arcs) > 0 }) {
		return nil, errors.New("no recipe has a labelled arc to learn from")
	}
	rest, heldOut := Split(documents, 5, 4)
	trial, err := fit(ctx, rest, features, seed)
	if err != nil {
		return nil, err
	}
	m, err := fit(ctx, documents, features, seed)
	if err != nil {
		return nil, err
	}
	trial.Tagger.Calibrate(heldOut)
	m.Tagger.Calibration = trial.Tagger.Calibration
	if m.Linker != nil {
		trial.Linker.Tune(documents, heldOut)
		m.Linker.Penalty, m.Linker.Calibration = trial.Linker.Penalty, trial.Linker.Calibration
	}
	return m.encode()
}

func fit(ctx context.Context, documents []*doc.Document, features link.FeatureSet, seed uint64) (m *Model, err error) {
	m = &Model{}
	if m.Tagger, err = tag.Train(ctx, documents, features == link.Rich, seed); err != nil {
		return nil, err
	}
	if features == ByRule {
		m.Rule = link.TrainRule(documents)
		return m, nil
	}
	m.Linker, err = link.Train(ctx, documents, features, seed)
	return m, err
}

// Split deals the documents into folds, and holds one of them out.
func Split(documents []*doc.Document, folds, fold int) (rest, heldOut []*doc.Document) {
	for i, d := range documents {
		if i%folds == fold {
			heldOut = append(heldOut, d)
		} else {
			rest = append(rest, d)
		}
	}
	return rest, heldOut
}
