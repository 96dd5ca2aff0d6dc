package training

import (
	"errors"
	"fmt"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// Plan says how an experiment trains, and on which recipes it measures.
//
// Deprecated: It serves only the experiments, which are not part of the library.
type Plan struct {
	Options
	// Test, if set, is measured, and the whole corpus is trained on.
	Test *Corpus
	// Folds, otherwise, is how many parts the corpus is dealt into. Each is
	// measured in turn, and the figures count every recipe once.
	Folds int
}

// Table is an experiment's result.
//
// Deprecated: It serves only the experiments, which are not part of the library.
type Table struct {
	// Axis names what the rows' Size counts.
	Axis    string   `json:"axis"`
	Columns []string `json:"columns"`
	Rows    []Row    `json:"rows"`
}

// Row holds an F1 in per cent for each column. Across folds, Size is the mean.
//
// Deprecated: It serves only the experiments, which are not part of the library.
type Row struct {
	Name string    `json:"name,omitempty"`
	Size int       `json:"size"`
	F1   []float64 `json:"f1"`
}

// split is recipes to train on, and others to measure.
type split struct{ train, test []*doc.Document }

// splits never holds out a recipe with unmarked words, which could not be measured.
func (p Plan) splits(corpus *Corpus) ([]split, error) {
	if p.Test != nil {
		tagged, _, err := p.Test.measurable()
		if err == nil && corpus.Len() > 0 && corpus.japanese() != p.Test.japanese() {
			err = errors.New("the recipes to train on and those to measure are in different languages")
		}
		return []split{{corpus.documents, tagged}}, err
	}
	tagged, others, err := corpus.measurable()
	if err != nil {
		return nil, err
	}
	if p.Folds < 2 || p.Folds > len(tagged) {
		return nil, fmt.Errorf("cannot make %d folds: there must be at least 2, and no more than the %d recipes", p.Folds, len(tagged))
	}
	splits := make([]split, p.Folds)
	for fold := range splits {
		rest, heldOut := learn.Split(tagged, p.Folds, fold)
		splits[fold] = split{append(rest, others...), heldOut}
	}
	return splits, nil
}
