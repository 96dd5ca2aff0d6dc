package layout

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/graph"
)

func TestArcsPointDownAndNothingOverlaps(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(0, 90).Draw(t, "concepts")
		flow := &graph.Flow{Concepts: make([]graph.Concept, n)}
		widths := rapid.SliceOfN(rapid.Float64Range(10, 200), n, n).Draw(t, "widths")
		for source := range n - 1 {
			for _, target := range rapid.SliceOfNDistinct(rapid.IntRange(source+1, n-1), 1, 2, rapid.ID).Draw(t, "targets") {
				flow.Arcs = append(flow.Arcs, graph.Arc{Source: source, Target: target})
			}
		}
		placed := Of(flow, widths, make([]float64, len(flow.Arcs)))
		for _, arc := range flow.Arcs {
			if placed.Concepts[arc.Source].Row >= placed.Concepts[arc.Target].Row {
				t.Fatalf("%+v does not point down", arc)
			}
		}
		const rounding = 1e-6
		for i, a := range placed.Concepts {
			if a.X-widths[i]/2 < -rounding || a.X+widths[i]/2 > placed.Width+rounding {
				t.Fatalf("concept %d lies outside the picture", i)
			}
			for j, b := range placed.Concepts[:i] {
				if a.Row == b.Row && math.Abs(a.X-b.X) < (widths[i]+widths[j])/2 {
					t.Fatalf("concepts %d and %d overlap", i, j)
				}
			}
		}
	})
}
