package output

import (
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
)

func TestMermaidWarnsPastItsLimits(t *testing.T) {
	wordy := &graph.Recipe{Name: strings.Repeat("é", 12_000)}
	tangled := &graph.Recipe{Graph: graph.Flow{Concepts: make([]graph.Concept, 2), Arcs: make([]graph.Arc, 125)}}
	for _, r := range []*graph.Recipe{wordy, tangled} {
		for count, want := range map[int]string{4: "", 6: "The first 4 of the 6 recipes fit"} {
			var picture, messages strings.Builder
			if err := mermaid(&picture, &messages, slices.Repeat([]*graph.Recipe{r}, count)); err != nil || strings.Count(picture.String(), "subgraph") != count {
				t.Errorf("%d recipes were not all drawn: %v", count, err)
			}
			if got := messages.String(); !strings.Contains(got, want) || want == "" && got != "" {
				t.Errorf("%d recipes gave %q, want %q", count, got, want)
			}
		}
	}
}
