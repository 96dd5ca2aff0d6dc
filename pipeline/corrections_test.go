package pipeline_test

import (
	"strings"
	"testing"
)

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
