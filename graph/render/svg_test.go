package render_test

import (
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/render"
	"github.com/recipeflow/recipeflow/graph/similar"
)

func wantCounts(t *testing.T, svg *strings.Builder, err error, counts map[string]int) {
	t.Helper()
	for part, want := range counts {
		if got := strings.Count(svg.String(), part); got != want || err != nil {
			t.Errorf("%s is there %d times, with %v, in\n%s", part, got, err, svg)
		}
	}
}

func TestAFoldedDrawingNotesHeatAsWrittenAndShowsDoubt(t *testing.T) {
	heat := &graph.Range{Min: 176.7, Max: 176.7}
	r := &graph.Recipe{Name: "Buns", Graph: graph.Flow{
		Concepts: []graph.Concept{
			{Type: graph.Food, Text: "dough"},
			{Type: graph.ToolState, Text: "350°F", Celsius: heat},
			{Type: graph.Action, Text: "Baked", Term: "bake", Celsius: heat, Seconds: &graph.Range{Min: 1200, Max: 1200}},
			{Type: graph.Action, Text: "冷ます", Term: "cool"},
		},
		Arcs: []graph.Arc{{Source: 0, Target: 2, Confidence: 0.3}, {Source: 1, Target: 2, Confidence: 1}, {Source: 2, Target: 3, Confidence: 0.9}},
	}}
	svg := new(strings.Builder)
	wantCounts(t, svg, render.Drawing{Folded: true, Bare: true}.SVG(svg, r), map[string]int{
		`class="node `: 3, `data-concepts="2 1"`: 1, ">bake<": 1, ">冷ます<": 1, ">cool<": 1,
		">20 min · 350 °F<": 1, `class="arc doubtful"`: 1, `class="arc"`: 1, "Buns": 0,
	})
}

func TestAConsensusShowsEachFoodOnceAndNoShortcut(t *testing.T) {
	svg := new(strings.Builder)
	err := render.ConsensusSVG(svg, similar.Consensus{
		Steps: []similar.ConsensusStep{
			{Action: "cut", Foods: []string{"onion"}, Share: 1},
			{Action: "fry", Foods: []string{"onion", "<oil>"}, Share: 0.5, Seconds: &graph.Range{Min: 300, Max: 590}},
			{Action: "simmer", Share: 1},
		},
		Arcs: []similar.ConsensusArc{{Source: 0, Target: 1}, {Source: 1, Target: 2}, {Source: 0, Target: 2}},
	})
	wantCounts(t, svg, err, map[string]int{">onion<": 1, ">&lt;oil&gt;<": 1, ">50% · 5-10 min<": 1, `class="arc"`: 4})
}
