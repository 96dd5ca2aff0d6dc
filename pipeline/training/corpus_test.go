//go:build corpus

package training

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline"
)

func shared(path string) string { return filepath.Join(os.Getenv("RECIPEFLOW_DATA"), path) }

var trainFile, devFile = shared("data/flow/train.conllu"), shared("data/flow/dev.conllu")

func TestAccuracyFloorOnDev(t *testing.T) {
	trained := save(t, must(Train(t.Context(), readFile(t, trainFile), Options{})))
	for name, file := range map[string]string{"built-in": "", "rich": trained} {
		r := must(Evaluate(t.Context(), readFile(t, devFile), file))
		concepts, given, raw := f1(r.RawText, "concepts"), f1(r.GivenConcepts, "arcs"), f1(r.RawText, "arcs")
		lead := f1(r.RawText, "then") - f1(r.RawText, "then, text order")
		if concepts < 86 || given < 70 || raw < 59 || lead < 4 {
			t.Errorf("%s: concepts %.1f, arcs with concepts given %.1f, from raw text %.1f, then %+.1f over text order",
				name, concepts, given, raw, lead)
		}
	}
}

func scorer(t *testing.T, args ...string) []byte {
	t.Helper()
	out, err := exec.CommandContext(t.Context(), "python3", append([]string{shared("tools/score.py")}, args...)...).CombinedOutput()
	if err != nil {
		t.Fatalf("score.py: %v: %s", err, out)
	}
	return out
}

// The outside scorer sees what a user would get from the parser, and must give the figures of Evaluate.
func TestEvaluateAgreesWithTheOutsideScorer(t *testing.T) {
	parser := must(pipeline.New(pipeline.Options{}))
	for _, gold := range []string{devFile, trainFile} {
		var raw, given bytes.Buffer
		for line := range bytes.Lines(scorer(t, gold, "--text")) {
			var text struct{ RecipeInstructions []string }
			if err := json.Unmarshal(line, &text); err != nil {
				t.Fatal(err)
			}
			if err := parser.WriteCoNLLU(&raw, &graph.Recipe{Steps: text.RecipeInstructions, Language: "en"}); err != nil {
				t.Fatal(err)
			}
		}
		if err := parser.RelinkCoNLLU(&given, bytes.NewReader(must(os.ReadFile(gold))), true); err != nil {
			t.Fatal(err)
		}
		report := must(Evaluate(t.Context(), readFile(t, gold), ""))
		for scores, predicted := range map[*Scores]*bytes.Buffer{report.RawText: &raw, report.GivenConcepts: &given} {
			var theirs map[string]Measure
			if err := json.Unmarshal(scorer(t, gold, save(t, predicted.Bytes()), "--json"), &theirs); err != nil || len(theirs) != len(scores.Measures) {
				t.Fatalf("%d measures, error %v", len(theirs), err)
			}
			show := func(m Measure) string { return fmt.Sprintf("%.1f %.1f %.1f", m.Precision, m.Recall, m.F1) }
			for _, ours := range scores.Measures {
				if show(ours) != show(theirs[ours.Name]) {
					t.Errorf("%s: %s is %s, and by score.py %s", gold, ours.Name, show(ours), show(theirs[ours.Name]))
				}
			}
		}
	}
}

func TestEveryLabelledGraphCanBeImported(t *testing.T) {
	parser := must(pipeline.New(pipeline.Options{}))
	for path, want := range map[string]int{trainFile: 240, devFile: 30} {
		if recipes, err := parser.ReadCoNLLU(bytes.NewReader(must(os.ReadFile(path)))); err != nil || len(recipes) != want {
			t.Errorf("%s: %d recipes, error %v", path, len(recipes), err)
		}
	}
}
