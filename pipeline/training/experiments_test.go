package training

import (
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

func TestALearningCurveEndsAtCrossValidation(t *testing.T) {
	options := Options{Method: Paper}
	rows := must(LearningCurve(t.Context(), small(t), Plan{Options: options, Folds: 2})).Rows
	whole := f1(must(CrossValidate(t.Context(), small(t), 2, options)).RawText, "concepts")
	if first, last := rows[0], rows[len(rows)-1]; last.F1[0] != whole || first.F1[0] >= whole || first.Size >= last.Size {
		t.Errorf("%+v, and cross-validation gives %v", rows, whole)
	}
}

func TestOnlyThreeOccurrencesOfNewConceptsAreMarked(t *testing.T) {
	labelled := func(step string) *doc.Document {
		d := marking(step, nil)
		for i := range d.Words {
			d.Mark(i, i+1, graph.Food)
		}
		return d
	}
	partial := markNewConcepts([]*doc.Document{labelled("leek")}, []*doc.Document{labelled("kale leek kale Kale kale okra")})[0]
	var marked []int
	for _, c := range partial.Concepts {
		marked = append(marked, c.Start)
	}
	if !slices.Equal(marked, []int{0, 2, 3, 5}) || !partial.Words[1].Unmarked {
		t.Errorf("marked words %v of %+v", marked, partial.Words)
	}
}

func TestEveryTaggerLearnsWhatItIsShown(t *testing.T) {
	rows := must(CompareTaggers(t.Context(), small(t), Plan{Test: small(t)})).Rows
	for column := range rows[0].F1 {
		if half, all := rows[0].F1[column], rows[2].F1[column]; half >= all || rows[1].F1[column] < half || all < 90 {
			t.Errorf("tagger %d: %+v", column, rows)
		}
	}
}

func TestSimulatedAnswersMendTheRecipesAskedAbout(t *testing.T) {
	_, asked, err := Simulate(t.Context(), small(t), Plan{Test: small(t)}, Simulation{Answers: 24, Start: 1})
	if err != nil {
		t.Fatal(err)
	}
	first, last := asked.Rows[0], asked.Rows[len(asked.Rows)-1]
	if first.F1[0] != first.F1[1] || last.Size != 24 || last.F1[0] <= first.F1[0] || last.F1[2] <= first.F1[2] {
		t.Errorf("%+v", asked.Rows)
	}
}
