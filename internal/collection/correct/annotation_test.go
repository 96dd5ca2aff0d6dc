package correct_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/internal/collection/correct"
	"github.com/recipeflow/recipeflow/pipeline"
)

func TestOnlyCorrectionsBecomeAnnotation(t *testing.T) {
	parser, err := pipeline.New(pipeline.Options{})
	if err != nil {
		t.Fatal(err)
	}
	r, err := parser.Parse(&graph.Recipe{Ingredients: []graph.Ingredient{{Text: "2 leeks"}}, Steps: []string{"Chop the leeks. Fry in a pan. Serve."}})
	if err != nil {
		t.Fatal(err)
	}
	at := func(text string, part graph.Part) int {
		return slices.IndexFunc(r.Graph.Concepts, func(c graph.Concept) bool { return c.Text == text && c.Span.Part == part })
	}
	after := func(edit correct.Edit) string {
		t.Helper()
		var out strings.Builder
		if r, err = correct.Apply(r, kinds.Builtin(), edit); err != nil {
			t.Fatal(err)
		}
		if written, err := parser.WriteAnnotation(&out, r); err != nil || written != (out.Len() > 0) {
			t.Fatal(written, err)
		}
		var tags, heads []string
		for line := range strings.Lines(out.String()) {
			if row := strings.Split(line, "\t"); len(row) > 1 {
				tags, heads = append(tags, row[4]), append(heads, row[6])
			}
		}
		return strings.Join(tags, " ") + " / " + strings.Join(heads, " ")
	}
	if got := after(correct.ChangeConcept{Concept: at("leeks", graph.PartIngredient)}); got != " / " {
		t.Errorf("a correction in the ingredients gave %s", got)
	}
	after(correct.RemoveConcept{Concept: at("pan", graph.PartStep)})
	got := after(correct.PutArc{Source: at("Chop", graph.PartStep), Target: at("Serve", graph.PartStep), Label: graph.Target, InsteadOf: new(at("Fry", graph.PartStep))})
	if want := "B-Ac _ _ _ _ _ _ O _ B-Ac _ / 10 _ _ _ _ _ _ 0 _ _ _"; got != want {
		t.Errorf(" got %s\nwant %s", got, want)
	}
}
