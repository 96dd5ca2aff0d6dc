package pipeline_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/correct"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

func TestOnlyCorrectionsBecomeAnnotation(t *testing.T) {
	r := parse(t, []string{"2 leeks"}, "Chop the leeks. Fry in a pan. Serve.")
	at := func(text string, part graph.Part) int {
		return slices.IndexFunc(r.Graph.Concepts, func(c graph.Concept) bool { return c.Text == text && c.Span.Part == part })
	}
	after := func(edit correct.Edit) string {
		t.Helper()
		var out strings.Builder
		var err error
		if r, err = correct.Apply(r, kinds.Builtin(), edit); err != nil {
			t.Fatal(err)
		}
		if written, err := conlluParser(t).WriteAnnotation(&out, r); err != nil || written != (out.Len() > 0) {
			t.Fatal(written, err)
		}
		return strings.Join(conlluColumn(out.String(), 5), " ") + " / " + strings.Join(conlluColumn(out.String(), 7), " ")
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

func TestALabelledGraphBecomesFullAnnotation(t *testing.T) {
	labelled := "# id = stew\n" + strings.ReplaceAll(`1 Dice _ _ B-Ac _ 4 Targ _ NewStep=Yes|NewSent=Yes
2 leeks _ _ B-F _ 1 Targ 4:Dest _
3 . _ _ O _ 0 root _ _
4 Simmer _ _ B-Ac _ 0 root _ NewStep=Yes|NewSent=Yes

`, " ", "\t")
	recipes, err := conlluParser(t).ReadCoNLLU(strings.NewReader(labelled))
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	if _, err := conlluParser(t).WriteAnnotation(&out, recipes[0]); err != nil || out.String() != labelled {
		t.Errorf("%v, wrote\n%s", err, &out)
	}
	partial, err := conlluParser(t).ReadCoNLLU(strings.NewReader(strings.Replace(labelled, "\tO\t", "\t_\t", 1)))
	if err != nil || partial[0].ParsedBy != "" || len(partial[0].Marks) != 3 {
		t.Errorf("partial annotation is read as %+v, %v", partial, err)
	}
}
