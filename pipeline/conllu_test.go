package pipeline_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline"
)

// slipshod has a cycle, a second root, and a tag that no model would give.
var slipshod = "# id = stew\n" + strings.ReplaceAll(`1 Diced _ _ B-Ac _ 2 Targ _ NewStep=Yes|NewSent=Yes
2 leeks _ _ B-F _ 1 Targ _ _
3 . _ _ B-Q _ 0 root _ _
4 Simmer _ _ B-Ac _ 0 root _ NewStep=Yes|NewSent=Yes
`, " ", "\t")

func conlluParser(t *testing.T) *pipeline.Parser {
	t.Helper()
	parser, err := pipeline.New(pipeline.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return parser
}

func conlluColumn(text string, column int) (cells []string) {
	for line := range strings.Lines(text) {
		if row := strings.Split(line, "\t"); len(row) > 1 {
			cells = append(cells, row[column-1])
		}
	}
	return cells
}

func TestReadCoNLLUKeepsLabelsAndMendsSlips(t *testing.T) {
	recipes, err := conlluParser(t).ReadCoNLLU(strings.NewReader(slipshod))
	if err != nil {
		t.Fatal(err)
	}
	r := recipes[0]
	if r.ID != "stew" || r.ParsedBy != graph.Labelled || r.Graph.Concepts[0].Term != "dice" || r.Graph.Root() != 3 {
		t.Errorf("%+v", r)
	}
	labelled := slices.DeleteFunc(r.Graph.Arcs, func(a graph.Arc) bool { return a.Incidental })
	if want := []graph.Arc{{Source: 0, Target: 1, Label: graph.Target, Confidence: 1}}; !slices.Equal(labelled, want) {
		t.Errorf("arcs %v, want %v", labelled, want)
	}
}

func TestRelinkCoNLLUKeepsConceptsOnlyIfAsked(t *testing.T) {
	for _, given := range []bool{true, false} {
		var out strings.Builder
		if err := conlluParser(t).RelinkCoNLLU(&out, strings.NewReader(slipshod), given); err != nil {
			t.Fatal(err)
		}
		same := func(column int) bool {
			return slices.Equal(conlluColumn(out.String(), column), conlluColumn(slipshod, column))
		}
		if !same(2) || same(5) != given || same(7) {
			t.Errorf("with givenConcepts %v:\n%s", given, &out)
		}
	}
}

func TestWriteCoNLLUKeepsTheText(t *testing.T) {
	var out strings.Builder
	steps := []string{"Dice 1½ leeks\t(approx. 200 g).", "", "# Simmer at 200°F.\nDon't boil!"}
	if err := conlluParser(t).WriteCoNLLU(&out, &graph.Recipe{ID: "two\nlines", Steps: steps}); err != nil {
		t.Fatal(err)
	}
	recipes, err := conlluParser(t).ReadCoNLLU(strings.NewReader(out.String()))
	if err != nil {
		t.Fatal(err)
	}
	squeeze := func(steps []string) string { return strings.Join(strings.Fields(strings.Join(steps, "")), "") }
	if r := recipes[0]; squeeze(r.Steps) != squeeze(steps) || len(r.Graph.Arcs) == 0 {
		t.Errorf("wrote\n%s", &out)
	}
	if err := conlluParser(t).WriteCoNLLU(&out, &graph.Recipe{}); !errors.Is(err, pipeline.ErrEmpty) {
		t.Errorf("an empty recipe: %v", err)
	}
}
