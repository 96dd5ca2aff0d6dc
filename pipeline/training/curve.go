package training

import (
	"cmp"
	"context"
	"fmt"
)

// LearningCurve measures models that are trained on an eighth, a quarter, half
// and all of the recipes. Each share holds the smaller ones.
//
// Deprecated: This is an experiment, not part of the library. Use recipeflow eval --curve --json.
func LearningCurve(ctx context.Context, corpus *Corpus, plan Plan) (*Table, error) {
	splits, err := plan.splits(corpus)
	if err != nil {
		return nil, err
	}
	plan.Method = cmp.Or(plan.Method, corpus.DefaultMethod())
	table := &Table{Axis: "recipes", Columns: []string{"concepts", "arcs, concepts given", "arcs"}}
	for _, every := range []int{8, 4, 2, 1} {
		var t tally
		size := 0
		for _, s := range splits {
			share := corpus.with(nil)
			for i := 0; i < len(s.train); i += every {
				share.documents = append(share.documents, s.train[i])
			}
			if err := t.trainAndAdd(ctx, share, s.test, plan.Options); err != nil {
				return nil, fmt.Errorf("with %d recipes: %w", share.Len(), err)
			}
			size += share.Len()
		}
		table.Rows = append(table.Rows, Row{Size: size / len(splits), F1: []float64{t.raw.Concepts.F1(), t.given.Arcs.F1(), t.raw.Arcs.F1()}})
	}
	return table, nil
}
