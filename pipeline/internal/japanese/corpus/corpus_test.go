package corpus_test

import (
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/corpus"
)

func TestEveryRecipeIsAFlowGraph(t *testing.T) {
	recipes, err := corpus.Recipes()
	if err != nil {
		t.Fatal(err)
	}
	names, concepts, arcs := map[string]bool{}, 0, 0
	for _, r := range recipes {
		names[r.Name], concepts, arcs = true, concepts+len(r.Flow.Concepts), arcs+len(r.Flow.Arcs)
		d := r.Document()
		for i, c := range d.Concepts {
			if d.Span(c) != r.Flow.Concepts[i].Span {
				t.Errorf("%s: the words of %s are elsewhere", r.Name, r.Flow.Concepts[i].Text)
			}
		}
	}
	t.Logf("%d recipes, %d concepts, %d arcs", len(recipes), concepts, arcs)
	if len(names) < 150 || len(names) != len(recipes) {
		t.Errorf("%d recipes have %d names; want 150 or more, all different", len(recipes), len(names))
	}
}

func TestNotation(t *testing.T) {
	recipes, err := corpus.Read(strings.NewReader("# 例\nねぎ/Ft を 刻/Ae>ねぎ む。\n湯/Fa が 沸/Bv いたら ねぎ/Ft を 入れ/A. る。"))
	if err != nil {
		t.Fatal(err)
	}
	r := recipes[0]
	var arcs []string
	for _, arc := range r.Flow.Arcs {
		arcs = append(arcs, r.Flow.Concepts[arc.Source].Text+" "+string(arc.Label)+" "+r.Flow.Concepts[arc.Target].Text)
	}
	const want = "ねぎ TARGET 刻, 刻 FOOD_EQUAL ねぎ, 湯 AGENT 沸, 沸 TIMING 入れ, ねぎ TARGET 入れ"
	if got := strings.Join(arcs, ", "); got != want || r.Steps[0] != "ねぎを刻む。" {
		t.Errorf("got %q with %s", r.Steps, got)
	}
}

func TestFaultsNameTheLine(t *testing.T) {
	for text, want := range map[string]string{
		"ねぎ/Ft":                 "line 1: a line such as",
		"# 例\nねぎ/Xt 刻/A.":       "line 2: \"ねぎ/Xt\"",
		"# 例\nねぎ/Fz 刻/A.":       "line 2: arc \"z\"",
		"# 例\n\nねぎ/Ft>煮 刻/A.":   "line 3: arc \"t>煮\" of ねぎ: there is no such head",
		"# 例\nねぎ/Fp+ 刻/A.":      "that label cannot lead to 刻",
		"# 例\nねぎ/F. 刻/A.":       "2 roots",
		"# 例\nねぎ/Ft 刻/Ae- 煮/A.": "cycle",
	} {
		if _, err := corpus.Read(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestReadIOB2(t *testing.T) {
	documents, err := corpus.ReadIOB2(strings.NewReader("ごま/F-B 油/F-I を/O \u3000/O ひ/Ac-B く/O\n\n"))
	if err != nil || len(documents) != 1 {
		t.Fatal(documents, err)
	}
	d := documents[0]
	if len(d.Concepts) != 2 || d.Span(d.Concepts[0]).End != 3 || d.Span(d.Concepts[1]).Start != 5 || d.Concepts[1].Type != graph.Action {
		t.Errorf("got %+v", d)
	}
	if _, err := corpus.ReadIOB2(strings.NewReader("油/F-B\n油/G-B")); err == nil || !strings.Contains(err.Error(), "line 2") {
		t.Errorf("got %v", err)
	}
}
